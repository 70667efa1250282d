#!/usr/bin/env bash
# The committed memory files are what their sources give.
source tb/tests/check.sh

made=$BUILD/tests/default-files
ADVICE='run "make mem", and commit the result'

rm -rf "$made"
scripts/convert/memories.sh defaults "$made" >/dev/null

files_with_no_glyphs_are_up_to_date() {
    diff --brief --exclude={sources,versions.txt,banner.mem,'*_font_*','*_codes.mem'} "$made" mem || fail "$ADVICE"
}

# characters FOLDER SET BITS: a line for each character with a glyph: its code, width and pixels.
characters() {
    local word glyph width rows
    mapfile -t rows < <(cat "$1/$2"_font_?.mem | paste -d '' - - - - - - - - - - - - - - - -)
    for glyph in {2..127}; do
        echo "fixed-$glyph 1 ${rows[glyph]}"
    done
    while read -r word; do
        ((glyph = 16#$word % (1 << $3), width = 16#$word >> $3 & 3, 1))
        ((glyph < 128)) || echo "$((16#$word >> ($3 + 2))) $width ${rows[glyph]}${rows[glyph + width - 1]}"
    done <"$1/$2_codes.mem"
}

# expect_most_alike COMMITTED MADE: a release of a font or of Unicode changes few of their lines.
expect_most_alike() {
    local changed
    changed=$(sort "$1" "$2" | uniq -u | cut -d ' ' -f 1 | sort -u | wc -l)
    ((changed * 20 < $(wc -l <"$1"))) || fail "$changed characters of ${1##*/} differ; $ADVICE"
}

# Where this system has the versions that the files were made with, no byte may differ.
glyphs_are_up_to_date() {
    if cmp -s {"$made",mem}/versions.txt; then
        diff --brief --exclude=sources "$made" mem || fail "$ADVICE"
    fi
    characters mem shell 10 >"$scratch/shell"
    characters "$made" shell 10 >"$scratch/made"
    diff <(cut -d ' ' -f 1,2 "$scratch/shell") <(cut -d ' ' -f 1,2 "$scratch/made") || fail "$ADVICE"
    expect_most_alike "$scratch/shell" "$scratch/made"
    characters mem serial 14 >"$scratch/serial"
    characters "$made" serial 14 >"$scratch/made"
    expect_most_alike "$scratch/serial" "$scratch/made"
}

# Other versions of FreeType may move the edges of strokes, but another character changes far more.
the_banner_is_up_to_date() {
    local changed
    changed=$(paste {"$made",mem}/banner.mem | awk '$1 "" != $2 ""' | wc -l)
    ((changed * 20 < $(wc -l <mem/banner.mem))) || fail "$changed bytes differ; $ADVICE"
}

run_tests files_with_no_glyphs_are_up_to_date glyphs_are_up_to_date the_banner_is_up_to_date
