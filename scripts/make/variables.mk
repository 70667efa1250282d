# The user's variables.

BUILD := build
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD is "$(BUILD)"; choose a path with no spaces))

# These hold users' text and file names. Make never expands them, and recipes read them from the
# environment ("$$IMAGE"), so that quotes, spaces and dollars stay text. Only the make line sets
# them: a MODE or TEXT that the user's shell happens to export is not meant for us.
TEXT_VARIABLES := TOP MODE BAUD NUM_LOCK DESIGN CLK_MHZ BOARD USE STUDENT_ID STUDENT_NAME DATE \
                  IMAGE ORDER IMAGE_SIZE IMAGE_BITS IMAGE_PALETTE FONT FONT_LAYOUT CJK_FONT \
                  CJK_FONT_LAYOUT TEXT ENCODING BANNER KEYS ARGS
given = $(if $(filter command,$(origin $1)),$(value $1))
$(foreach name,$(TEXT_VARIABLES),$(eval override $(name) := $$(call given,$(name))))
export $(TEXT_VARIABLES) BUILD
MAKEOVERRIDES :=

# A misspelt variable would otherwise do nothing, silently.
OTHER_VARIABLES := BUILD INSTALL_PACKAGES VERILATOR VIVADO PREFIX DESTDIR XTERMINAL_FONTS ONLY \
                   FUZZ_SECONDS VERILATORS RUNS LONG_FRAMES CC CXX CFLAGS CXXFLAGS CPPFLAGS LDFLAGS
$(foreach name,$(filter-out $(OTHER_VARIABLES),$(.VARIABLES)),$(if $(filter command,$(origin $(name))), \
    $(warning $(name) is not one of our variables, and does nothing; see make help)))

TOPS := xterm VGASim xterm_serial
MODES := 640x480@60 640x480@75 800x600@60 1024x768@60 1024x768@75 1280x720@60 \
         1280x1024@60 1920x1080@60

# $(call require,NAME,CHOICES) stops unless the variable is empty or one of the choices.
require = $(if $(filter-out $2,$($1))$(word 2,$($1)),$(error $1 is "$($1)"; choose one of: $2))
$(call require,MODE,$(MODES))
$(call require,NUM_LOCK,on off)

ifeq ($(DESIGN),)
$(call require,TOP,$(TOPS))
override TOP := $(or $(strip $(TOP)),xterm)
given_mode := $(strip $(MODE))
override MODE := $(or $(strip $(MODE)),$(if $(filter VGASim,$(TOP)),1280x1024@60,640x480@60))
endif

# What the parts of the build share. A model's folder says what it is built from.
model = $(BUILD)/models/$1+$2+$(or $4,115200)+$3/model.a
keypad := $(if $(filter off,$(NUM_LOCK)),+num-lock-off)
own_model = $(BUILD)/models/own+$1/model.a
bench_model = $(BUILD)/models/bench+$1/model.a
IMPORT = $(BUILD)/import
HARNESS = $(call objects,$(wildcard tb/devices/*.c) tb/base/queue.c)
SIM_OBJECTS = $(call objects,$(wildcard tb/sim/*.c) tb/base/status.c tb/tools/sim.c)
