# From the sources to build/TOP.bit, with reports in build/vivado/. docs/board.md has the settings.
#
#     vivado -mode batch -source scripts/vivado/bitstream.tcl

source [file join [file dirname [info script]] design.tcl]

proc xterminal::report_file {kind} {
    return [in_build vivado [top]-$kind.txt]
}

proc xterminal::unread_memory_files {} {
    expr {[get_msg_config -id {Synth 8-4445} -count] + [get_msg_config -id {Synth 8-2898} -count]}
}

proc xterminal::synthesise {parameters memory_files} {
    variable part
    read_verilog [rtl_files *.v]
    read_mem $memory_files
    read_xdc [list [constraints]]

    set generics {}
    foreach parameter $parameters {
        lappend generics -generic $parameter
    }
    source [synthesis_hook]
    # A message that is made an error does not always stop the command, so count it too.
    set unread [unread_memory_files]
    synth_design -top [top] -part $part -include_dirs [rtl_folders] {*}$generics
    if {[unread_memory_files] > $unread} {
        error "a memory file was not read: look for Synth 8-4445 or 8-2898 above"
    }
    report_utilization -file [report_file utilization]
}

proc xterminal::check_slack {} {
    report_timing_summary -file [report_file timing]
    foreach kind {setup hold} {
        set worst [get_timing_paths -$kind -max_paths 1]
        if {[llength $worst] == 0 || [set slack [get_property SLACK $worst]] eq ""} {
            error "no path was timed, so the clock is not constrained: see [report_file timing]"
        }
        if {$slack < 0} {
            error "$kind slack is $slack ns: see [report_file timing]"
        }
        puts "$kind slack: $slack ns"
    }
}

proc xterminal::check_rules {} {
    report_drc -file [report_file drc]
    set errors [get_drc_violations -quiet -filter {SEVERITY == Error || SEVERITY == Fatal}]
    if {[llength $errors] > 0} {
        error "design rules are broken ($errors): see [report_file drc]"
    }
}

proc xterminal::build {} {
    variable part
    set parameters [parameters]
    set memory_files [memory_files]
    file mkdir [in_build vivado]
    # After a failed run there must be no older bitstream to load by mistake.
    file delete [bitstream]

    create_project -in_memory -part $part
    synthesise $parameters $memory_files
    opt_design
    place_design
    phys_opt_design
    route_design
    check_slack
    check_rules
    write_bitstream -force [bitstream]
    close_project
    puts "wrote [bitstream]"
}

xterminal::build
