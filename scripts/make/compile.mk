# Compiling C, and installing what that needs.

CFLAGS ?= -O2 -g
C_RULES := -std=c11 -D_GNU_SOURCE -Itb -Wall -Wextra

# need-GROUP installs that group's packages; name it as an order-only prerequisite.
need-%: FORCE
	@scripts/setup.sh $*

# A target names its libraries in PKGS. The shell asks pkg-config, as make would ask too early:
# before the packages are there.
pkg_flags = $(if $(PKGS),$$(pkg-config $1 $(PKGS)))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$1)

# What the importer and the converter share. It needs no package but zlib.
COMMON_OBJECTS := $(call objects,$(wildcard tb/base/*.c tb/formats/encoding/*.c) tb/formats/list/coe.c)

$(BUILD)/obj/%.o: %.c | need-compiler
	@mkdir -p $(@D)
	@echo "  compile  $<"
	@$(CC) $(C_RULES) $(CFLAGS) $(call pkg_flags,--cflags) -MMD -MP -c $< -o $@

# The recipe of a program: links the objects and archives among its prerequisites.
define link
@mkdir -p $(@D)
@$(CXX) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(call pkg_flags,--libs) -lz -lm -pthread -o $@
endef

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

LOGS := $(BUILD)/logs
CHECK := $(call objects,tb/tests/check.c)

# The recipe of a suite's log. A suite starts as a user would: without this make's variables.
define run_suite
@mkdir -p $(@D)
@SECONDS=0; env $(addprefix -u ,$(TEXT_VARIABLES) MAKEFLAGS MFLAGS MAKELEVEL) $< $(SUITE_ARGS) >$@ 2>&1 </dev/null \
    || tail -n 1 $@ | grep -q ' [1-9][0-9]* failed$$' || echo "the suite broke off" >>$@; \
    echo "  test     $(basename $(@F)) ($$(tail -n 1 $@), $${SECONDS}s)"
endef
