# The converter, and the memory files that it makes from users' files and from the defaults.

.PHONY: convert mem fuzz

CONVERT_OBJECTS := $(call objects,$(wildcard tb/tools/convert/*.c tb/formats/*/*.c) \
                   $(patsubst %,tb/base/%.c,arena errors files list strings))

convert: $(BUILD)/convert

$(BUILD)/convert: $(CONVERT_OBJECTS)
	$(link)

mem: $(BUILD)/convert | need-fonts
	@scripts/convert/memories.sh defaults mem

# The committed font has all of ASCII, so only other names need glyphs drawn. $(shell) does not
# see make's exports, hence the quoting.
labels := $(subst ',,$(STUDENT_ID)$(STUDENT_NAME)$(DATE))
beyond_ascii := $(if $(labels),$(shell printf %s '$(labels)' | LC_ALL=C tr -d '\0-\177'))
needs_fonts := $(FONT)$(CJK_FONT)$(TEXT)$(BANNER)$(beyond_ascii)

# It runs every time and compares content, so the stamp changes only when a memory file does.
$(BUILD)/mem/stamp: FORCE $(if $(IMAGE)$(needs_fonts),$(BUILD)/convert) \
                    | $(if $(needs_fonts),need-fonts)
	@scripts/convert/memories.sh own $(@D)

# The tests call the converter's readers directly, and the fuzzer calls them as the tests do.

SUITES += convert own-files
SLOW_SUITES += convert-sanitized default-files files-shown

CONVERT_PKGS := libpng libjpeg sdl2 libexif freetype2 libutf8proc
CONVERT_TEST_OBJECTS := $(call objects,$(wildcard tb/tests/convert/*.c))
FUZZ_TARGET := $(call objects,tb/tests/convert/fuzz/target.c)
without_main = $(filter-out %/main.o %_test.o,$1)

$(BUILD)/tests/convert: $(CONVERT_TEST_OBJECTS) $(call without_main,$(CONVERT_OBJECTS)) $(CHECK)
	$(link)

$(BUILD)/fuzzer: $(FUZZ_TARGET) $(call without_main,$(CONVERT_TEST_OBJECTS) $(CONVERT_OBJECTS)) $(CHECK)
	$(link)

CONVERT_ONLY := $(filter-out $(COMMON_OBJECTS),$(CONVERT_OBJECTS)) $(CONVERT_TEST_OBJECTS)
$(CONVERT_ONLY): | need-convert
$(CONVERT_ONLY) $(addprefix $(BUILD)/,convert tests/convert fuzzer): \
    private PKGS := $(CONVERT_PKGS)

# Instrumented builds are the same rules, run in a folder of their own.
CONVERT_SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

$(BUILD)/convert-sanitized/tests/convert: FORCE
	@$(MAKE) -s BUILD=$(BUILD)/convert-sanitized CFLAGS="-O1 -g $(CONVERT_SANITIZERS)" \
	    LDFLAGS="$(CONVERT_SANITIZERS)" $@

$(BUILD)/fuzz/fuzzer: FORCE | need-fuzz
	@$(MAKE) -s BUILD=$(@D) CC=clang CXX=clang++ LDFLAGS="$(CONVERT_SANITIZERS) -fsanitize=fuzzer" \
	    CFLAGS="-O1 -g $(CONVERT_SANITIZERS) -fsanitize=fuzzer-no-link" $@

$(LOGS)/convert.log: $(BUILD)/tests/convert ; $(run_suite)
$(LOGS)/convert-sanitized.log: SUITE_ARGS := 500
$(LOGS)/convert-sanitized.log: $(BUILD)/convert-sanitized/tests/convert ; $(run_suite)
$(LOGS)/own-files.log: tb/tests/convert/own_files.sh $(BUILD)/convert | need-fonts ; $(run_suite)
$(LOGS)/default-files.log: tb/tests/convert/default_files.sh $(BUILD)/convert | need-fonts ; $(run_suite)
$(LOGS)/files-shown.log: tb/tests/convert/shown.sh $(BUILD)/convert $(BUILD)/sim | need-fonts ; $(run_suite)

FUZZ_SECONDS := 600

# Quick inputs are tried more often, or the search for a font's layout would take all the time.
fuzz: $(BUILD)/fuzz/fuzzer $(BUILD)/tests/convert
	@mkdir -p $(BUILD)/fuzz/corpus
	@$(BUILD)/tests/convert --seeds $(BUILD)/fuzz/corpus
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=32768 -timeout=60 -print_final_stats=1 \
	    -entropic_scale_per_exec_time=1 -artifact_prefix=$(BUILD)/fuzz/ $(BUILD)/fuzz/corpus
