#!/usr/bin/env bash
# Our modules in a user's own top, which sets no later parameter and wires no later port. Under
# Icarus an open input is Z, so a module that heeds one shows it.
. tb/tests/check.sh
. tb/tests/synth/icarus.sh
. tb/tests/synth/plant.sh

# build BENCH [OPTION...]
build() {
    build_for_icarus "$@" tb/tests/ports/*.v
}

# The spaces that end a row are left off, and the lines are joined by "|".
play() {
    (cd "$scratch" && timeout 60 vvp -n bench) | sed '/finish called/d; s/_*$//' | paste -sd '|'
}

# expect_played LINES
expect_played() {
    local got
    got=$(play)
    [[ $got == "$1" ]] || fail "got      $got"$'\n'"expected $1"
}

# shows STREAM LINES
shows() {
    printf '%b' "$1" >"$scratch/stream.txt"
    expect_played "$2"
}

shows_plain_streams() {
    shows 'a\e[31mb\tc\r\n中d\e(0q\e(Bq' 'ab______c|##d#q||'
    shows '\e)0q\x0eq\x0fq\e[2b\e[1;39Habc' 'q#qqq_________________________________ab|c||'
    shows 'abcdef\r\e[2@\e[4C\e[P\e[4hx\e[4l\r\n123456\e[3D\e[1K\e[C\e[X' '__abxdef|_____6||'
    shows '1\r\n2\r\n3\r\n4\e[2;3r\e[3H\nx\e[?6h\eMy\e[2;7H\e[6n' 'reply 2;7R|1|y|3|4'
    shows '1\r\n2\r\n3\r\n4\n\e[2H\e[L\e[4H\e[Mz' '2||3|z'
    shows 'kept\e[?1049hgone\e[?1049l!\e[20G\e[Zt\b\bu' 'kept!__________ut|||'
}

terminal_works_with_its_defaults() {
    build text_bench
    shows_plain_streams
}

its_units_work_with_theirs() {
    build text_bench -Ptext_bench.OWN=1
    shows_plain_streams
}

# Cut to six bits, an extended op would be another op.
extended_sequences_do_nothing_by_default() {
    build text_bench -Ptext_bench.OWN=1
    # shellcheck disable=SC2016 # the dollars belong to the sequences
    shows 'ab\e[3a\e[2e\e[2 @\e[2 A\e[1"q\e[?69h\e[42;1;1;2;2$x\e[3J\e9\e[?45hc' 'abc|||'
}

row_editor_and_cell_memory_work_with_their_defaults() {
    build editor_bench
    expect_played '++.ab.z-'
}

text_renderer_takes_a_cell_two_clocks_after_asking() {
    build renderer_bench
    expect_played 5555555566666666
}

a_later_cell_is_caught() {
    plant terminal/terminal.v "REGISTERED = 0" "REGISTERED = 1"
    build text_bench
    printf ab >"$scratch/stream.txt"
    [[ $(play) == ?ab* ]] || fail "the row did not come a cell late"
}

# glyph_of FONT CODE: from the font's table, whose words are {code point, width, glyph}.
glyph_of() {
    local bits=14 word
    [[ $1 == serial ]] || bits=10
    while read -r word; do
        if ((16#$word >> (bits + 2) == $2)); then
            echo $((16#$word % (1 << bits)))
            return
        fi
    done <"mem/$1_codes.mem"
    fail "the font $1 has no $2"
}

# pixels_of FONT GLYPH:INK:PAPER...: the lines of those cells, worked out from the font's files.
pixels_of() {
    local cell glyph ink paper rows line bit lines=()
    for cell in "${@:2}"; do
        IFS=: read -r glyph ink paper <<<"$cell"
        mapfile -t -s $((glyph % 1024 * 16)) -n 16 rows <"$(printf 'mem/%s_font_%x.mem' "$1" $((glyph / 1024)))"
        for line in {0..15}; do
            for bit in {7..0}; do
                if ((16#${rows[line]} >> bit & 1)); then lines[line]+="$ink "; else lines[line]+="$paper "; fi
            done
        done
    done
    printf '%s\n' "${lines[@]}" | paste -sd '|'
}

# draws STREAM FONT GLYPH:INK:PAPER...: an ASCII glyph is at its own code.
draws() {
    shows "$1" "$(pixels_of "${@:2}")"
}

BLANK=32:bbb:000 CURSOR=32:000:fb0

text_display_works_with_its_defaults() {
    local wide
    wide=$(glyph_of serial 0x4E2D)
    build display_bench
    draws '\r\nF\e[31;44m中' serial 70:bbb:000 "$wide:c00:00e" "$((wide + 1)):c00:00e" $CURSOR
    draws '\r\nF\e[?5h\e[?25l' serial 70:000:bbb 32:000:bbb 32:000:bbb 32:000:bbb
}

text_display_goes_on_after_a_query_that_nobody_hears() {
    build display_bench
    draws '\r\nF\e[6n\e[cg' serial 70:bbb:000 103:bbb:000 $CURSOR $BLANK
}

a_lean_text_display_has_the_small_font_and_a_cursor_that_always_blinks() {
    local wide
    wide=$(glyph_of shell 0x4E00)
    build display_bench -Pdisplay_bench.LEAN=1 -Pdisplay_bench.FRAMES=31
    draws '\r\nF\e[32m一\e[?5h\e[?25l' shell 70:bbb:000 "$wide:0c0:000" "$((wide + 1)):0c0:000" $CURSOR
    build display_bench -Pdisplay_bench.LEAN=1 -Pdisplay_bench.FRAMES=32
    draws '\r\nF\e[2 q' shell 70:bbb:000 $BLANK $BLANK $BLANK
}

a_text_display_whose_halves_disagree_is_caught() {
    plant terminal/text_display.v '"_font"}), .REGISTERED(REGISTERED)' '"_font"}), .REGISTERED(0)'
    build display_bench
    printf '\r\nFg' >"$scratch/stream.txt"
    [[ $(play | cut -d '|' -f 9) == *" $(pixels_of serial 70:bbb:000 | cut -d '|' -f 9)"* ]] ||
        fail "the text did not come a cell late"
}

run_tests terminal_works_with_its_defaults its_units_work_with_theirs \
    extended_sequences_do_nothing_by_default row_editor_and_cell_memory_work_with_their_defaults \
    text_renderer_takes_a_cell_two_clocks_after_asking a_later_cell_is_caught \
    text_display_works_with_its_defaults text_display_goes_on_after_a_query_that_nobody_hears \
    a_lean_text_display_has_the_small_font_and_a_cursor_that_always_blinks \
    a_text_display_whose_halves_disagree_is_caught
