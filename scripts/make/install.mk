# Installing: the packages that a goal needs, the programs, a Debian package and a source archive.

.PHONY: packages install uninstall deb dist

# Each rule names its own groups of packages. Asking for a goal's groups first means one apt run,
# and one password.
GROUPS_build := compiler import verilator sdl
GROUPS_sim := $(GROUPS_build)
GROUPS_install := $(GROUPS_build) convert
GROUPS_deb := $(GROUPS_install) deb
GROUPS_wave := $(GROUPS_build) wave
GROUPS_test := $(GROUPS_build) convert fonts test
GOAL_GROUPS := $(sort $(foreach goal,$(MAKECMDGOALS),$(GROUPS_$(goal))))

$(addprefix need-,$(GOAL_GROUPS)): | packages
packages:
	@scripts/setup.sh $(GOAL_GROUPS)

# File names stay text, like the variables of variables.mk.
PREFIX ?= /usr/local
override PREFIX := $(value PREFIX)
override DESTDIR := $(value DESTDIR)
ifneq ($(filter install uninstall,$(MAKECMDGOALS)),)
export PREFIX DESTDIR
endif

ifneq ($(and $(DESIGN),$(filter install deb,$(MAKECMDGOALS))),)
$(error make $(filter install deb,$(MAKECMDGOALS)) is for xterm and xterm_serial; leave DESIGN out)
endif

TERMINALS := $(BUILD)/install/xterminal $(BUILD)/install/xterminal-serial
$(BUILD)/install/xterminal: $(call model,xterm,$(MODE),fast,$(if $(STUDENT_ID)$(STUDENT_NAME)$(DATE),texts,115200)$(keypad))
$(BUILD)/install/xterminal-serial: $(call model,xterm_serial,$(MODE),fast,$(or $(BAUD),115200)$(keypad))

# Always linked, as another MODE may bring a model that is older than the program.
$(TERMINALS): private PKGS = $(SIM_PKGS)
$(TERMINALS): private LDFLAGS += -s
$(TERMINALS): $(SIM_OBJECTS) $(HARNESS) FORCE
	$(link)

$(BUILD)/install/xterminal-board: private PKGS = $(IMPORT_PKGS)
$(BUILD)/install/xterminal-board: private LDFLAGS += -s
$(BUILD)/install/xterminal-board: $(call objects,$(wildcard tb/tools/board/*.c)) $(BUILD)/import.a
	$(link)

$(BUILD)/install/xterminal-convert: $(BUILD)/convert
	@install -D -s $< $@

# xterminal-board links each design to these.
$(BUILD)/install/objects.a: $(SIM_OBJECTS) $(HARNESS)
	@mkdir -p $(@D)
	@rm -f $@
	@ar qcs $@ $^
	@strip --strip-debug $@

TOOLS := $(addprefix $(BUILD)/install/,xterminal-board xterminal-convert objects.a)

install: $(TERMINALS) $(TOOLS) $(BUILD)/mem/stamp
	@scripts/install.sh install

deb: $(TERMINALS) $(TOOLS) $(BUILD)/mem/stamp | need-deb
	@scripts/deb.sh

uninstall:
	@scripts/install.sh uninstall

dist:
	@scripts/dist.sh $(BUILD)/xterminal.tar.gz

SUITES += setup install core-file
SLOW_SUITES += fresh command deb fusesoc

$(LOGS)/setup.log: tb/tests/setup/setup_test.sh ; $(run_suite)
$(LOGS)/fresh.log: tb/tests/install/fresh_test.sh | need-verilator need-sdl need-wave need-test ; $(run_suite)

SHARED_MODELS := $(call model,xterm,640x480@60,fast) $(call model,xterm_serial,640x480@60,fast,3000000)
INSTALLING := $(patsubst %,$(LOGS)/%.log,install command deb bare-root)
$(INSTALLING): SUITE_ARGS := $(patsubst $(BUILD)/%/model.a,%,$(SHARED_MODELS))
$(INSTALLING): $(SHARED_MODELS) $(TOOLS)
$(LOGS)/install.log: tb/tests/install/install_test.sh ; $(run_suite)
$(LOGS)/command.log: tb/tests/command/command_test.sh | need-window ; $(run_suite)
$(LOGS)/deb.log: tb/tests/install/deb_test.sh | need-deb ; $(run_suite)
# In neither list, as it downloads a Debian system: make test-bare-root.
$(LOGS)/bare-root.log: tb/tests/install/bare_root_test.sh FORCE | need-deb need-bare-root ; $(run_suite)

# Nor is this: make test-debian-13. These are the targets that it runs there, after `make sim`.
DEBIAN_13_TARGETS := test test-vhdl-agreement test-vhdl-folders test-instructions
$(LOGS)/debian-13.log: SUITE_ARGS := $(DEBIAN_13_TARGETS)
$(LOGS)/debian-13.log: tb/tests/install/debian_13_test.sh FORCE | need-bare-root ; $(run_suite)

FUSESOC := $(BUILD)/fusesoc/bin/fusesoc
$(FUSESOC): | need-fusesoc
	@echo "  install  FuseSoC, from PyPI to $(BUILD)/fusesoc"
	@python3 -m venv $(BUILD)/fusesoc
	@$(BUILD)/fusesoc/bin/pip install --quiet --no-compile 'fusesoc>=2.4,<3'

$(LOGS)/core-file.log: tb/tests/install/core_file_test.sh ; $(run_suite)
$(LOGS)/fusesoc.log: SUITE_ARGS := $(FUSESOC)
$(LOGS)/fusesoc.log: tb/tests/install/fusesoc_test.sh $(FUSESOC) | need-verilator need-test ; $(run_suite)
