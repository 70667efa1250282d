#!/usr/bin/env bash
# The converter as a program, and behind the make variables.
source tb/tests/check.sh

export LC_ALL=C.UTF-8
PHOTO=mem/sources/photo.png
BLANK_CELL=00000000000000000000000000000000

convert() {
    "$BUILD/convert" "$@"
}

# apply VARIABLE=VALUE...: makes $scratch/build/mem, with the converter that is built already.
apply() {
    mkdir -p "$scratch/build"
    ln -sf "$(realpath "$BUILD/convert")" "$scratch/build/convert"
    make -s -o "$scratch/build/convert" BUILD="$scratch/build" "$@" "$scratch/build/mem/stamp"
}

# expect_changed NAME...: just these memory files differ from the committed ones.
expect_changed() {
    local file changed=()
    for file in mem/*.mem; do
        cmp -s "$file" "$scratch/build/$file" || changed+=("$(basename "$file" .mem)")
    done
    [[ ${changed[*]} == "$*" ]] || fail "changed: ${changed[*]}; expected: $*"
}

# expect_refused TEXT VARIABLE=VALUE...: beside make's own last word, there is one line.
expect_refused() {
    expect_status 2 apply "${@:2}"
    expect_in "$scratch/err" "$1"
    [[ $(grep -vc '^make' "$scratch/err") == 1 ]] || fail "not one line: $(cat "$scratch/err")"
}

# plain_picture FILE COLOUR
plain_picture() {
    echo "WIDTH=12; DEPTH=76800; ADDRESS_RADIX=UNS; CONTENT BEGIN [0..76799] : $2; END;" >"$1"
}

# pixel X Y
pixel() {
    cat "$scratch"/build/mem/picture_?.mem | sed -n "$(($2 * 640 + $1 + 1))p"
}

# glyph SET NUMBER: its rows, on one line.
glyph() {
    cat "$scratch/build/mem/$1"_font_?.mem | sed -n "$(($2 * 16 + 1)),+15p" | tr -d '\n'
}

# glyph_number SET CHARACTER
glyph_number() {
    local word code bits=10
    [[ $1 == shell ]] || bits=14
    printf -v code %d "'$2"
    while read -r word; do
        ((16#$word >> (bits + 2) == code)) && echo $((16#$word % (1 << bits))) && return
    done <"$scratch/build/mem/$1_codes.mem"
    fail "$2 is not in the $1 font"
}

# hanzi COUNT: so many different Chinese characters.
hanzi() {
    local i code
    for ((i = 0; i < $1; i++)); do
        printf -v code %04X $((0x4E00 + i))
        printf %b "\\u$code"
    done
}

help_and_wrong_calls() {
    expect_status 0 convert --help
    expect_in "$scratch/out" "Usage: convert"
    expect_error 2 "no command" convert
    expect_error 2 'unknown command "photo"' convert photo -o "$scratch"
    expect_error 2 "unknown option --colour" convert picture --colour
    expect_error 2 "picture needs -o" convert picture "$PHOTO"
    expect_error 2 "choose rows or columns" convert picture "$PHOTO" --order up
    expect_error 1 "No such file" convert picture "$PHOTO" -o "$scratch/none/a.coe"
    expect_error 1 "end in .png, .coe" convert picture "$PHOTO" -o "$scratch/a.gif"
}

png_to_lists_and_back_loses_nothing() {
    local ending order
    for ending in coe mif hex; do
        for order in rows columns; do
            convert picture "$PHOTO" --write-order $order -o "$scratch/list.$ending"
            convert picture "$scratch/list.$ending" -o "$scratch/back.png" >"$scratch/out"
            expect_in "$scratch/out" "taken as $order"
            convert picture "$scratch/back.png" -o "$scratch/back.hex"
            cat mem/picture_?.mem | cmp - "$scratch/back.hex"
        done
    done
}

written_lists_are_in_the_tools_syntax() {
    plain_picture "$scratch/plain" 1A3
    convert picture "$scratch/plain" -o "$scratch/a.coe"
    convert picture "$scratch/plain" -o "$scratch/a.mif"
    grep -v '^;' "$scratch/a.coe" | uniq -c | tr -s ' \n' ' ' >"$scratch/coe"
    expect_in "$scratch/coe" "1 memory_initialization_radix=16; 1 memory_initialization_vector= 307199 1A3, 1 1A3;"
    sed -n '2,7p; 307206,$p' "$scratch/a.mif" | tr '\n' ' ' >"$scratch/mif"
    expect_in "$scratch/mif" "WIDTH=12; DEPTH=307200; ADDRESS_RADIX=UNS; DATA_RADIX=HEX; CONTENT BEGIN 0 : 1A3; 307199 : 1A3; END;"
}

# words FILE: of a $readmemh file, on one line.
words() {
    grep -v '^//' "$1" | tr '\n' ' '
}

sprites_are_written_at_any_size_and_depth() {
    local -A want=([24]="FF0000 00FF00 0000FF FFFFFF " [16]="F800 07E0 001F FFFF "
        [8]="E0 1C 03 FF " [grey]="4D 95 1D FF " [4]="5 9 2 F " [1]="0 1 0 1 ")
    local bits ending
    printf '// 2x2\nF00 0F0 00F FFF\n' >"$scratch/four.mem"
    convert picture "$scratch/four.mem" --order rows --write-size same -o "$scratch/four.png" >/dev/null
    for bits in "${!want[@]}"; do
        convert picture "$scratch/four.png" --size 2x2 --bits "$bits" -o "$scratch/a.mem"
        [[ $(words "$scratch/a.mem") == "${want[$bits]}" ]] || fail "$bits: $(words "$scratch/a.mem")"
        convert picture "$PHOTO" --write-size 40x30 --write-bits "$bits" -o "$scratch/want.png"
        for ending in coe mif mem; do
            convert picture "$PHOTO" --write-size 40x30 --write-bits "$bits" --write-order columns \
                -o "$scratch/a.$ending"
            convert picture "$scratch/a.$ending" --write-size same --write-bits "$bits" \
                -o "$scratch/back.png" >/dev/null
            cmp "$scratch/want.png" "$scratch/back.png"
        done
    done
    expect_error 2 "take one picture" convert picture "$PHOTO" --write-size 8x8 -o "$scratch/"
}

make_takes_a_lists_size_depth_and_palette() {
    echo 00 01 02 03 >"$scratch/a.mem"
    apply IMAGE="$scratch/a.mem" IMAGE_SIZE=4x1 IMAGE_BITS=rgb332 >/dev/null
    [[ "$(pixel 0 240) $(pixel 200 240) $(pixel 639 240)" == "000 005 00F" ]]

    echo 00F 0F0 F00 123 >"$scratch/blue.mem"
    apply IMAGE="$scratch/blue.mem" IMAGE_SIZE=4x1 IMAGE_BITS=bgr12 >/dev/null
    [[ "$(pixel 0 240) $(pixel 639 240)" == "F00 321" ]]

    echo 123 456 789 ABC >"$scratch/my colours"
    apply IMAGE="$scratch/a.mem" IMAGE_SIZE=4x1 IMAGE_PALETTE="$scratch/my colours" >/dev/null
    [[ "$(pixel 0 240) $(pixel 200 240) $(pixel 639 240)" == "123 456 ABC" ]]

    echo 11 00 00 FF | tee "$scratch/a_red.mem" >"$scratch/a_blue.mem"
    echo 00 22 00 00 >"$scratch/a_green.mem"
    apply IMAGE="$scratch/a.mem" IMAGE_SIZE=4x1 >"$scratch/out"
    expect_in "$scratch/out" "the colours are taken from $scratch/a_red.mem"
    [[ "$(pixel 0 240) $(pixel 200 240) $(pixel 639 240)" == "101 020 F0F" ]]
}

fonts_are_written_for_a_rom_and_read_back() {
    local rows=000102030405060708090A0B0C0D0E80 form layout bits ending
    echo "0041:$rows" >"$scratch/a.hex"
    convert font "$scratch/a.hex" --write-layout from=65 --write-glyphs 1 --write-bits 128 -o "$scratch/a.mem"
    [[ $(words "$scratch/a.mem") == "$rows " ]]
    convert font "$scratch/a.hex" --write-layout lsb,from=65 --write-glyphs 1 --write-bits 12 -o "$scratch/a.mem"
    [[ $(words "$scratch/a.mem") == "000 080 040 0C0 "*" 001 " ]]
    apply FONT="$scratch/a.mem" FONT_LAYOUT=9x16,lsb,from=65 >/dev/null
    [[ $(glyph serial 65) == "$rows" ]]

    convert font -o "$scratch/want.png"
    for form in "rows 8 coe" "lsb 12 mif" "rows 128 mem" "pages,lsb 8 hex" "columns 16 coe"; do
        read -r layout bits ending <<<"$form"
        convert font --write-layout "$layout" --write-bits "$bits" -o "$scratch/a.$ending"
        convert font "$scratch/a.$ending" -o "$scratch/back.png" >/dev/null
        cmp "$scratch/want.png" "$scratch/back.png"
    done
}

a_text_may_name_its_encoding_and_lack_glyphs() {
    printf '\xB4\xFA\xB8\xD5' >"$scratch/big5.txt" # 代刚 in GBK
    apply TEXT="$scratch/big5.txt" ENCODING=big5
    [[ $(glyph shell "$(glyph_number shell 測)") != "$BLANK_CELL" ]]
    echo 🎂 >"$scratch/cake.txt"
    apply TEXT="$scratch/cake.txt" >"$scratch/out"
    expect_in "$scratch/out" "cake.txt:1:1: U+1F382 (🎂) is in no font"
    [[ $(words "$scratch/build/mem/text.mem") == "0EF 0BF 0BD 00A 000 "* ]]
}

files_past_the_limits_are_refused() {
    truncate -s 257M "$scratch/huge"
    expect_error 1 "over the limit of 256 MiB" convert picture "$scratch/huge" -o "$scratch/mem"
    expect_error 1 "over the limit of 64 MiB" convert serial --font "$scratch/huge" -o "$scratch/mem"
    expect_error 1 "over the limit of 1 MiB" convert text "$scratch/huge" -o "$scratch/mem"
    truncate -s 65M "$scratch/huge"
    expect_error 1 "limit of 64 MiB for a list" convert picture "$scratch/huge" -o "$scratch/mem"
    mkfifo "$scratch/pipe"
    expect_error 1 "pipe: not a file" convert picture "$scratch/pipe" -o "$scratch/mem"
    [[ ! -e $scratch/mem ]]
}

the_defaults_need_no_converter() {
    make -s BUILD="$scratch/build" STUDENT_NAME="O'Brien \$(x)" "$scratch/build/mem/stamp"
    [[ ! -e $scratch/build/convert && ! -e $scratch/build/obj ]]
    expect_changed
}

only_what_differs_is_touched_and_the_defaults_come_back() {
    cp -r mem "$scratch/tracked"
    apply
    touch -d 2001-01-01 "$scratch"/build/mem/*
    apply IMAGE="$PHOTO" BANNER=野火科技
    [[ -z $(find "$scratch/build/mem" -type f -newermt 2002-01-01) ]]
    apply BANNER=我爱交大
    expect_changed banner
    [[ $(find "$scratch/build/mem" -type f -newermt 2002-01-01 | wc -l) == 2 ]] # with the stamp
    apply
    expect_changed
    diff -r mem "$scratch/tracked"
}

slides_may_have_any_names() {
    local names=("my holiday.mif" "it's \"here\".mif" "照片 \$(一) \`;*.mif" $'\xCD\xBC in GBK')
    local colours=(F00 0F0 00F FD0) i
    for i in 0 1 2 3; do
        plain_picture "$scratch/${names[i]}" "${colours[i]}"
    done
    names=("${names[@]/#/$scratch/}")
    apply IMAGE="${names[*]}"
    [[ "$(pixel 319 239) $(pixel 320 0) $(pixel 0 240) $(pixel 639 479)" == "${colours[*]}" ]]
    [[ $(head -n 1 "$scratch/build/mem/slides.mem") == 3 ]]

    HOME=$scratch apply IMAGE="'${names[3]}'  ~/my holiday.mif "
    [[ "$(pixel 0 0) $(pixel 320 0) $(pixel 0 240)" == "FD0 F00 000" ]]
    [[ $(head -n 1 "$scratch/build/mem/slides.mem") == 1 ]]

    apply IMAGE="${names[2]}"
    [[ "$(pixel 0 0) $(pixel 639 479) $(head -n 1 "$scratch/build/mem/slides.mem")" == "00F 00F 0" ]]
}

order_overrides_smoothness() {
    convert picture "$PHOTO" -o "$scratch/rows.coe"
    apply IMAGE="$scratch/rows.coe" ORDER=Columns
    [[ $(pixel 0 100) == $(sed -n 101p mem/picture_0.mem) ]]
    expect_changed picture_{0..9} picture_a
}

a_refusal_leaves_the_last_good_files() {
    local good=(IMAGE="$PHOTO $PHOTO" BANNER=好)
    apply BANNER=我爱交大
    cp -r "$scratch/build/mem" "$scratch/before"

    convert picture "$PHOTO" -o "$scratch/a.coe"
    head -n 1003 "$scratch/a.coe" >"$scratch/short.coe"
    sed '50s/^./Z/' "$scratch/a.coe" >"$scratch/digit.coe"
    head -c 9000 "$PHOTO" >"$scratch/cut.png"
    seq 5000 >"$scratch/long.txt"
    printf 'one\ntwo \U30000\n' >"$scratch/rare.txt"
    expect_refused "short.coe:1004:1: the list ends after 1000 words; 640x480 needs 307200" IMAGE="$scratch/short.coe"
    expect_refused 'digit.coe:50:1: "Z"' IMAGE="$PHOTO $scratch/digit.coe"
    expect_refused "cut.png: byte 9000: the PNG is cut short" IMAGE="$scratch/cut.png"
    expect_refused "no such photo.png: No such file" IMAGE="$PHOTO no such photo.png $PHOTO"
    expect_refused "IMAGE names 5 files" IMAGE="$PHOTO $PHOTO $PHOTO $PHOTO $PHOTO"
    expect_refused 'ORDER is "up"' "${good[@]}" ORDER=up
    expect_refused "long.txt:3499:1: the text is too long" "${good[@]}" TEXT="$scratch/long.txt"
    expect_refused 'rare.txt: the encoding "up" is unknown' "${good[@]}" TEXT="$scratch/rare.txt" ENCODING=up
    expect_refused 'the size is "big"' "${good[@]}" IMAGE_SIZE=big
    expect_refused "STUDENT_NAME:1:2: U+30000" "${good[@]}" STUDENT_NAME="$(printf '李\U30000')"
    expect_refused "BANNER:1:5: more than 4 characters" BANNER=我爱交大啊
    expect_refused "BANNER:1:1: U+1F600" BANNER=😀
    diff -r "$scratch/before" "$scratch/build/mem"
    [[ $(ls "$scratch/build") == $'convert\nmem' ]]
}

a_text_of_8_kib_and_400_characters_fits_beside_a_name() {
    local text
    text=$(hanzi 400)
    printf '%s\n' "$text"{,,,,,,,,,,} | iconv -f UTF-8 -t GBK >"$scratch/课文 1.txt"
    (($(wc -c <"$scratch/课文 1.txt") > 8192))
    apply TEXT="$scratch/课文 1.txt" STUDENT_NAME=欧阳明月 DATE=十月
    expect_changed shell_codes shell_font_0 text
    [[ $(grep -c '^1' "$scratch/build/mem/text.mem") == 4400 ]]
    [[ $(glyph shell "$(glyph_number shell "${text: -1}")") != "$BLANK_CELL" ]]
    [[ $(glyph shell "$(glyph_number shell 欧)") != "$BLANK_CELL" ]]

    hanzi 449 >"$scratch/more.txt"
    expect_refused "one different character too many" TEXT="$scratch/more.txt"
}

a_chinese_name_adds_only_its_glyphs() {
    apply STUDENT_NAME=张三
    expect_changed shell_codes shell_font_0
    [[ $(glyph shell "$(glyph_number shell 张)") != "$BLANK_CELL" ]]
}

own_fonts_reach_both_tops_and_the_defaults_fill_their_gaps() {
    local rows=000102030405060708090A0B0C0D0E0F set number
    echo "0041:$rows" >"$scratch/my font.hex"
    echo "554A:$(printf 'F01E%.0s' {1..16})" >"$scratch/字库.hex"
    echo "A啊哦" >"$scratch/text"
    apply FONT="$scratch/my font.hex" CJK_FONT="$scratch/字库.hex" TEXT="$scratch/text" >"$scratch/out"
    expect_in "$scratch/out" "my font.hex: lacks 93 of ASCII, from U+0021"
    expect_in "$scratch/out" "text:1:3: U+54E6 (哦) is not in $scratch/字库.hex"
    for set in shell serial; do
        number=$(glyph_number $set 啊)
        [[ $(glyph $set 65) == "$rows" && $(glyph $set 66) != "$BLANK_CELL" ]]
        [[ $(glyph $set "$number") == $(printf 'F0%.0s' {1..16}) ]]
        [[ $(glyph $set $((number + 1))) == $(printf '1E%.0s' {1..16}) ]]
    done
}

a_short_banner_is_centred() {
    apply BANNER=大
    # A row is 32 bytes, and the middle box is bytes 12 to 19.
    awk '$0 != "00" { if ((NR - 1) % 32 >= 12 && (NR - 1) % 32 < 20) inside++; else outside++ }
         END { exit !(inside > 50 && !outside) }' "$scratch/build/mem/banner.mem"
}

a_table_takes_names_from_verilog() {
    echo "localparam A = 8'h1B, /* B = 9, */ B = 2; localparam [2:0] C = 3'b101;" >"$scratch/n.vh"
    printf 'table 2 2 1\nnames n.vh\n0: A B C\n' >"$scratch/keys.table"
    convert table "$scratch/keys.table" -o "$scratch"
    [[ $(<"$scratch/keys.mem") == $'1B02\n0500' ]]
}

run_tests help_and_wrong_calls png_to_lists_and_back_loses_nothing \
    written_lists_are_in_the_tools_syntax files_past_the_limits_are_refused \
    the_defaults_need_no_converter only_what_differs_is_touched_and_the_defaults_come_back \
    slides_may_have_any_names order_overrides_smoothness a_refusal_leaves_the_last_good_files \
    a_text_of_8_kib_and_400_characters_fits_beside_a_name a_chinese_name_adds_only_its_glyphs \
    own_fonts_reach_both_tops_and_the_defaults_fill_their_gaps a_short_banner_is_centred \
    a_table_takes_names_from_verilog sprites_are_written_at_any_size_and_depth \
    make_takes_a_lists_size_depth_and_palette fonts_are_written_for_a_rom_and_read_back \
    a_text_may_name_its_encoding_and_lack_glyphs
