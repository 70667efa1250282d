#!/usr/bin/env bash
# "Adding a command" in docs/shell.md, followed in a copy of the project. The model that this takes is
# built with NUM_LOCK=off, to try that too.
source tb/tests/check.sh
source tb/tests/seed.sh

copy=$BUILD/tests/new-command

# type_keys KEYS: leaves the screen in $scratch/screen.
type_keys() {
    "$copy/build/quick-sim" --headless --type "$1" --text >"$scratch/screen"
}

expect_line() {
    grep -qxF -- "$1" "$scratch/screen" || fail "no line \"$1\":"$'\n'"$(<"$scratch/screen")"
}

the_steps_add_the_command() {
    local file anchor line number steps=0
    while IFS='`' read -r _ file _ anchor _ line _; do
        number=$(grep -nF -- "$anchor" "$copy/$file" | cut -d: -f1)
        [[ $number =~ ^[0-9]+$ ]] || fail "$file has not just one line with $anchor"
        sed -i "${number}r /dev/stdin" "$copy/$file" <<<"$line"
        steps=$((steps + 1))
    done < <(sed -n '/^## Adding a command/,$p' docs/shell.md | grep '^| `')
    ((steps == 5))
    make -C "$copy" BUILD=build mem
    make -C "$copy" BUILD=build build/quick-sim NUM_LOCK=off

    type_keys 'HELLO<Enter>hell<Tab>'
    expect_line "Hello, 世界"
    expect_line "xterm> hello"
}

# The keypad's codes are what a board sends that leaves out E0.
without_num_lock_the_keypad_moves_the_cursor() {
    type_keys 'ac<KP4>b<Enter><KP8><NumLock><KP4>'
    expect_line "unknown command: abc"
    expect_line "xterm> abc4"
}

num_lock_is_on_or_off() {
    expect_status 2 make build NUM_LOCK=no
    expect_in "$scratch/err" 'NUM_LOCK is "no"; choose one of: on off'
}

rm -rf "$copy"
seed_build "$copy/build" convert
cp -a Makefile constraints mem rtl scripts tb "$copy"
run_tests the_steps_add_the_command without_num_lock_the_keypad_moves_the_cursor num_lock_is_on_or_off
