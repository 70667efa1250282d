#!/usr/bin/env bash
# lint_layers.sh [ROOT]: checks the layout of the C code. Includes go one way through the layers of
# tb/, no include guard is used twice, and scripts/ holds no C. Prints a line for each fault.
set -euo pipefail
cd "${1:-.}"

# Each may include from itself and from those before it. Folders with a comma between them are equals.
LAYERS='base formats boards verilator import model devices sim tools tests,bench'

c_files_in() {
    find "$1" -type f \( -name '*.[ch]' -o -name '*.[ch]pp' -o -name '*.cc' \) | sort
}

check_includes() {
    awk -v layers="$LAYERS" '
        BEGIN {
            for (i = split(layers, names, " "); i > 0; i--)
                for (j = split(names[i], equals, ","); j > 0; j--)
                    rank[equals[j]] = i
        }
        FNR == 1 {
            split(FILENAME, steps, "/")
            own = steps[2]
            if (!(own in rank))
                print FILENAME ": this is in no layer; the layers are " layers
        }
        /^[ \t]*#[ \t]*include[ \t]*["<]/ && own in rank {
            split($0, quoted, /["<>]/)
            split(quoted[2], steps, "/")
            if (quoted[2] ~ /(^|\/)\.\.?\//)
                print FILENAME ":" FNR ": give the path of " quoted[2] " from tb/"
            else if (steps[1] in rank && rank[steps[1]] > rank[own])
                print FILENAME ":" FNR ": " own " must not include " quoted[2] ", which is in a later layer"
        }' "$@"
}

# A guard is an #ifndef on the first line of a header that is no comment.
check_guards() {
    awk '
        FNR == 1 { at_start = FILENAME ~ /\.h(pp)?$/ }
        !at_start || !NF || /^\/\// { next }
        { at_start = 0 }
        $1 == "#ifndef" {
            if ($2 in owner)
                print FILENAME ":" FNR ": the include guard " $2 " is also that of " owner[$2]
            owner[$2] = FILENAME
        }' "$@"
}

mapfile -t files < <(c_files_in tb)
faults=$(
    check_includes "${files[@]}" </dev/null &&
        check_guards "${files[@]}" </dev/null &&
        c_files_in scripts | sed 's|$|: scripts/ is for make, shell and Tcl; move this to tb/|'
)
if [[ $faults ]]; then
    printf '%s\n' "$faults" >&2
    exit 1
fi
