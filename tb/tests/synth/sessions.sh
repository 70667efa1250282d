# shellcheck shell=bash
# The scripts that session.v plays, and a way to run it.
. tb/tests/synth/icarus.sh

declare -A SCAN_CODES=([c]=21 [g]=34 [h]=33 [i]=43 [m]=3A [q]=15 [t]=2C [1]=16 [2]=1E [7]=3D [9]=46
    [.]=49 [/]=4A [-]=4E [times]=7C [space]=29 [enter]=5A [tab]=0D [backspace]=66
    [up]="E0 75" [left]="E0 6B" [scroll-lock]="7E F0 7E")

# keys NAME...: presses them, and lets go of none, which a fast typist may do too.
keys() {
    local name code
    for name; do
        for code in ${SCAN_CODES[$name]}; do
            echo "k $code"
        done
    done
}

# send FORMAT: the PC sends what printf makes of it.
send() {
    printf '%b' "$1" | od -An -v -tx1 -w1 | sed 's/^/s/'
}

frames() {
    printf 'w %x\n' "$1"
}

press_reset() {
    echo "r 10"
}

# Icarus is slow, so CI plays only the brief sessions. The whole ones begin with them.

brief_VGASim() {
    frames 1
}

whole_VGASim() {
    brief_VGASim
    frames 2
    press_reset
    frames 2
}

brief_xterm() {
    keys c space 1 / 7 enter up left 2 enter i enter
    frames 2
}

whole_xterm() {
    brief_xterm
    keys q t enter
    frames 2
    keys space q c tab enter 9 . 2 times - 7 7 backspace enter 1 / / enter q h enter
    frames 2
    keys g enter
    for _ in {1..7}; do
        frames 1
        keys space
    done
    keys q m enter
    frames 4
    press_reset
    frames 2
}

brief_xterm_serial() {
    send '\e[1;31ma\e[4;48;5;99m中\e[m\r\e[@\e(0q\t\e[6n'
    keys c up
    frames 1
}

whole_xterm_serial() {
    brief_xterm_serial
    send '\e(B\e#8\e[3;9r\e[9;70H\e[38;2;200;90;10;9m滚动 scrolls here\n\n\e[2L\e[5P\e[c\e[18t'
    frames 2
    # shellcheck disable=SC2016 # the dollars belong to the sequences
    send '\e[r\e[3S\e[?69h\e[5;20s\e[2S\e[2 @\e[?69l\e[1;1;3;9;1;5;5$v\e[42;2;2;3;3$x\e[?1K'
    keys scroll-lock up
    frames 2
    keys scroll-lock
    send '\e[?1049h\e[44m\e[2J\e[5;7mé\xff─\e[20b\e[4 q\e[?5h'
    keys 1 enter left
    frames 2
    send '\e[?1049l\e[?5l\e[1K'
    frames 2
    press_reset
    frames 2
}

# under_icarus TOP: plays $scratch/session.txt to the RTL, in four states.
# shellcheck disable=SC2154 # check.sh sets scratch
under_icarus() {
    build_for_icarus session -Psession.TOP="\"$1\"" tb/tests/synth/session.v
    (cd "$scratch" && vvp -n bench)
}

# expect_played FILE: the session ran to its end, and something was on the screen.
expect_played() {
    expect_in "$1" "the session is over"
    grep -q ': [1-9][0-9]* pixels lit' "$1" || fail "the screen stayed black"
}
