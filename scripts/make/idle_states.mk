# `make lulls` watches our tops run, and rewrites the tables in tb/verilator/idle/tables (docs/idle-states.md).

.PHONY: lulls

LULLS := $(BUILD)/lulls
# The second mode has the other polarity and doubled text, so that a table suits every mode.
SPIES := $(foreach top,$(TOPS),$(LULLS)/$(top)+640x480@60 $(LULLS)/$(top)+1920x1080@60)
spied_model = $(call model,$(word 1,$(subst +, ,$1)),$(word 2,$(subst +, ,$1)),fast,$(if $(filter xterm_serial+%,$1),3000000))

$(foreach spy,$(SPIES),$(eval $(spy): $(call spied_model,$(notdir $(spy)))))
$(SPIES): private PKGS = $(SIM_PKGS)
$(SPIES): private LDFLAGS += -Wl,--wrap=model_run
$(SPIES): $(call objects,tb/tools/idle/profiler.c) $(SIM_OBJECTS) $(HARNESS)
	$(link)

$(LULLS)/learn: $(call objects,$(filter-out %/profiler.c,$(wildcard tb/tools/idle/*.c))) $(BUILD)/import.a
	$(link)

lulls: $(TOPS:%=lulls-%)

lulls-%: $(LULLS)/%+640x480@60 $(LULLS)/%+1920x1080@60 $(LULLS)/learn
	@echo "  learn    tb/verilator/idle/tables/$*.txt"
	@scripts/learn_idle_states.sh $(LULLS) $* $(dir $(call spied_model,$*+640x480@60))cpp

# The tours of `make test-flavours` sum up every sample.
$(BUILD)/tests/tour-%: private LDFLAGS += -Wl,--wrap=model_run
