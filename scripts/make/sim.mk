# The simulator, and its tests.

.PHONY: build sim wave

# What a program links beside $(HARNESS), and beside $(SIM_OBJECTS) $(HARNESS).
HARNESS_PKGS := libpng
SIM_PKGS := sdl2 $(HARNESS_PKGS)

$(BUILD)/obj/tb/devices/%.o: PKGS := $(HARNESS_PKGS)
$(filter-out $(COMMON_OBJECTS),$(SIM_OBJECTS)): PKGS := $(SIM_PKGS)
$(filter-out $(COMMON_OBJECTS),$(HARNESS) $(SIM_OBJECTS)): | need-sdl

$(BUILD)/sim: $(call own_model,fast)
$(BUILD)/sim-trace: $(call own_model,trace)
$(BUILD)/sim $(BUILD)/sim-trace: private PKGS := $(SIM_PKGS)
$(BUILD)/sim $(BUILD)/sim-trace: $(SIM_OBJECTS) $(HARNESS) | $(BUILD)/mem/stamp
	$(link)

build: $(BUILD)/sim

# The tools that make has named for the build's scripts, where the user's shell had not.
own_tools = $(foreach name,CC CXX VERILATOR,$(if $(filter environment,$(origin $(name))),,$(name)))

sim: $(BUILD)/sim
	@scripts/sim/run.sh $< '$(TEXT_VARIABLES) $(own_tools)'

wave: $(BUILD)/sim-trace | need-wave
	@scripts/sim/wave.sh $<

# The devices' tests, which need no design.

SUITES += devices

DEVICE_SOURCES := $(filter-out %/board.c %/board_waits.c %/no_sync.c,$(wildcard tb/devices/*.c)) $(wildcard tb/tests/devices/*.c) tb/base/queue.c
$(call objects,tb/tests/devices/picture_test.c): PKGS := $(HARNESS_PKGS)
$(call objects,tb/tests/devices/picture_test.c): | need-sdl
$(BUILD)/tests/devices: private PKGS := $(HARNESS_PKGS)
$(BUILD)/tests/devices: $(call objects,$(DEVICE_SOURCES)) $(CHECK)
	$(link)
$(LOGS)/devices.log: $(BUILD)/tests/devices | need-modes ; $(run_suite)

# The simulator's tests: on the shared models, and on three that are written in C.

SUITES += sim-options sim-board sim-serial
SLOW_SUITES += sim-window sim-board-window sim-mouse sim-wave sim-sanitizers

SIMS := $(BUILD)/tests/sim
C_MODEL := tb/tests/sim/c_model.c
STAND_IN_SOURCES := $(C_MODEL) tb/tests/sim/stand_in.c tb/tests/devices/signal.c
TEST_SIMS := $(addprefix $(SIMS)/,xterm xterm_serial stand_in dead)

$(SIMS)/%: private PKGS := $(SIM_PKGS)
$(SIMS)/xterm: $(call model,xterm,640x480@60,fast)
$(SIMS)/xterm-trace: $(call model,xterm,640x480@60,trace)
$(SIMS)/xterm_serial $(SIMS)/xterm_serial-threads: $(call model,xterm_serial,640x480@60,fast,3000000)
$(SIMS)/stand_in: $(call objects,$(STAND_IN_SOURCES))
$(SIMS)/dead: $(call objects,$(C_MODEL) tb/tests/sim/dead.c)
$(SIMS)/basys: $(call objects,$(C_MODEL) tb/tests/sim/basys.c tb/tests/devices/ps2_host.c tb/tests/devices/signal.c)
$(TEST_SIMS) $(SIMS)/basys $(SIMS)/xterm-trace: $(SIM_OBJECTS) $(HARNESS)
	$(link)

# A sanitized program is compiled in one go, from its sources.
SANITIZED_SIMS := $(addprefix $(SIMS)/,stand_in-threads xterm_serial-threads devices-addresses)
$(SIMS)/%-threads: private SIM_SANITIZERS := thread
$(SIMS)/%-addresses: private SIM_SANITIZERS := address,undefined
$(SIMS)/stand_in-threads $(SIMS)/xterm_serial-threads: $(patsubst $(BUILD)/obj/%.o,%.c,$(SIM_OBJECTS) $(HARNESS))
$(SIMS)/stand_in-threads: $(STAND_IN_SOURCES)
$(SIMS)/devices-addresses: $(DEVICE_SOURCES) tb/tests/check.c
$(SANITIZED_SIMS): $(wildcard tb/sim/*.h tb/devices/*.h tb/model/*.h tb/base/*.h tb/boards/*.h) | need-compiler need-sdl
	@mkdir -p $(@D)
	@echo "  compile  $@"
	@$(CC) $(C_RULES) -O1 -g -fsanitize=$(SIM_SANITIZERS) -fno-sanitize-recover=all $(filter %.c,$^) \
	    $(filter %.a,$^) $(call pkg_flags,--cflags --libs) -lstdc++ -lm -pthread -o $@

$(LOGS)/sim-options.log: tb/tests/sim/options_test.sh $(TEST_SIMS) ; $(run_suite)
$(LOGS)/sim-board.log: tb/tests/sim/board_test.sh $(addprefix $(SIMS)/,stand_in dead basys) ; $(run_suite)
$(LOGS)/sim-board-window.log: tb/tests/sim/board_window_test.sh $(addprefix $(SIMS)/,stand_in basys) | need-window need-xterm ; $(run_suite)
$(LOGS)/sim-mouse.log: tb/tests/sim/mouse_test.sh $(BUILD)/import $(BUILD)/models/runtime/core.o $(SIM_OBJECTS) $(HARNESS) ; $(run_suite)
$(LOGS)/sim-serial.log: tb/tests/sim/serial_test.sh $(SIMS)/xterm_serial ; $(run_suite)
$(LOGS)/sim-window.log: tb/tests/sim/window_test.sh $(TEST_SIMS) | need-window ; $(run_suite)
$(LOGS)/sim-wave.log: tb/tests/sim/wave_test.sh $(SIMS)/xterm-trace | need-window need-wave ; $(run_suite)
$(LOGS)/sim-sanitizers.log: tb/tests/sim/sanitizers_test.sh $(SANITIZED_SIMS) | need-window need-modes ; $(run_suite)
