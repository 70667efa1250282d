#!/usr/bin/env bash
# command_test.sh MODEL...: xterminal-board as `make install` leaves it, with the checkout deleted.
# The tests share one cache and one design, so that little is compiled. The arguments are as for
# install_test.sh.
. tb/tests/install/archive.sh
. tb/tests/sim/common.sh

ERROR_PAPER=661111
examples=$PWD/tb/tests/design
place=$(mktemp -d)
trap 'chmod -R u+w "$place"; rm -rf "$place"' EXIT
export XDG_CACHE_HOME="$place/张三's \$cache"
export PATH="$place/it's moved/bin:$PATH"
models=$XDG_CACHE_HOME/xterminal/models
design="$place/lab (6)"

install_and_delete_the_checkout() {
    local scratch=$place
    unpack_built "$@"
    touch "$checkout/tb/model/xilinx/DROPPED.v"
    make_there install BAUD=3000000 PREFIX="$place/prefix"
    rm "$checkout/tb/model/xilinx/DROPPED.v"
    env -C "$checkout" -u BUILD PREFIX="$place/prefix" scripts/install.sh install
    rm -r "$checkout"
    mv "$place/prefix" "$place/it's moved"
    chmod -R a-w "$place/it's moved"
}

# Its red repeats every four pixels: 3, 7, B and F, from shades.txt.
fresh_design() {
    rm -rf "$design"
    cp -r "$examples/divider" "$design"
    cd "$scratch"
}

# expect_reds PICTURE HEX: those of its first four pixels.
expect_reds() {
    local got
    got=$(convert "$1" -crop 4x1+0+0 -channel R -separate -depth 8 gray:- | od -An -tx1)
    [[ ${got// /} == "$2" ]] || fail "the reds of $1 are$got, not $2"
}

folder_state() {
    find "$1" -printf '%p %s %T@\n' | sort
}

a_design_runs_in_its_own_folder_which_is_only_read() {
    local before
    fresh_design
    before=$(folder_state "$design")
    cd "$design"
    expect_status 0 xterminal-board --headless --report --screenshot "$scratch/frame.png"
    expect_in "$scratch/out" 'faults: none'
    expect_in "$scratch/err" 'verilate lab (6)'
    ! grep -E 'verilate|compile' "$scratch/out" || fail "the build has written to the standard output"
    expect_reds "$scratch/frame.png" 3377bbff
    [[ $(folder_state "$design") == "$before" ]] || fail "the design's folder has changed"

    cd /
    expect_status 0 xterminal-board --headless --frames 1 "$design/" --raster "$scratch/raster.png"
    [[ ! -s $scratch/err ]] || fail "the second run says: $(<"$scratch/err")"
}

# Its sources name such files as "%s/tb/...", after request->home.
the_importers_files_are_installed_and_no_old_ones() {
    local paths
    mapfile -t paths < <(grep -rhoE '"%s/(tb|scripts)/[A-Za-z_/.]+"' --exclude=our_tops.c tb/import | cut -c 5- | tr -d '"')
    cd "$place/it's moved/lib/xterminal"
    ls -d "${paths[@]}" >"$scratch/found"
    expect_in "$scratch/found" vivado.tcl
    [[ ! -e tb/model/xilinx/DROPPED.v ]] || fail "a file of the installation before has stayed"
}

a_wrong_call_gets_one_line_before_any_build() {
    export XDG_CACHE_HOME=$scratch/cache
    cd "$scratch"
    expect_error 2 'unknown option --frame-rate' xterminal-board --frame-rate 60
    expect_error 2 '--frames needs a value' xterminal-board --frames
    expect_error 2 '--top needs a value' xterminal-board --top --watch
    expect_error 2 '--watch takes no value' xterminal-board --watch=yes
    expect_error 2 'nowhere is no folder' xterminal-board nowhere
    expect_error 2 'none of TOP=' xterminal-board TPO=top
    expect_error 2 '"world" is no option' xterminal-board . --type hello world
    [[ ! -e cache ]] || fail "it has begun to build"
    touch file
    XDG_CACHE_HOME=$scratch/file expect_error 2 'XDG_CACHE_HOME can name another' xterminal-board
}

the_help_and_the_manual_have_both_kinds_of_option() {
    local option
    expect_status 0 xterminal-board --help
    for option in '--top MODULE' --watch '--screenshot FILE' --tolerant; do
        expect_in "$scratch/out" "  $option "
        expect_in "$place/it's moved/share/man/man1/xterminal-board.1" "  ${option//-/\\-} "
    done
    ! grep -e --follow -e --command "$scratch/out" || fail "those are not for a user's design"
}

the_status_tells_a_broken_build_from_a_bad_picture() {
    fresh_design
    expect_error 2 '--frames' xterminal-board "$design" --headless --frames many
    expect_status 1 xterminal-board "$design" --headless --tolerant --hold CPU_RESETN --report
    expect_in "$scratch/out" 'verdict:'

    sed -i 's/assign dot  /assign dot +/' "$design/divider.v"
    expect_status 3 xterminal-board "$design" --headless
    expect_in "$scratch/err" "$design/divider.v:43:"
    mkdir empty
    expect_error 3 'holds no Verilog' xterminal-board empty --headless

    fresh_design
    echo '3 7 eleven' >"$design/shades.txt"
    expect_status 3 xterminal-board "$design" --headless
    expect_in "$scratch/err" 'a memory file holds only digits'
}

the_advice_works_and_two_can_run_at_once() {
    local advice first
    fresh_design
    mkdir "$design"/{a,b}
    mv "$design/shades.txt" "$design/a"
    echo '1 2 4 8' >"$design/b/shades.txt"
    expect_status 0 xterminal-board "$design" --headless --frames 0
    advice=$(sed -n 's/.*for that one, add //p' "$scratch/err")

    xterminal-board "$design" --headless --screenshot plain.png &
    first=$!
    xterminal-board "$design" --headless --screenshot twin.png "$advice" &
    expect_status 0 xterminal-board "$design" --headless --screenshot advised.png --use b/shades.txt
    wait $first
    wait $!
    expect_reds plain.png 3377bbff
    expect_reds advised.png 11224488
    expect_reds twin.png 11224488

    expect_error 3 'has no module absent' xterminal-board "$design" TOP=absent
    expect_error 3 'has no module absent' xterminal-board --top=absent DESIGN="$design"
    expect_error 3 'Basys 3' xterminal-board "$design" BOARD=basys3 USE=a/shades.txt
    expect_error 3 'Basys 3' xterminal-board "$design" --board basys3 --use a/shades.txt
    expect_error 3 'CLK_MHZ=' xterminal-board "$examples/lab" CLK_MHZ=fast
    expect_error 3 'CLK_MHZ=' xterminal-board "$examples/lab" --clk-mhz fast
    # An option's value is never taken for a word of ours.
    expect_status 0 xterminal-board "$design" --headless --screenshot TOP=absent
    [[ -s TOP=absent ]]
}

# old_folder NUMBER SIZE: a folder in the cache, last used that many days ago.
old_folder() {
    folder=$(printf '%s/design+%016d' "$models" "$1")
    mkdir -p "$folder"
    truncate -s "$2" "$folder/model.a"
    touch -d "$1 days ago" "$folder/used"
}

the_cache_drops_what_is_oldest_but_nothing_in_use() {
    local models=$scratch/.cache/xterminal/models folder day
    cd "$scratch"
    mkdir empty
    for day in 1 2 3 4; do old_folder $day 200M; done
    exec 7<"$folder/used"
    flock -s 7
    XDG_CACHE_HOME=relative HOME=$scratch expect_status 3 xterminal-board empty
    [[ $(echo "$models"/design+000000000000000?) == *1\ *2\ *4 && ! -e ${folder%4}3 ]] || fail "$(ls "$models")"

    mkdir "$models"/design+0000000000000{100..349}
    XDG_CACHE_HOME='' HOME=$scratch expect_status 3 xterminal-board empty
    [[ $(find "$models" -name '*+*' | wc -l) -le 200 ]] || fail "too many folders"
}

first_pixel_is() {
    find_window && pixel_is 0 0 "$1" 2>/dev/null
}

shows_an_error() {
    find_window && pixel_is 2 2 $ERROR_PAPER 2>/dev/null
}

keep() {
    [[ ! ${KEEP:-} ]] || timeout 10 import -silent -window "$window" "$KEEP/$1.png"
}

watching_follows_each_save_and_outlives_mistakes() {
    local builder
    export PATIENCE=120
    fresh_design
    start_display
    mv "$design/shades.txt" "$design/shades.away"
    xterminal-board "$design" --watch --screenshot "$design/frame.png" >out 2>err &
    simulator=$!
    eventually grep -q 'Waiting for a source' err
    expect_in err "put it in the design's folder"
    mv "$design/shades.away" "$design/shades.txt"
    eventually first_pixel_is 330000
    keep first
    eventually rm "$design/frame.png"
    sleep 2
    [[ ! -e $design/frame.png ]] || fail "it has started again, with no source saved"

    echo '5 7 B F' >"$design/shades.txt"
    eventually first_pixel_is 550000

    sed -i 's/assign dot  /assign dot +/' "$design/divider.v" # which renames a new file
    eventually shows_an_error
    expect_in err 'divider.v:43:'
    pixel_is 3 400 ff0000 || fail "the last good design has gone"
    keep error

    echo '9 7 B F' >outside.txt
    sed -i "s/assign dot +/assign dot  /; s,D:/lab 6/Shades.txt,$scratch/outside.txt," "$design/divider.v"
    eventually first_pixel_is 990000
    echo 'C 7 B F' >new.txt
    mv new.txt outside.txt
    eventually first_pixel_is cc0000
    keep fixed

    : >"$design/pins.xdc"
    eventually shows_an_error
    keep constraints

    builder=$(pgrep -P "$simulator")
    kill "$simulator"
    eventually has_ended
    simulator=$builder eventually is_dead
}

is_dead() {
    [[ $(ps -o state= -p "$simulator") != [^Z]* ]]
}

(set -e && install_and_delete_the_checkout "$@") >"$place/log" 2>&1 || fail "$(<"$place/log")"
run_tests \
    a_design_runs_in_its_own_folder_which_is_only_read \
    the_importers_files_are_installed_and_no_old_ones \
    a_wrong_call_gets_one_line_before_any_build \
    the_help_and_the_manual_have_both_kinds_of_option \
    the_status_tells_a_broken_build_from_a_bad_picture \
    the_advice_works_and_two_can_run_at_once \
    the_cache_drops_what_is_oldest_but_nothing_in_use \
    watching_follows_each_save_and_outlives_mistakes
