# shellcheck shell=bash
# The scenes that speed is measured in, and callgrind's count of a run. The caller sets `work` to a
# folder for what they leave.
# shellcheck disable=SC2154

under=() # what runs the simulator, if anything

# simulate PROGRAM STEP...: the reports go to $work/report.
simulate() {
    "${under[@]}" "$1" --headless --mem mem "${@:2}" >"$work/report"
}

# reported LABEL FIELD: that field of each report's line with that label.
reported() {
    awk -v label="$1:" -v field="$2" '$1 == label { print $field }' "$work/report"
}

# play PROGRAM SCENE FRAMES: the first report ends the set-up, and the second covers the scene.
play() {
    local before=(--frames 2) during=(--frames "$3") line keys=
    case $2 in
    typing)
        for ((line = 0; line * 6 < $3; line++)); do keys+='c (12.5+3)*4/7<Left><BS>9<Enter>'; done
        during=(--type "$keys")
        ;;
    scrolling)
        printf 'Line %04d: the quick brown fox jumps over the lazy dog, and back over it again\n' \
            $(seq $((($3 + 4) * 63))) >"$work/text"
        before+=(--command "cat '$work/text'")
        ;;
    graphics | image | matrix) before+=(--type "$2<Enter>") ;;
    esac
    simulate "$1" "${before[@]}" --report "${during[@]}" --report
}

# instructions PROGRAM SCENE: a pixel, in all threads. Each report opens a file, for the peak of
# memory, and there callgrind starts a new count.
instructions() {
    local under=(valgrind -q --tool=callgrind --dump-before='fopen*' --log-file="$work/log"
        --callgrind-out-file="$work/$2.count")
    rm -f "$work/$2".count.*
    play "$1" "$2" 1
    awk -v frames="$(reported speed 11 | tail -n 1)" '$1 == "totals:" { printf "%.0f\n", $2 / (frames * 800 * 525) }' \
        "$(printf '%s\n' "$work/$2".count.* | sort -V | tail -n 1)"
}

# design_instructions PROGRAM SETTLING MEASURED: a pixel, for a program that has tb/bench/pixels.c.
design_instructions() {
    local pixels
    pixels=$(valgrind -q --tool=callgrind --toggle-collect='measured_part*' \
        --callgrind-out-file="$work/counts" "$@")
    echo $(($(sed -n 's/^totals: //p' "$work/counts") / ${pixels% *}))
}
