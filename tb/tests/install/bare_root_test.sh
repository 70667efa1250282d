#!/usr/bin/env bash
# bare_root_test.sh MODEL...: installs the package with apt in a new, minimal Debian root, from this
# machine's own package source, and uses it there. It needs root or user namespaces.
# The arguments are as for install_test.sh.
. tb/tests/install/archive.sh
. tb/tests/install/root.sh

models=("$@")

# What a student does there, with nothing recommended installed.
print_session() {
    cat <<'SESSION'
set -eux
cd /home/student
xterminal --headless --type 'c 1+2*3<Enter>' --text | grep '= 7'
echo 'over the wire' >text
xterminal-serial --headless --send text --text | grep 'over the wire'
xterminal-board /mnt/divider --headless --report --screenshot frame.png | grep 'faults: none'
xterminal-board /mnt/divider --headless --frames 1 --trace waves.fst
test -s waves.fst
xterminal-convert picture frame.png -o memories
test -s memories/picture_0.mem
echo 'all has run'
SESSION
}

# shellcheck disable=SC2016 # mmdebstrap expands those
it_runs_in_a_bare_root_and_leaves_nothing_behind() {
    make_deb "${models[@]}"
    mkdir "$scratch/mnt"
    cp "$package" "$scratch/mnt/xterminal.deb"
    cp -r tb/tests/design/divider "$scratch/mnt"
    print_session >"$scratch/mnt/session"

    with_new_root "$(own_release)" \
        --customize-hook="copy-in $scratch/mnt /" \
        --customize-hook='chroot "$1" apt-get install -qy --no-install-recommends /mnt/xterminal.deb' \
        --customize-hook='chroot "$1" useradd -m student && chroot "$1" su student -c "sh /mnt/session"' \
        --customize-hook='chroot "$1" apt-get purge -qy xterminal && ! find "$1/usr" -name "xterminal*" | grep .' \
        2>&1 | tee "$scratch/out"
    grep -qx 'all has run' "$scratch/out"
}

run_tests it_runs_in_a_bare_root_and_leaves_nothing_behind
