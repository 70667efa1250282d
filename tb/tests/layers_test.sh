#!/usr/bin/env bash
# The check of the layout in `make lint` must find each kind of fault.
source tb/tests/check.sh

# put PATH LINE...: writes a file of a small tree that starts with no fault.
put() {
    local path=$scratch/tree/$1
    mkdir -p "${path%/*}" "$scratch/tree/scripts"
    printf '%s\n' "${@:2}" >"$path"
}

expect_fault() {
    expect_error 1 "$1" scripts/lint_layers.sh "$scratch/tree"
}

includes_of_the_same_and_earlier_layers_pass() {
    put tb/base/list.h '// Lists.' '#ifndef BASE_LIST_H' '#include <sys/types.h>' '#ifndef NDEBUG'
    put tb/model/model.h '#ifndef MODEL_MODEL_H' '#include "base/list.h"' '#ifndef NDEBUG'
    put tb/model/model.cpp '#include "model/model.h"' '#include "Vboard.h"' '// #include "sim/a.h"'
    put tb/tests/a.c '#include "bench/a.h"' '#include "tools/a.h"'
    put tb/bench/a.c '#include "tests/check.h"'
    put scripts/setup.sh ''
    expect_status 0 scripts/lint_layers.sh "$scratch/tree"
}

an_include_of_a_later_layer_is_found() {
    put tb/model/deep/model.cpp '#include "base/list.h"' '#include "devices/board.h"'
    expect_fault "tb/model/deep/model.cpp:2: model must not include devices/board.h"
    put tb/model/deep/model.cpp '#  include <tests/check.h>'
    expect_fault "model must not include tests/check.h"
}

a_relative_include_is_found() {
    put tb/base/list.c '#include "../sim/status.h"'
    expect_fault "tb/base/list.c:1: give the path of ../sim/status.h from tb/"
}

a_folder_that_is_no_layer_is_found() {
    put tb/extra/a.c '#include "base/list.h"'
    expect_fault "tb/extra/a.c: this is in no layer"
}

a_guard_that_is_used_twice_is_found() {
    put tb/base/table.h '#ifndef TABLE_H'
    put tb/boards/table.h '// Boards.' '' '#ifndef TABLE_H'
    expect_fault "tb/boards/table.h:3: the include guard TABLE_H is also that of tb/base/table.h"
}

c_under_scripts_is_found() {
    put tb/base/list.c '// Lists.'
    put scripts/convert/main.c '// The converter.'
    expect_fault "scripts/convert/main.c: scripts/ is for make, shell and Tcl"
}

run_tests includes_of_the_same_and_earlier_layers_pass an_include_of_a_later_layer_is_found \
    a_relative_include_is_found a_folder_that_is_no_layer_is_found \
    a_guard_that_is_used_twice_is_found c_under_scripts_is_found
