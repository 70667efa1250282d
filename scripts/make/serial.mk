# The serial terminal's tests.

SUITES += serial
SLOW_SUITES += serial-streams serial-slow-line serial-large-mode

serial_objects = $(call objects,$(wildcard $(addprefix tb/tests/serial/,$1)))
SERIAL_SHARED := $(CHECK) $(call serial_objects,bytes.c expect.c recording.c stream.c reference/*.c \
                                                *sequences_test.c recordings_test.c streams_test.c)
SERIAL_ON_BOARD := $(SERIAL_SHARED) $(HARNESS) \
                   $(call serial_objects,main.c *_test.c terminals/board.c terminals/pixels.c)
SERIAL_PROGRAMS := $(addprefix $(BUILD)/tests/serial,.fast .slow-line .large-mode)

$(call serial_objects,reference/*.c): PKGS := vterm
$(call serial_objects,reference/*.c): | need-test

$(BUILD)/tests/serial.fast: $(call model,xterm_serial,640x480@60,fast,3000000)
$(BUILD)/tests/serial.slow-line: $(call model,xterm_serial,640x480@60,fast,115200)
$(BUILD)/tests/serial.large-mode: $(call model,xterm_serial,1280x720@60,fast,3000000)
$(SERIAL_PROGRAMS): private PKGS = vterm $(HARNESS_PKGS)
$(SERIAL_PROGRAMS): $(SERIAL_ON_BOARD) | $(BUILD)/mem/stamp
	$(link)

$(LOGS)/serial-%.log: private SUITE_ARGS = $(patsubst serial-%.log,%,$(@F))
$(LOGS)/serial.log $(LOGS)/serial-streams.log: $(BUILD)/tests/serial.fast ; $(run_suite)
$(LOGS)/serial-slow-line.log: $(BUILD)/tests/serial.slow-line ; $(run_suite)
$(LOGS)/serial-large-mode.log: $(BUILD)/tests/serial.large-mode ; $(run_suite)

# `make test-serial-xterm` is in neither list: it tests the tests, and its result depends on xterm's
# version.
$(BUILD)/tests/serial.on-xterm: private PKGS := vterm
$(BUILD)/tests/serial.on-xterm: $(SERIAL_SHARED) $(call serial_objects,on_xterm.c terminals/xterm.c)
	$(link)

$(LOGS)/serial-xterm.log: private SUITE_ARGS = $(BUILD)/tests/serial.on-xterm
$(LOGS)/serial-xterm.log: tb/tests/serial/on_xterm.sh $(BUILD)/tests/serial.on-xterm FORCE \
                          | need-xterm ; $(run_suite)
