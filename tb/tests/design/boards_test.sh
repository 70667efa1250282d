#!/usr/bin/env bash
# A board that only its table describes: 50 MHz, RGB565, digits with pins of their own, and keys that
# are low while they are pressed.
. tb/tests/design/designs.sh

# row PORT LETTER COUNT: constraints that put a port on a row of pins.
row() {
    local bit
    for ((bit = 0; bit < $3; bit++)); do
        echo "set_property PACKAGE_PIN $2$((bit + 1)) [get_ports {$1[$bit]}]"
    done
}

build() {
    design=$work/made_up
    cp -rT tb/tests/design/made_up "$design"
    {
        printf 'set_property PACKAGE_PIN %s [get_ports %s]\n' A1 crystal E1 hsync E2 vsync
        row red B 5 && row green C 6 && row blue D 5 && row key F 2 && row sw G 18 && row led H 18
        row hex0 J 8 && row hex1 K 7
    } >"$design/made_up.xdc"
    make_design build BOARD="$design/made_up.board" >"$scratch/made" 2>&1
}

its_table_is_all_that_it_needs() {
    build
    if grep note: "$scratch/made"; then fail "the build has a note"; fi
    expect_status 0 "$work/sim" --headless --report
    expect_in "$scratch/out" 'pixel clock: 25.000 MHz'
    expect_in "$scratch/out" 'faults: none'
}

# A level of n bits is stretched to eight by repeating it.
every_bit_of_colour_is_shown() {
    build
    expect_status 0 "$work/sim" --headless --screenshot "$scratch/shot.png"
    "$BUILD/convert" picture "$scratch/shot.png" --write-bits 24 -o "$scratch/shot.coe" >/dev/null
    awk 'function five(level) { return level * 8 + int(level / 4) }
        BEGIN {
            for (y = 0; y < 480; y++)
                for (x = 0; x < 640; x++)
                    printf "%02X%02X%02X\n", five(x % 32), y % 64 * 4 + int(y % 64 / 16), five(int(x / 32))
        }' | cmp - <(grep -v -e '^;' -e = "$scratch/shot.coe" | grep -oE '\w+' | tr a-f A-F)
}

its_controls_and_lamps_work() {
    build
    expect_status 0 "$work/sim" --headless --frames 1 --panel --switches 0x10005 --press key1 --press KEY1 --panel
    diff - "$scratch/out" <<'PANELS'
digits: [ 07.]
leds: 00 0000 0000 0000 0000
digits: [ 27.]
leds: 01 0000 0000 0000 0101
PANELS
}

messages_name_its_controls_and_pins() {
    build
    expect_error 2 'choose KEY0 or KEY1' "$work/sim" --headless --press KEY2
    expect_error 0 'the Made-up board has no BTNC' "$work/sim" --headless --press BTNC
    expect_error 1 'SW17 down brings the picture' "$work/sim" --headless --switches 0x20000
    expect_in "$scratch/err" 'hsync is on pin E1 and vsync on E2'
}

run_tests its_table_is_all_that_it_needs every_bit_of_colour_is_shown its_controls_and_lamps_work \
    messages_name_its_controls_and_pins
