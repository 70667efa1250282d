# Users' designs on their fast path and with plain eval(): the tests, and the models of the bench.

SUITES += schedule
SLOW_SUITES += same-samples instructions edited-rtl

$(BUILD)/tests/schedule: $(call objects,tb/tests/speed/schedule_test.c $(addprefix tb/model/,schedule.c picture_clock.c)) \
                         $(CHECK) ; $(link)
$(LOGS)/schedule.log: $(BUILD)/tests/schedule ; $(run_suite)

# $(call named_design,NAME,FOLDER): the models design+NAME+PROFILE are of the top NAME in that folder.
define named_design
$(BUILD)/models/design+$1+%: override DESIGN := $2
$(BUILD)/models/design+$1+%: override TOP := $1
$(foreach name,CLK_MHZ BOARD USE,$(eval $(BUILD)/models/design+$1+%: override $(name) :=))
endef
$(foreach name,$(SHAPES),$(eval $(call named_design,$(name),tb/bench/designs)))
$(foreach name,clock_cases logic_cases data_cases order_cases restless crowded wordy,$(eval $(call named_design,$(name),tb/tests/speed/corner_cases)))
$(foreach name,divider lab,$(eval $(call named_design,$(name),tb/tests/design/$(name))))
$(BUILD)/models/design+objects+fast/verilated $(BUILD)/models/design+objects+stock/verilated: | need-ghdl

# $(call seeded_design,NAME,GENERATOR,SEEDS): its LEDs go to the pins that are sampled at every clock.
define seeded_design
$(call named_design,$1,$(BUILD)/tests/speed/$1)
$(BUILD)/models/design+$1+fast/verilated $(BUILD)/models/design+$1+stock/verilated: $(BUILD)/tests/speed/$1/$1.v
$(BUILD)/tests/speed/$1/$1.v: $(BUILD)/tests/$2 tb/tests/speed/seeded.xdc FORCE
	@mkdir -p $$(@D)
	@cp tb/tests/speed/seeded.xdc $$(@D)
	@$$< $$$${SEEDS:-$3} >$$@
endef
$(eval $(call seeded_design,seeded,generate-design,1 6))
$(eval $(call seeded_design,idling,generate-idling,1 6))
$(BUILD)/tests/generate-idling: $(call objects,tb/tests/speed/generate.c) ; $(link)

COMPARED := $(SHAPES) clock_cases logic_cases data_cases order_cases divider lab seeded idling
SAMPLERS := $(addprefix $(BUILD)/tests/speed/,$(COMPARED:%=%+fast) $(COMPARED:%=%+stock) restless+fast crowded+fast)
$(SAMPLERS): $(BUILD)/tests/speed/%: $(call objects,tb/tests/speed/samples.c) $(BUILD)/models/design+%/model.a
	$(link)
$(LOGS)/same-samples.log: SUITE_ARGS := $(COMPARED)
$(LOGS)/same-samples.log: tb/tests/speed/same_test.sh $(SAMPLERS) ; $(run_suite)

COUNTED := game objects history layers snake
$(LOGS)/instructions.log: tb/tests/speed/instructions_test.sh $(BENCH)/xterm-fast $(BENCH)/serial-fast \
                          $(COUNTED:%=$(BENCH)/designs/%+fast) | need-bench ; $(run_suite)
$(LOGS)/edited-rtl.log: tb/tests/speed/edited_rtl_test.sh $(BENCH)/xterm-fast $(BUILD)/tests/tour-xterm-fast \
                        | need-bench ; $(run_suite)

# In neither list, as it downloads Verilator: make test-verilators.
$(LOGS)/verilators.log: tb/tests/speed/verilators_test.sh $(IMPORT) $(RUNTIME)/core.o $(SIM_OBJECTS) $(HARNESS) \
                        FORCE ; $(run_suite)

# The wrapper of a user's design, against the headers of a real one.
lint-c: $(LINT)/wrapper-users.ok
$(LINT)/wrapper-users.ok: private FORM := MODEL_FAST_EDGES
$(LINT)/wrapper-users.ok: $(BUILD)/models/design+clock_cases+fast/model.a .clang-tidy | need-lint
	@mkdir -p $(@D)
	@root=$$($(VERILATOR) --getenv VERILATOR_ROOT) && for file in tb/model/{model,fast_edges}.cpp; do \
	    $(CXX) $(WRAPPER_FLAGS) -DMODEL_USERS=1 -fsyntax-only $$file || exit; \
	    clang-tidy --quiet $$file -- $(WRAPPER_FLAGS) -DMODEL_USERS=1 >$@.log 2>&1 || { cat $@.log; exit 1; }; \
	done
	@touch $@
