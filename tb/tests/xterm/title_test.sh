#!/usr/bin/env bash
# STUDENT_ID, STUDENT_NAME and DATE, from the make line to the monitor.
source tb/tests/check.sh
source tb/tests/seed.sh

own=$BUILD/tests/title

# first_screen VARIABLE=TEXT...: leaves its rows in $scratch/screen.
first_screen() {
    make BUILD="$own" "$own/quick-sim" "$@"
    "$own/quick-sim" --headless --frames 2 --text >"$scratch/screen"
}

# expect_row NUMBER TEXT, from 1
expect_row() {
    [[ $(sed -n "$1p" "$scratch/screen") == "$2" ]] ||
        fail "row $1 is not \"$2\":"$'\n'"$(head "$scratch/screen")"
}

dashes() {
    printf "%$1s" "" | tr ' ' -
}

quotes_and_chinese_stay_text() {
    # shellcheck disable=SC2016 # nothing may expand it
    local id='"7" $(id) `x`\n%d#' name="O'Neil 张龘" date='2025年1月; a,b'
    first_screen STUDENT_ID="$id" STUDENT_NAME="$name" DATE="$date"
    expect_row 1 "-----Xterminal-----[$id]-[$name]-[$date]$(dashes 10)"
    expect_row 2 "[G]raphics"
    expect_row 7 "xterm>"
}

# The name has the 64 bytes that a field holds. Its 16th Chinese character would start in the last
# column, so a dash stays there.
a_long_title_wraps_between_characters() {
    local start=a一二三四五六七八九十甲乙丙丁戊 rest=己庚辛壬癸子 id=1234567890123456789012345
    first_screen STUDENT_ID="$id" STUDENT_NAME="$start$rest"
    expect_row 1 "-----Xterminal-----[$id]-[$start-"
    expect_row 2 "$rest]-[date]"
    expect_row 3 "[G]raphics"
}

a_text_past_64_bytes_is_refused() {
    expect_status 2 make BUILD="$own" "$own/quick-sim" DATE="$(dashes 65)"
    expect_in "$scratch/err" DATE
    expect_in "$scratch/err" 64
}

seed_build "$own" convert
run_tests quotes_and_chinese_stay_text a_long_title_wraps_between_characters \
    a_text_past_64_bytes_is_refused
