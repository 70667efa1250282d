# Saving, restoring and replaying, on each kind of model.

# $(call replay_suite,LIST,NAME,MODEL,DEVICES)
define replay_suite
$1 += replay-$2
$(BUILD)/tests/replay-$2: $(call objects,tb/tests/replay/replay_test.c) $(CHECK) $(HARNESS) $3 ; $$(link)
$(LOGS)/replay-$2.log: SUITE_ARGS := $4
$(LOGS)/replay-$2.log: $(BUILD)/tests/replay-$2 ; $$(run_suite)
endef
$(BUILD)/tests/replay-%: private PKGS = $(HARNESS_PKGS)
$(BUILD)/tests/replay-%: private LDFLAGS += -Wl,--wrap=model_run

$(eval $(call named_design,pointer,tb/tests/sim/pointer))
$(eval $(call replay_suite,SUITES,serial,$(call model,xterm_serial,640x480@60,fast,3000000),serial))
$(eval $(call replay_suite,SUITES,clocks,$(MODELS)/design+clock_cases+fast/model.a,keys))
$(eval $(call replay_suite,SUITES,cached,$(MODELS)/design+logic_cases+fast/model.a,keys))
$(eval $(call replay_suite,SUITES,mouse,$(MODELS)/design+pointer+fast/model.a,mouse))
$(eval $(call replay_suite,SLOW_SUITES,stock,$(MODELS)/design+clock_cases+stock/model.a,keys))
$(eval $(call replay_suite,SLOW_SUITES,strings,$(MODELS)/design+wordy+fast/model.a,keys))
