# shellcheck shell=bash disable=SC2154 # run_tests sets scratch
# What the tests that work in an unpacked source archive share.
. tb/tests/check.sh
. tb/tests/seed.sh

# Sets `checkout` to a new copy of the project, from `make dist`, under a path that is hard to quote.
unpack() {
    local folder="$scratch/张三's \$labs (2)"
    make BUILD="$BUILD/tests/$(basename "$0" .sh)" dist >"$scratch/made"
    mkdir -p "$folder"
    tar -C "$folder" -xf "$(sed -n 's/^Wrote //p' "$scratch/made")"
    checkout=$folder/xterminal
}

make_there() {
    env -u BUILD make -C "$checkout" "$@"
}

# unpack_built MODEL...: the same, with those models and the programs that need none already built.
unpack_built() {
    unpack
    seed_build "$checkout/build" "$@" convert install/{xterminal-board,xterminal-convert,objects.a}
}

# make_deb MODEL...: sets `package`.
make_deb() {
    unpack_built "$@"
    make_there deb BAUD=3000000 >"$scratch/made"
    # shellcheck disable=SC2034 # it is for the caller
    package=$checkout/$(sed -n 's/^Wrote //p' "$scratch/made")
}
