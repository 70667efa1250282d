#!/usr/bin/env bash
# install.sh install|uninstall: puts the programs under $DESTDIR$PREFIX, or takes them away.
# Each finds its files beside itself, so the installed tree can be moved.
set -euo pipefail
shopt -s nullglob globstar
umask 022

BUILD=${BUILD:-build}
PROGRAMS=(xterminal xterminal-serial xterminal-board xterminal-convert)
# What the importer reads at run time, under its `home`.
IMPORTERS_FILES=(tb/model/**/*.* tb/base/memory.h tb/boards/{*.board,*.h} tb/verilator/{edges.h,idle/tables/*}
    tb/import/**/*.{tcl,vhd,vhdl,v,txt})

die() {
    printf '%s\n' "$*" >&2
    exit 1
}

# Some shells leave the ~ of PREFIX=~/.local alone.
[[ $PREFIX != \~?(/*) ]] || PREFIX=$HOME${PREFIX:1}
[[ -z ${DESTDIR:-} || $PREFIX == ?(/*) ]] || die "PREFIX is \"$PREFIX\"; with DESTDIR it must start with /"
root=$(realpath -ms -- "${DESTDIR:-}$PREFIX/")
root=${root%/}
bin=$root/bin lib=$root/lib/xterminal man=$root/share/man/man1 doc=$root/share/doc/xterminal
list=$lib/installed # of the files, from the root

# Before anything is changed: each folder, or the nearest one above it that exists.
check_writable() {
    local folder
    for folder in "$bin" "$lib" "$man" "$doc"; do
        while [[ $folder && ! -e $folder ]]; do folder=${folder%/*}; done
        [[ -d $folder/ && -w $folder/ ]] ||
            die "cannot write to ${folder:-/}; use sudo, or another place, as in PREFIX=~/.local"
    done
}

# A program's --help, from after its first paragraph.
print_options() {
    "$lib/$1" --help | sed '1,/^$/d'
}

# The options are the program's own list, so the two cannot differ.
print_manual() {
    local options
    options=$(print_options "$1" | sed 's/\\/\\e/g; s/-/\\-/g; s/^/\\\&/')
    sed -e '/^@HELP@$/{r /dev/stdin' -e 'd}' "docs/${1%-serial}.1.in" <<<"$options"
}

# By their versioned names, so that linking a design needs no -dev packages.
print_libraries() {
    pkg-config --libs-only-L sdl2 libpng
    objdump -p "$lib/xterminal" |
        awk '$1 == "NEEDED" && $2 !~ /^(ld-|lib(c|m|gcc_s|stdc\+\+)\.)/ { print "-l:" $2 }'
}

# put MODE FOLDER FILE...: copies the files there, and adds them to the list.
put() {
    install -D -m "$1" -t "$2" "${@:3}"
    local file
    for file in "${@:3}"; do
        remember "$2/${file##*/}"
    done
}

remember() {
    printf '%s\n' "${1#"$root"/}" >>"$list"
}

# put_output FILE COMMAND...
put_output() {
    "${@:2}" >"$1"
    remember "$1"
}

put_importers_files() {
    local file folder
    local -A files_in
    for file in "${IMPORTERS_FILES[@]}"; do
        files_in[${file%/*}]+=" $file"
    done
    for folder in "${!files_in[@]}"; do
        # shellcheck disable=SC2086 # the names are ours, and have no spaces
        put 644 "$lib/$folder" ${files_in[$folder]}
    done
    put 755 "$lib/scripts" scripts/setup.sh
}

install_files() {
    local program
    mkdir -p "$bin" "$lib" "$man"
    put 755 "$lib" "${PROGRAMS[@]/#/$BUILD/install/}"
    put 644 "$lib/mem" "$BUILD"/mem/*.mem
    put 644 "$doc" LICENSE docs/*.md
    put 644 "$doc/images" docs/images/*
    put_importers_files
    # The font for labels stands alone, or a design that lacks its palette.mem would get ours.
    put 644 "$lib/simulator" "$BUILD/install/objects.a" mem/shell_{codes,font_*}.mem
    put_output "$lib/simulator/libraries" print_libraries
    put_output "$lib/simulator/help" print_options xterminal
    for program in "${PROGRAMS[@]}"; do
        ln -sfn "../lib/xterminal/$program" "$bin/$program"
        remember "$bin/$program"
        put_output "$man/$program.1" print_manual "$program"
    done
}

# What someone else has put there stays. Installations from before there was a list have no more
# than the first files named here.
remove_files() {
    local files=()
    [[ ! -f $list ]] || mapfile -t files <"$list"
    rm -f "$bin"/xterminal{,-serial} "$lib"/xterminal{,-serial} "$man"/xterminal{,-serial}.1 \
        "$doc"/{LICENSE,credits.md} "$lib"/mem/*.mem "${files[@]/#/"$root"/}" "$list"
    find "$lib" "$doc" -type d -empty -delete 2>/dev/null || true
}

case $1 in
install)
    check_writable
    [[ ! -f $list ]] || remove_files # the importer would still find a file that has since been dropped
    install_files
    echo "Installed ${PROGRAMS[*]} in $bin"
    ;;
uninstall)
    [[ -d $lib ]] || die "Nothing is installed under ${root:-/}; give the PREFIX that \`make install\` had"
    check_writable
    remove_files
    echo "Removed ${PROGRAMS[*]} from $bin"
    ;;
esac
