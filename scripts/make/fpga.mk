# To the board with Vivado, and the checks that stand in for it: Yosys, Icarus and the proofs.

.PHONY: bitstream project program synth synth-all

ifneq ($(and $(DESIGN),$(filter bitstream project program synth%,$(MAKECMDGOALS))),)
$(error DESIGN is for the simulator; build your design in its own Vivado project)
endif

bitstream: $(BUILD)/mem/stamp
	@scripts/vivado/run.sh $@

# A project keeps what this make line does not name.
project: $(BUILD)/mem/stamp
	@MODE=$(given_mode) KEEP_OWN_FILES=yes scripts/vivado/run.sh $@

program: | $(filter bitstream,$(MAKECMDGOALS))
	@scripts/vivado/run.sh $@

synth: $(BUILD)/mem/stamp | need-synth
	@echo "  synth    $(TOP), $(MODE): up to a few minutes"
	@MEM_DIR=$(BUILD)/mem scripts/yosys/synth.sh $(BUILD)/synth/$(TOP)+$(MODE)

# Every top in every mode, with the committed memory files.
synth-all: $(foreach top,$(TOPS),$(MODES:%=synth-$(top)+%))

synth-%: FORCE | need-synth
	@name=$*; TOP=$${name%+*} MODE=$${name#*+} scripts/yosys/synth.sh $(BUILD)/synth/$*

SUITES += vivado ports
SLOW_SUITES += limits proofs four-state

$(LOGS)/vivado.log: tb/tests/vivado/vivado_test.sh | need-test ; $(run_suite)
$(LOGS)/ports.log: tb/tests/ports/ports_test.sh | need-test ; $(run_suite)
$(LOGS)/limits.log: tb/tests/synth/limits_test.sh | need-synth need-test need-verilator ; $(run_suite)
$(LOGS)/proofs.log: tb/formal/proofs_test.sh | need-synth ; $(run_suite)
$(LOGS)/four-state.log: tb/tests/synth/four_state_test.sh | need-test ; $(run_suite)

# Too slow for CI; `make test-NAME` runs each.
$(LOGS)/netlist.log: tb/tests/synth/netlist_test.sh FORCE | need-synth need-verilator need-compiler
	$(run_suite)

$(LOGS)/four-state-whole.log: SUITE_ARGS := whole
$(LOGS)/four-state-whole.log: tb/tests/synth/four_state_test.sh FORCE | need-test ; $(run_suite)

$(LOGS)/proofs-whole.log: SUITE_ARGS := whole
$(LOGS)/proofs-whole.log: tb/formal/proofs_test.sh FORCE | need-synth ; $(run_suite)
