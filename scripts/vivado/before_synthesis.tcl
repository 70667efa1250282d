# What synthesis needs set. bitstream.tcl sources this, and a project has it as its tcl.pre hook.

# Left alone, Vivado only warns of a $readmemh file that it cannot open, or of an array that it does
# not take for a memory, and leaves either empty.
set_msg_config -id {Synth 8-4445} -new_severity ERROR
set_msg_config -id {Synth 8-2898} -new_severity ERROR
