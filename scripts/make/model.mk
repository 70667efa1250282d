# From Verilog to a model: bind, verilate, compile. Each step runs every time and compares content,
# so its file changes only when it has to.

VERILATOR ?= verilator
export VERILATOR CC CXX
MODELS := $(BUILD)/models
RUNTIME := $(MODELS)/runtime

$(RUNTIME)/verilator: $(IMPORT) FORCE | need-verilator
	@$(IMPORT) runtime $@

$(RUNTIME)/core.o $(RUNTIME)/trace.o: $(RUNTIME)/verilator FORCE | need-compiler
	@$(IMPORT) runtime $@

$(MODELS)/%/verilated: $(RUNTIME)/verilator FORCE
	@$(IMPORT) verilate $(@D)

$(MODELS)/%+trace/model.a: $(MODELS)/%+trace/verilated $(RUNTIME)/core.o $(RUNTIME)/trace.o FORCE
	@$(IMPORT) compile $(@D)

$(MODELS)/%/model.a: $(MODELS)/%/verilated $(RUNTIME)/core.o FORCE
	@$(IMPORT) compile $(@D)

# BAUD becomes part of a file name, so it is checked before make uses it.
without = $(if $1,$(call without,$(wordlist 2,10,$1),$(subst $(firstword $1),,$2)),$2)
ifneq ($(BAUD),)
baud_in_range = $(shell [[ $1 =~ ^[1-9][0-9]{2,6}$$ ]] && (($1 >= 300 && $1 <= 3000000)) && echo yes)
ifeq ($(if $(subst [],,[$(call without,0 1 2 3 4 5 6 7 8 9,$(BAUD))]),,$(call baud_in_range,$(BAUD))),)
$(error BAUD is "$(BAUD)"; give a whole number from 300 to 3000000)
endif
endif

# The user's model is a copy of the one that their variables describe, so going back to an earlier
# TOP or MODE compiles nothing.
own_baud := $(or $(if $(filter xterm_serial,$(TOP)),$(BAUD)),115200)
own_texts := $(if $(filter xterm,$(TOP)),$(if $(STUDENT_ID)$(STUDENT_NAME)$(DATE),texts))
own_keypad := $(if $(filter xterm%,$(TOP)),$(keypad))
own_source = $(if $(DESIGN),design+$1,$(TOP)+$(MODE)+$(or $(own_texts),$(own_baud))$(own_keypad)+$1)

$(foreach profile,fast quick stock trace,$(call own_model,$(profile))): \
        $(MODELS)/own+%/model.a: $(MODELS)/$(call own_source,%)/model.a FORCE
	@mkdir -p $(@D)
	@cmp -s $< $@ || cp $< $@
