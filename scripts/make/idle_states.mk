# `make idle-states` profiles our tops as they run, and rewrites the tables in tb/verilator/idle/tables
# (docs/idle-states.md). `make idle-states-TOP` does one top.

.PHONY: idle-states lulls

IDLE := $(BUILD)/idle-states
# The second mode has the other polarity and doubled text, so that a table suits every mode.
PROFILERS := $(foreach top,$(TOPS),$(IDLE)/$(top)+640x480@60 $(IDLE)/$(top)+1920x1080@60)
profiled_model = $(call model,$(word 1,$(subst +, ,$1)),$(word 2,$(subst +, ,$1)),fast,$(if $(filter xterm_serial+%,$1),3000000))

$(foreach profiler,$(PROFILERS),$(eval $(profiler): $(call profiled_model,$(notdir $(profiler)))))
$(PROFILERS): private PKGS = $(SIM_PKGS)
$(PROFILERS): private LDFLAGS += -Wl,--wrap=model_run
$(PROFILERS): $(call objects,tb/tools/idle/profiler.c) $(SIM_OBJECTS) $(HARNESS)
	$(link)

$(IDLE)/learn: $(call objects,$(filter-out %/profiler.c,$(wildcard tb/tools/idle/*.c))) $(BUILD)/import.a
	$(link)

idle-states: $(TOPS:%=idle-states-%)

idle-states-%: $(IDLE)/%+640x480@60 $(IDLE)/%+1920x1080@60 $(IDLE)/learn
	@echo "  learn    tb/verilator/idle/tables/$*.txt"
	@scripts/learn_idle_states.sh $(IDLE) $* $(dir $(call profiled_model,$*+640x480@60))cpp

# Earlier names.
lulls: idle-states
lulls-%: idle-states-% ;

# The tours of `make test-profiles` sum up every sample.
$(BUILD)/tests/tour-%: private LDFLAGS += -Wl,--wrap=model_run
