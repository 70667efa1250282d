# shellcheck shell=bash
# For suites that run make themselves.

# seed_build FOLDER [PATH]...: starts a new build folder with the importer, the harness, Verilator's
# runtime and those paths of $BUILD, so that they are not compiled again.
seed_build() {
    local folder
    rm -rf "$1"
    mkdir -p "$1"
    folder=$(realpath "$1")
    (cd "$BUILD" && cp -a --parents import import.a obj/tb/{base,formats,boards,verilator,import,devices,sim,tools} \
        models/runtime/{verilator,core.o,core.o.parts} "${@:2}" "$folder")
    cp -al "$BUILD/models/runtime/precompiled" "$folder/models/runtime" 2>/dev/null || true # only saves time
}
