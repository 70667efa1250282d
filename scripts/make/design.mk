# The tests of users' own designs, from the make line to the pins.

# These suites run make themselves, starting from copies of what is built here.
SUITES += design-folders design-mistakes design-boards
SLOW_SUITES += design-behaviour

SEED := $(BUILD)/models/runtime/core.o $(SIM_OBJECTS) $(HARNESS)
$(LOGS)/design-folders.log: tb/tests/design/folders_test.sh $(SEED) ; $(run_suite)
$(LOGS)/design-mistakes.log: tb/tests/design/mistakes_test.sh $(SEED) $(BUILD)/convert ; $(run_suite)
$(LOGS)/design-boards.log: tb/tests/design/boards_test.sh $(SEED) $(BUILD)/convert ; $(run_suite)
$(LOGS)/design-behaviour.log: tb/tests/design/behaviour_test.sh $(SEED) \
                              $(call objects,tb/tests/design/probe.c) ; $(run_suite)

SLOW_SUITES += design-seeded
$(BUILD)/tests/generate-design: $(call objects,tb/tests/design/seeded/generate.c) ; $(link)
$(LOGS)/design-seeded.log: tb/tests/design/seeded_test.sh $(SEED) $(BUILD)/tests/generate-design \
                           $(call objects,tb/tests/design/probe.c) | need-synth need-test ; $(run_suite)
