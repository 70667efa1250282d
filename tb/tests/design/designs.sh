# shellcheck shell=bash disable=SC2154 # run_tests sets scratch
# What the tests of users' designs share. Each suite builds in a folder of its own, $work, which
# starts with what is already compiled.
. tb/tests/check.sh
. tb/tests/seed.sh

work=$BUILD/tests/$(basename "$0" .sh)
seed_build "$work"

# example NAME: sets `design` to a copy of that design, under a name that is hard to quote.
example() {
    design="$scratch/张三's \$lab (6)"
    cp -r "tb/tests/design/$1" "$design"
}

# A design that is only a top, `tiny`: small BODY... gives it a clock, switches and LEDs.
small() {
    design=$scratch/small
    mkdir -p "$design"
    printf '%s\n' 'module tiny (input clk, input [15:0] sw, output [15:0] led);' "$@" endmodule >"$design/tiny.v"
    pins clk=CLK100MHZ sw=SW led=LED >"$design/tiny.xdc"
}

# pins PORT=SIGNAL...: prints constraints that put each port on that signal of the board.
pins() {
    local pair
    for pair; do
        awk -v port="${pair%=*}" -v signal="${pair#*=}" '$1 == signal {
            for (i = 4; i <= NF; i++)
                printf "set_property PACKAGE_PIN %s [get_ports {%s}]\n", $i, (NF > 4 ? port "[" i - 4 "]" : port)
        }' tb/tests/import/pins/pins.txt
    done
}

make_design() {
    make BUILD="$work" DESIGN="$design" "$@"
}

# Goes as far as C++, which is where a design is taken or refused.
verilate() {
    make_design "$work/models/design+fast/verilated" "$@"
}

# expect_refused TEXT [VARIABLE=VALUE]...: beside make's own last word there is one line, with TEXT.
expect_refused() {
    expect_status 2 verilate "${@:2}"
    expect_in "$scratch/err" "$1"
    [[ $(grep -cv -e '^make: \*\*\*' -e 'note: ' "$scratch/err") == 1 ]] || fail "not one line: $(<"$scratch/err")"
}

build_probe() {
    local model=$work/models/own+${profile:-fast}/model.a
    make_design "$model" "$@" >"$scratch/made"
    "${CXX:-g++}" "$BUILD/obj/tb/tests/design/probe.o" "$model" -lz -pthread -o "$scratch/probe"
}

# expect_panel PINS:CLOCKS=PANEL...: one run, in which the panel ends in those digits after each step.
expect_panel() {
    local step lines
    expect_status 0 "$scratch/probe" . "${@%=*}"
    mapfile -t -s 1 lines <"$scratch/out"
    for step; do
        [[ ${lines[0]} == *"${step#*=}" ]] || fail "expected $step, got: ${lines[0]}"
        lines=("${lines[@]:1}")
    done
}
