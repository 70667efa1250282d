# The tests of xterm and VGASim through their pins, and of every top in every mode.

XTERM_SUPPORT := $(call objects,$(wildcard tb/tests/xterm/support/*.c))
XTERM_TESTS := $(call objects,$(wildcard tb/tests/xterm/*.c))
MODE_TESTS := $(call objects,$(wildcard tb/tests/modes/*.c))
ON_A_DESK = $(XTERM_SUPPORT) $(CHECK) $(HARNESS)

$(XTERM_SUPPORT): PKGS := $(HARNESS_PKGS)
$(XTERM_SUPPORT): | need-sdl
$(BUILD)/tests/xterm $(BUILD)/tests/mode-% $(BUILD)/tests/tour-%: private PKGS := $(HARNESS_PKGS)

# The fastest line, for xterm_serial.
tested_model = $(call model,$1,$2,$3,$(if $(filter xterm_serial,$1),3000000))

# One program makes four suites, so that they can run side by side.

XTERM_SUITES := $(addprefix xterm-,typist shell keyboard screen)
SUITES += $(XTERM_SUITES)

$(BUILD)/tests/xterm: $(XTERM_TESTS) $(ON_A_DESK) $(call model,xterm,640x480@60,fast)
	$(link)

$(XTERM_SUITES:%=$(LOGS)/%.log): SUITE_ARGS = $*
$(XTERM_SUITES:%=$(LOGS)/%.log): $(LOGS)/xterm-%.log: $(BUILD)/tests/xterm ; $(run_suite)
$(LOGS)/xterm-screen.log: $(BUILD)/convert | need-fonts

# A suite for each top in each mode: `make test-mode-xterm-800x600@60`.

define mode_suite
$(if $(filter VGASim-1280x1024@60,$1-$2),SUITES,SLOW_SUITES) += mode-$1-$2
$(BUILD)/tests/mode-$1-$2: $(MODE_TESTS) $(ON_A_DESK) $(call tested_model,$1,$2,quick) ; $$(link)
$(LOGS)/mode-$1-$2.log: SUITE_ARGS := $2
$(LOGS)/mode-$1-$2.log: $(BUILD)/tests/mode-$1-$2 ; $$(run_suite)
endef
$(foreach top,$(TOPS),$(foreach mode,$(MODES),$(eval $(call mode_suite,$(top),$(mode)))))

# Those use the quick build. The one that users run has idle states, and is tested in the largest mode too.
SLOW_SUITES += mode-xterm-fast
$(BUILD)/tests/mode-xterm-fast: $(MODE_TESTS) $(ON_A_DESK) $(call tested_model,xterm,1920x1080@60,fast) ; $(link)
$(LOGS)/mode-xterm-fast.log: SUITE_ARGS := 1920x1080@60
$(LOGS)/mode-xterm-fast.log: $(BUILD)/tests/mode-xterm-fast ; $(run_suite)

SLOW_SUITES += unknown-mode profiles title new-command

$(LOGS)/unknown-mode.log: tb/tests/modes/unknown_mode_test.sh | need-verilator ; $(run_suite)

define tour
$(BUILD)/tests/tour-$1-$2: $(call objects,tb/tests/xterm/profiles/tour.c) $(ON_A_DESK) \
                           $(call tested_model,$1,640x480@60,$2) ; $$(link)
$(LOGS)/profiles.log: $(BUILD)/tests/tour-$1-$2
endef
$(foreach top,xterm xterm_serial,$(foreach profile,fast stock,$(eval $(call tour,$(top),$(profile)))))

$(LOGS)/profiles.log: tb/tests/xterm/profiles/profiles_test.sh ; $(run_suite)

.PHONY: test-flavours # its earlier name
test-flavours: test-profiles

# Each title is another model, so its test uses a simulator that is cheap to build.
$(BUILD)/quick-sim: private PKGS := $(SIM_PKGS)
$(BUILD)/quick-sim: $(SIM_OBJECTS) $(HARNESS) $(call own_model,quick) | $(BUILD)/mem/stamp
	$(link)

$(LOGS)/title.log: tb/tests/xterm/title_test.sh $(SIM_OBJECTS) $(HARNESS) $(BUILD)/convert \
                   $(RUNTIME)/core.o | need-fonts ; $(run_suite)

$(LOGS)/new-command.log: tb/tests/xterm/new_command_test.sh $(SIM_OBJECTS) $(HARNESS) $(BUILD)/convert \
                         $(RUNTIME)/core.o | need-fonts ; $(run_suite)
