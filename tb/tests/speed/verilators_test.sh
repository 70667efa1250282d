#!/usr/bin/env bash
# The fast paths on other versions of Verilator, which micromamba gets from conda-forge: the newest, or
# those in VERILATORS, as "5.020 5.032". They must be as fast as on 5.006, and give the same samples.
. tb/tests/check.sh
. tb/tests/seed.sh

read -ra versions <<<"${VERILATORS:-newest}"

passes_on() {
    local folder=$BUILD/verilators/$1 package=verilator
    command -v micromamba >/dev/null || fail "this test needs micromamba, to install Verilator"
    [[ $1 == newest ]] || package+="=$1"
    seed_build "$folder"
    folder=$(realpath "$folder")
    # Its other dependencies are a compiler, Perl and Python, which the system has.
    micromamba create --quiet --yes --prefix "$folder/conda" --override-channels --channel conda-forge \
        --no-deps "$package" libstdcxx libgcc
    "$folder/conda/bin/verilator" --version
    make -k BUILD="$BUILD/verilators/$1" VERILATOR="$folder/conda/bin/verilator" \
        test-instructions test-same-samples test-profiles | grep -vE '^  (compile|verilate|ghdl) '
}

tests=()
for version in "${versions[@]}"; do
    [[ $version =~ ^(newest|[0-9.]+)$ ]] || fail "VERILATORS has \"$version\", which is no version"
    tests+=("the_fast_paths_hold_on_${version//./_}")
    eval "${tests[-1]}() { passes_on $version; }"
done
run_tests "${tests[@]}"
