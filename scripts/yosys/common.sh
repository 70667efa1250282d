# shellcheck shell=bash
# What the Yosys scripts share. They start in the project's root, and read TOP, MODE and the other
# parameters from the environment.
set -euo pipefail
shopt -s nullglob globstar
export LC_ALL=C

BUILD=${BUILD:-build}
RTL=${RTL:-rtl}
MEM_DIR=${MEM_DIR:-mem}

die() {
    printf '%s\n' "$*" >&2
    exit 1
}

# enter FOLDER: makes it afresh and works in it. Yosys cannot take every path with a space, and
# looks for memory files where it runs, so all that it reads is linked in under a plain name.
enter() {
    rm -rf "$1"
    mkdir -p "$1"
    ln -s "$(realpath "$RTL")" "$1/rtl"
    ln -s "$PWD/tb" "$PWD/scripts" "$(realpath "$MEM_DIR")"/*.mem "$1"
    cd "$1"
}

# Leaves memories without contents, for runs that do not look at them.
blank_memory_files() {
    local file
    for file in *.mem; do
        rm "$file"
        : >"$file"
    done
}

# Yosys takes minutes over large contents, which sit in block RAM and change no figure. Two words
# stand for them, so that no bit is constant and drops out.
shorten_large_memory_files() {
    local file
    for file in *.mem; do
        (($(wc -l <"$file") >= 4096)) || continue
        rm "$file"
        printf '0\nffffffffffffffff\n' >"$file"
    done
}

read_rtl() {
    local folders=(rtl/**/) files=(rtl/**/*.v)
    echo "read_verilog -defer ${folders[*]/#/-I} ${files[*]}"
}

# A Verilog string as the number that it is, so that the user's text stays text.
string_literal() {
    echo "$((8 * ${#1}))'h$(printf '%s' "$1" | od -An -v -tx1 | tr -d ' \n')"
}

elaborate_top() {
    local name names=(MODE) settings=""
    [[ $TOP != xterm ]] || names+=(STUDENT_ID STUDENT_NAME DATE)
    [[ $TOP == VGASim ]] || names+=(NUM_LOCK)
    for name in "${names[@]}"; do
        [[ -z ${!name:-} ]] || settings+=" -chparam $name $(string_literal "${!name}")"
    done
    [[ $TOP != xterm_serial || -z ${BAUD:-} ]] || settings+=" -chparam BAUD $BAUD"
    echo "hierarchy -check -top $TOP$settings"
}

# The top as one module. The stand-ins pass the clock through, for `sta` cannot follow an MMCM.
flatten_top() {
    read_rtl
    echo "read_verilog -defer scripts/yosys/plain_clock.v"
    elaborate_top
    echo "flatten; hierarchy -top $TOP"
}

synthesise_up_to_memories() {
    flatten_top
    # shellcheck disable=SC2016 # Yosys's names for its cells
    echo 'dump -o memories.txt m:* t:$meminit*; proc; opt_expr; opt_clean; dump -o reads.txt t:$memrd*'
    echo 'setattr -set rom_style "logic" a:rom_style=distributed' # Yosys's word for it
    echo "synth_xilinx -flatten -top $TOP -run :map_memory"
}

# Runs the commands on standard input, into yosys.log. Where tcmalloc is installed, it saves a sixth of the time.
run_yosys() {
    local tcmalloc=/usr/lib/$HOSTTYPE-linux-gnu/libtcmalloc_minimal.so.4 preload=${LD_PRELOAD:-}
    [[ ! -e $tcmalloc ]] || preload=${preload:-$tcmalloc}
    cat >commands.ys
    LD_PRELOAD=$preload yosys -d commands.ys >yosys.log 2>&1 ||
        die "$(grep -m 1 ERROR yosys.log || tail -n 1 yosys.log)"
}
