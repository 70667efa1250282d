#!/usr/bin/env bash
# The Vivado scripts and their make targets, against the stand-in beside this file.
. tb/tests/check.sh

stand_in=$PWD/tb/tests/vivado/vivado

# Moves to a copy with only what a fresh clone gives the scripts, under an awkward name.
clone() {
    root="$scratch/my [lab] \$1"
    mkdir -p "$root/scripts"
    cp -r rtl constraints mem "$root"
    cp -r scripts/vivado "$root/scripts"
    cd "$scratch"
    unset BUILD
    export RECORD=$scratch/calls
}

# alone SCRIPT [NAME=VALUE...]
alone() {
    env "${@:2}" "$stand_in" -mode batch -source "$root/scripts/vivado/$1.tcl"
}

# Runs make in a build folder of its own, without waiting for the converter to compile.
through_make() {
    export RECORD=$scratch/calls
    if [[ ! -d $scratch/build ]]; then
        mkdir "$scratch/build"
        cp -r mem "$scratch/build"
    fi
    make -s -o "$scratch/build/mem/stamp" BUILD="$scratch/build" "$@"
}

expect_call() {
    local IFS=$'\t'
    expect_in "$scratch/calls" "$*"
}

expect_no_call() {
    ! grep -qs -- "$1" "$scratch/calls" || fail "called: $(grep -- "$1" "$scratch/calls")"
}

# expect_paths FILE...: Vivado was given each.
expect_paths() {
    local file
    for file; do
        expect_call path "$file"
    done
}

literal() {
    local digits
    digits=$(printf '%s' "$1" | od -An -v -tx1 | tr -d ' \n')
    echo "$((${#digits} * 4))'h$digits"
}

a_fresh_clone_gives_a_bitstream() {
    clone
    expect_status 0 alone bitstream
    [[ -f $root/build/xterm.bit ]]
    expect_call synth_design -top xterm -part xc7a100tcsg324-1
    expect_no_call -generic
    shopt -s globstar
    expect_paths "$root"/rtl/**/*.v "$root"/mem/*.mem "$root/constraints/xterm.xdc" "$root/rtl/video"
    expect_call set_msg_config -id "Synth 8-4445" -new_severity ERROR
    expect_call set_msg_config -id "Synth 8-2898" -new_severity ERROR
}

each_top_takes_only_its_own_parameters() {
    clone
    expect_status 0 alone bitstream TOP=VGASim MODE=800x600@60 BAUD=9600 DATE=today NUM_LOCK=off
    expect_call -generic "MODE=$(literal 800x600@60)"
    expect_no_call 'BAUD\|DATE\|NUM_LOCK'
    expect_status 0 alone bitstream TOP=xterm_serial BAUD=9600 DATE=today NUM_LOCK=off
    expect_call -generic BAUD=9600 -generic "NUM_LOCK=$(literal off)"
    expect_no_call DATE
    expect_paths "$root"/constraints/{VGASim,xterm_serial}.xdc
    [[ -f $root/build/VGASim.bit && -f $root/build/xterm_serial.bit ]]
}

texts_stay_text_in_any_locale() {
    # shellcheck disable=SC2016 # nothing may expand it
    local text='张三 "O'\''Neil" [exit] $(x) {\ 😀' locale
    for locale in C C.UTF-8; do
        rm -f "$scratch/calls"
        LC_ALL=$locale expect_status 0 through_make bitstream VIVADO="$stand_in" \
            STUDENT_NAME="$text" STUDENT_ID=007 DATE=1e3
        expect_call -generic "STUDENT_ID=24'h303037" -generic "STUDENT_NAME=$(literal "$text")" \
            -generic "DATE=$(literal 1e3)"
    done
    expect_paths "$scratch/build/mem/picture_0.mem"
    [[ -f $scratch/build/xterm.bit ]]
}

the_console_sets_the_same_things() {
    clone
    expect_status 0 alone project CONSOLE='set STUDENT_NAME \u5f20; set MODE 1280x720@60' MODE=other
    expect_call set_property generic "MODE=$(literal 1280x720@60) STUDENT_NAME=$(literal 张)"
}

windows_line_ends_do_no_harm() {
    clone
    sed -i 's/$/\r/' "$root"/scripts/vivado/*.tcl "$root/rtl/video/modes.vh"
    expect_status 0 alone bitstream MODE=1920x1080@60
    expect_status 0 alone project
    expect_status 0 alone program
}

bad_settings_stop_before_any_work() {
    clone
    expect_error 1 'MODE is "640x480"; choose one of: 640x480@60 ' alone bitstream MODE=640x480
    expect_error 1 'TOP is "vt100"' alone project TOP=vt100
    expect_error 1 'BAUD is "fast"' alone bitstream TOP=xterm_serial BAUD=fast
    expect_error 1 'NUM_LOCK is "0"; choose one of: on off' alone project NUM_LOCK=0
    expect_error 1 'DATE is 65 bytes long' alone bitstream DATE="$(printf '%065d' 0)"
    expect_error 1 'nowhere/banner.mem is missing' alone bitstream MEM_DIR=nowhere
    expect_no_call .
}

trouble_leaves_no_bitstream() {
    local -A messages=([setup]='setup slack is -0.012 ns' [hold]='hold slack is -0.012 ns'
        [untimed]='no path was timed' [drc]='UCIO-1' [unread]='a memory file was not read'
        [no_memory]='a memory file was not read'
        [synth_design]='synth_design failed' [route_design]='route_design failed')
    local trouble
    clone
    for trouble in "${!messages[@]}"; do
        expect_status 0 alone bitstream
        expect_error 1 "${messages[$trouble]}" alone bitstream TROUBLE="$trouble"
        [[ ! -e $root/build/xterm.bit ]] || fail "$trouble left a bitstream"
    done
}

the_project_has_every_source() {
    local folder
    clone
    folder=$root/build/vivado/xterm
    expect_status 0 alone project
    expect_call create_project -part xc7a100tcsg324-1 xterm "$folder"
    expect_call set_property top xterm
    expect_call add_files -fileset constrs_1
    expect_call add_files -fileset utils_1
    expect_call set_property STEPS.SYNTH_DESIGN.TCL.PRE "$root/scripts/vivado/before_synthesis.tcl"
    shopt -s globstar
    expect_paths "$root"/rtl/**/*.{v,vh} "$folder"/mem/*.mem "$root/scripts/vivado/before_synthesis.tcl"
    diff -rq -x sources -x versions.txt "$root/mem" "$folder/mem"
}

an_old_project_is_updated_not_replaced() {
    clone
    expect_status 0 alone project
    rm "$scratch/calls"
    echo 1 >"$root/mem/slides.mem"
    expect_status 0 alone project MODE=800x600@60
    expect_no_call 'create_project\|add_files'
    expect_call set_property generic "MODE=$(literal 800x600@60)"
    cmp "$root"/{,build/vivado/xterm/}mem/slides.mem
}

a_second_run_keeps_the_earlier_settings() {
    clone
    LC_ALL=C.UTF-8 expect_status 0 alone project STUDENT_NAME=张三 MODE=1280x720@60
    LC_ALL=C.UTF-8 expect_status 0 alone project MODE=800x600@60
    expect_call set_property generic "MODE=$(literal 800x600@60) STUDENT_NAME=$(literal 张三)"
    expect_in "$scratch/out" "STUDENT_NAME: 张三"
    expect_in "$scratch/out" "DATE: the default"

    expect_status 0 alone project TOP=xterm_serial BAUD=9600
    expect_status 0 alone project NUM_LOCK=off
    expect_call set_property generic "BAUD=9600 NUM_LOCK=$(literal off)"
    expect_in "$scratch/out" "TOP: xterm_serial"
}

a_second_run_keeps_the_users_memory_files() {
    local copies
    clone
    copies=$root/build/vivado/xterm/mem
    cp -r "$root/mem" mine
    echo 3 >mine/slides.mem
    touch -d 2001-01-01 mine/* "$root"/mem/*
    expect_status 0 alone project MEM_DIR="$PWD/mine"
    echo 41 >"$copies/text.mem"
    expect_status 0 alone project MODE=800x600@60
    expect_in "$scratch/out" "your own slides.mem text.mem;"
    cmp mine/slides.mem "$copies/slides.mem"

    # Only what changes gets a new time.
    touch -d 2002-01-01 "$copies"/* earlier
    expect_status 0 alone project MEM_DIR=mem
    expect_in "$scratch/out" "memory files: the defaults"
    diff -rq -x sources -x versions.txt "$root/mem" "$copies"
    [[ $(find "$copies" -type f -newer earlier -printf '%f\n' | sort | xargs) == "slides.mem text.mem" ]]
}

make_project_keeps_them_too() {
    expect_status 0 through_make project VIVADO="$stand_in" NUM_LOCK=off MODE=800x600@60
    echo 3 >"$scratch/build/mem/slides.mem"
    expect_status 0 through_make project VIVADO="$stand_in"
    cp mem/slides.mem "$scratch/build/mem"
    echo 41 >"$scratch/build/mem/text.mem"
    expect_status 0 through_make project VIVADO="$stand_in"
    expect_in "$scratch/out" "NUM_LOCK: off"
    expect_in "$scratch/out" "MODE: 800x600@60"
    expect_in "$scratch/out" "your own slides.mem text.mem;"

    # One picture takes the place of a slide show whole, though its slides.mem is the default.
    cp mem/text.mem "$scratch/build/mem"
    echo fff >"$scratch/build/mem/picture_0.mem"
    expect_status 0 through_make project VIVADO="$stand_in"
    expect_in "$scratch/out" "your own picture_0.mem text.mem;"
}

programming_says_what_is_missing() {
    clone
    expect_error 1 'build it first' alone program
    expect_status 0 alone bitstream
    expect_error 1 'no board found' alone program TROUBLE=unplugged
    expect_error 1 'no xc7a100t, but: xc7a50t_0' alone program TROUBLE=other_part
    expect_no_call program_hw_devices
    expect_status 0 alone program TROUBLE=open_hw_manager
    expect_call set_property PROGRAM.FILE "$root/build/xterm.bit" xc7a100t_0
    expect_call program_hw_devices xc7a100t_0
}

make_prefers_openfpgaloader_unless_vivado_is_named() {
    mkdir "$scratch/bin"
    # shellcheck disable=SC2016 # the stand-in expands them
    printf '#!/bin/sh\necho openFPGALoader "$@" >>"$RECORD"\n' >"$scratch/bin/openFPGALoader"
    chmod +x "$scratch/bin/openFPGALoader"
    PATH=$scratch/bin:${stand_in%/*}:$PATH
    expect_status 2 through_make program
    expect_in "$scratch/err" 'make bitstream'
    expect_status 0 through_make program bitstream TOP=VGASim
    expect_call "openFPGALoader --board nexys_a7_100 $scratch/build/VGASim.bit"
    expect_no_call program_hw_devices
    expect_status 0 through_make program TOP=VGASim VIVADO=vivado
    expect_call program_hw_devices
}

make_says_when_vivado_is_missing_or_fails() {
    expect_status 2 through_make project VIVADO=/no/vivado
    expect_in "$scratch/err" '/no/vivado was not found'
    TROUBLE=drc expect_status 2 through_make bitstream VIVADO="$stand_in"
    expect_status 2 through_make bitstream DESIGN=elsewhere VIVADO="$stand_in"
    expect_in "$scratch/err" 'DESIGN is for the simulator'
}

run_tests a_fresh_clone_gives_a_bitstream each_top_takes_only_its_own_parameters \
    texts_stay_text_in_any_locale the_console_sets_the_same_things windows_line_ends_do_no_harm \
    bad_settings_stop_before_any_work trouble_leaves_no_bitstream the_project_has_every_source \
    an_old_project_is_updated_not_replaced a_second_run_keeps_the_earlier_settings \
    a_second_run_keeps_the_users_memory_files make_project_keeps_them_too programming_says_what_is_missing \
    make_prefers_openfpgaloader_unless_vivado_is_named make_says_when_vivado_is_missing_or_fails
