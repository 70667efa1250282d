#!/usr/bin/env bash
# debian_13_test.sh TARGET...: a newcomer's `make sim` in a new Debian 13 root that has only make and
# git, and then those targets. What they print is kept in build/logs/debian-13/.
. tb/tests/check.sh
. tb/tests/install/root.sh

targets=("$@")
logs=$BUILD/logs/debian-13

print_session() {
    cat <<SESSION
tar -C /root -xf /mnt/xterminal.tar.gz && cd /root/xterminal && mkdir /mnt/logs || exit
make sim ARGS='--headless --type "c 1+2*3<Enter>" --text' >/mnt/logs/sim.log 2>&1
echo \$? >/mnt/logs/sim.status
make -k ${targets[*]} >/mnt/logs/tests.log 2>&1
echo \$? >/mnt/logs/tests.status
SESSION
}

the_root_is_made() {
    rm -rf "$logs"
    mkdir -p "$logs" "$scratch/mnt"
    BUILD=$BUILD scripts/dist.sh "$scratch/mnt/xterminal.tar.gz"
    print_session >"$scratch/mnt/session"
    # Manuals only take time to unpack.
    with_new_root trixie --include=make,git --dpkgopt='path-exclude=/usr/share/'{doc,man,locale}'/*' \
        --customize-hook="copy-in $scratch/mnt /" "$(session_hook 'sh /mnt/session')" \
        --customize-hook="sync-out /mnt/logs $scratch"
    cp "$scratch"/*.{log,status} "$logs"
}

# expect_success STEP: shows the end of its output if it failed.
expect_success() {
    [[ $(<"$logs/$1.status") == 0 ]] || fail "$(grep -v '^  compile' "$logs/$1.log" | tail -n 45)"
}

make_sim_runs_on_the_fast_path() {
    expect_success sim
    grep -q '= 7' "$logs/sim.log" || fail "the screen has no result; see $logs/sim.log"
    if grep -E 'no (fast path|idle states)' "$logs/sim.log"; then fail "see $logs/sim.log"; fi
}

the_tests_pass() {
    expect_success tests
    [[ $(grep -cE '^[1-9][0-9]* passed, 0 failed$' "$logs/tests.log") == "${#targets[@]}" ]] ||
        fail "not every target has its sum in $logs/tests.log"
}

no_compiler_warns() {
    expect_in "$logs/sim.log" '  compile  '
    if grep -h ': warning: ' "$logs"/{sim,tests}.log | grep -v '^update-alternatives\|^dpkg'; then
        fail "see $logs"
    fi
}

run_tests the_root_is_made make_sim_runs_on_the_fast_path the_tests_pass no_compiler_warns
