# Linting: Verilator for Verilog; clang-format, clang-tidy and the compiler for C; shellcheck;
# and a check of the layers in tb/.

.PHONY: lint lint-verilog lint-format lint-layers lint-shell lint-c

LINT := $(BUILD)/lint
C_FILES := $(sort $(shell find tb -name '*.c'))
C_HEADERS := $(sort $(shell find tb -name '*.h'))
LINT_PKGS = $(sort $(SIM_PKGS) $(CONVERT_PKGS) $(IMPORT_PKGS) gmp vterm)
LINT_FLAGS = $(C_RULES) $$(pkg-config --cflags $(LINT_PKGS) | sed 's/\(^\| \)-I/ -isystem /g')

lint: lint-verilog lint-format lint-layers lint-shell lint-c
	@echo "  lint     clean"

lint-verilog: $(BUILD)/models/runtime/verilator | need-synth
	@scripts/lint_verilog.sh

lint-format: | need-lint
	@clang-format --dry-run --Werror $(C_FILES) $(C_HEADERS) tb/model/*.cpp

lint-layers:
	@scripts/lint_layers.sh

SUITES += layers
$(LOGS)/layers.log: tb/tests/layers_test.sh ; $(run_suite)

lint-shell: | need-lint
	@shellcheck -x .ci/run $$(find scripts tb -name '*.sh')

lint-c: $(C_FILES:%=$(LINT)/%.ok) $(LINT)/wrapper-fast.ok $(LINT)/wrapper-trace.ok

# The analyser's steps for each function. Its usual 225,000 would take CI past half an hour on a slow machine.
LINT_STEPS := 25000
ANALYSER_STEPS = -Xclang -analyzer-config -Xclang max-nodes=$(LINT_STEPS)

# One file a run: given several, clang-tidy 14 sees va_list faults that are not there.
$(LINT)/%.c.ok: %.c $(C_HEADERS) .clang-tidy | need-lint need-compiler need-sdl need-convert need-import need-test
	@mkdir -p $(@D)
	@$(CC) $(LINT_FLAGS) -O2 -Werror -c $< -o $@.o
	@clang-tidy --quiet $< -- $(LINT_FLAGS) $(ANALYSER_STEPS) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

# The wrapper, in two of its forms, against the headers of a real model.
WRAPPER_FLAGS = -std=gnu++17 -Wall -Wextra -Werror -D$(FORM)=1 -Itb -isystem $(<D)/cpp \
    -isystem "$$root/include" -isystem "$$root/include/vltstd"

$(LINT)/wrapper-fast.ok: private FORM := MODEL_FAST_CLOCK
$(LINT)/wrapper-trace.ok: private FORM := VM_TRACE
$(LINT)/wrapper-%.ok: $(call model,xterm,640x480@60,%) .clang-tidy | need-lint
	@mkdir -p $(@D)
	@root=$$($(VERILATOR) --getenv VERILATOR_ROOT) && \
	    $(CXX) $(WRAPPER_FLAGS) -fsyntax-only tb/model/model.cpp && \
	    { clang-tidy --quiet tb/model/model.cpp -- $(WRAPPER_FLAGS) >$@.log 2>&1 || { cat $@.log; false; }; }
	@touch $@
