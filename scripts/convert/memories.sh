#!/usr/bin/env bash
# memories.sh own FOLDER:      the committed memory files, with the user's variables applied
# memories.sh defaults FOLDER: the committed files themselves, made again from mem/sources
# FOLDER changes only when every conversion has worked, and then only in the files that differ.
set -euo pipefail

LC_ALL=C # names are bytes, in whatever encoding
BUILD=${BUILD:-build}
SOURCES=mem/sources
DEFAULT_BANNER=野火科技

die() {
    printf '%s\n' "${*//[[:cntrl:]]/?}" >&2
    exit 1
}

convert() {
    "$BUILD/convert" -o "$draft/" "$@" || exit
}

# The shell leaves a ~ alone within quotes.
expand_home() {
    path=$1
    [[ $path != \~/* || -e $path ]] || path=$HOME/${path:2}
}

# Sets `path` to the first file that a list names, and `rest` to what follows. A name may hold
# spaces, so it is the longest start of the list that exists; or it stands in quotes.
take_path() {
    local list=$1 name=$1 quoted='^("[^"]+"|'"'[^']+'"')([[:space:]].*)?$'
    until expand_home "$name" && [[ -f $path || $name != *[[:space:]]* ]]; do
        name=${name%[[:space:]]*}
    done
    if [[ ! -f $path ]]; then
        if [[ $list =~ $quoted ]]; then
            name=${BASH_REMATCH[1]}
            expand_home "${name:1:-1}"
        else # for the message: up to the first word with an ending
            [[ $list =~ ^([^[:space:].]*[[:space:]]+)*[^[:space:]]* ]]
            name=${BASH_REMATCH[0]}
            expand_home "$name"
        fi
    fi
    rest=${list:${#name}}
}

convert_pictures() {
    local rest=$IMAGE path paths=() options=()
    [[ -z $ORDER ]] || options+=("--order=$ORDER")
    [[ -z $IMAGE_SIZE ]] || options+=("--size=$IMAGE_SIZE")
    [[ -z $IMAGE_BITS ]] || options+=("--bits=$IMAGE_BITS")
    [[ -z $IMAGE_PALETTE ]] || { expand_home "$IMAGE_PALETTE" && options+=("--palette=$path"); }
    while [[ $rest =~ ^[[:space:]]*([^[:space:]].*) ]]; do
        take_path "${BASH_REMATCH[1]}"
        paths+=("$path")
    done
    ((${#paths[@]} >= 1 && ${#paths[@]} <= 4)) || die "IMAGE names ${#paths[@]} files; give one to four"
    convert picture "${options[@]}" -- "${paths[@]}"
}

# convert_text FILE OPTION...
convert_text() {
    convert text --strings "$SOURCES/strings.table" "${@:2}" -- "$1"
}

# The converter is built only where files.mk finds a variable that needs it.
make_own() {
    local path name options=()
    cp mem/*.mem "$draft"
    [[ ${ORDER,,} =~ ^(rows|columns)?$ ]] || die "ORDER is \"$ORDER\"; choose rows or columns"
    [[ -z $IMAGE ]] || convert_pictures
    [[ -z $BANNER ]] || convert banner -- "$BANNER"

    [[ -z $FONT ]] || { expand_home "$FONT" && options+=("--font=$path"); }
    [[ -z $CJK_FONT ]] || { expand_home "$CJK_FONT" && options+=("--cjk-font=$path"); }
    [[ -z $FONT || -z $FONT_LAYOUT ]] || options+=("--font-layout=$FONT_LAYOUT")
    [[ -z $CJK_FONT || -z $CJK_FONT_LAYOUT ]] || options+=("--cjk-font-layout=$CJK_FONT_LAYOUT")
    # The text's conversion, below, prints the same notes.
    ((${#options[@]} == 0)) || convert serial "${options[@]}" >/dev/null

    for name in STUDENT_ID STUDENT_NAME DATE; do
        [[ ${!name} != *[![:ascii:]]* ]] || options+=("--label=$name=${!name}")
    done
    if [[ -n $TEXT ]]; then
        expand_home "$TEXT"
        convert_text "$path" ${ENCODING:+"--encoding=$ENCODING"} "${options[@]}"
    elif ((${#options[@]})); then
        convert_text "$SOURCES/about.txt" --quiet-fonts "${options[@]}"
    fi
}

make_defaults() {
    convert table "$SOURCES"/*.table
    convert palette
    convert picture "$SOURCES/photo.png"
    convert banner "$DEFAULT_BANNER"
    convert serial
    convert_text "$SOURCES/about.txt"
}

# What the glyphs and their widths depend on, outside the project.
print_versions() {
    local font
    getconf GNU_LIBC_VERSION || true
    echo "freetype2 $(pkg-config --modversion freetype2)"
    for font in X11/misc/ter-u16n_unicode.pcf.gz ../unifont/unifont.hex truetype/wqy/wqy-microhei.ttc; do
        font=${XTERMINAL_FONTS:-/usr/share/fonts/${font%/*}}/${font##*/}
        echo "${font##*/} $(gzip -cdf "$font" | cksum)"
    done
}

# Gives false if every file was there already.
move_changed_files() {
    local file changed=1
    for file in "$draft"/*.mem; do
        cmp -s "$file" "$folder/${file##*/}" && continue
        mv -f "$file" "$folder" || exit
        changed=0
    done
    return $changed
}

folder=$2
mkdir -p "$BUILD" "$folder"
draft=$(mktemp -d "$BUILD/mem-draft.XXXXXX")
trap 'rm -rf "$draft"' EXIT

if [[ $1 == defaults ]]; then
    make_defaults
    move_changed_files || true
    print_versions >"$folder/versions.txt"
else
    make_own
    if move_changed_files || [[ ! -e $folder/stamp ]]; then
        touch "$folder/stamp"
    fi
fi
