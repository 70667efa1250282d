# The importer, and the tests of its steps.

IMPORT_PKGS := expat jansson tcl
IMPORT_MAIN := $(call objects,tb/tools/import.c)
IMPORT_OBJECTS := $(call objects,$(wildcard $(foreach layer,boards verilator import,tb/$(layer)/*.c tb/$(layer)/*/*.c)))

$(BUILD)/obj/tb/import/%.o $(BUILD)/obj/tb/tests/import/%.o: private PKGS := $(IMPORT_PKGS)
$(IMPORT_OBJECTS) $(IMPORT_MAIN): | need-import

# A first build waits longer for this code to compile than any build waits for it to run. CFLAGS on
# the make line still wins.
IMPORT_HOT := $(addprefix $(BUILD)/obj/tb/import/,verilog/lexer.o verilog/token.o)
$(filter-out $(IMPORT_HOT),$(IMPORT_OBJECTS)): private CFLAGS += -O0 -g0
$(BUILD)/obj/tb/tests/import/%.o: private CFLAGS += -O0

$(BUILD)/import.a: $(IMPORT_OBJECTS) $(COMMON_OBJECTS)
	@rm -f $@
	@ar qcs $@ $^

$(IMPORT): private PKGS := $(IMPORT_PKGS)
$(IMPORT): $(IMPORT_MAIN) $(BUILD)/import.a
	$(link)

# A folder of tb/tests/import is a program, which is a suite; and a slow one under the sanitizers.
IMPORT_STEPS := $(notdir $(patsubst %/,%,$(wildcard tb/tests/import/*/)))
SUITES += $(IMPORT_STEPS:%=import-%)
SLOW_SUITES += $(IMPORT_STEPS:%=sanitized-import-%)

define import_suite
$(BUILD)/tests/import-$1: private PKGS := $(IMPORT_PKGS)
$(BUILD)/tests/import-$1: $(call objects,$(wildcard tb/tests/import/$1/*.c tb/tests/import/*.c)) $(CHECK) \
                          $(BUILD)/import.a ; $$(link)
$(LOGS)/import-$1.log: $(BUILD)/tests/import-$1 ; $$(run_suite)
$(LOGS)/sanitized-import-$1.log: $(BUILD)/import-sanitized/tests/import-$1 ; $$(run_suite)
$(BUILD)/import-sanitized/tests/import-$1: import-sanitized ;
endef
$(foreach step,$(IMPORT_STEPS),$(eval $(call import_suite,$(step))))

# Earlier names.
.PHONY: test-import-lulls test-sanitized-import-lulls
test-import-lulls: test-import-idle-states
test-sanitized-import-lulls: test-sanitized-import-idle-states

.PHONY: import-sanitized
import-sanitized:
	@$(MAKE) -s BUILD=$(BUILD)/$@ CFLAGS="-O1 -g $(CONVERT_SANITIZERS)" LDFLAGS="$(CONVERT_SANITIZERS)" \
	    $(IMPORT_STEPS:%=$(BUILD)/$@/tests/import-%)
