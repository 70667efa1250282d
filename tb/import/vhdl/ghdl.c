#include "import/vhdl/ghdl.h"

#include "base/cache.h"
#include "base/files.h"
#include "base/process.h"
#include "import/vhdl/ghdl_bugs.h"

#include <string.h>

// -de keeps an index that varies as one gate, where a chip needs a tree of them.
#define OPTIONS                                                                  \
    "ghdl --synth -fsynopsys -fexplicit --latches --no-formal -de -Wno-binding " \
    "-fno-caret-diagnostics -fno-color-diagnostics"

enum {
    LONGEST_RUN = 120, // seconds
    MOST_TRIES = 64,
};

struct run {
    const char *output, *log;
    const char *complaint; // the first error, or NULL
    struct place place;
};

struct ghdl start_ghdl(const struct request *request)
{
    struct ghdl ghdl = {.folder = in_folder(request, "ghdl")};
    make_folder(ghdl.folder);
    APPEND(ghdl.used, text_of("%s/version", ghdl.folder));
    if (!install_packages(request->home, "ghdl") ||
        !run_tool((struct tool){words_of("ghdl --version"), .log = ghdl.used.at[0]}))
        refuse("%s has VHDL, which needs GHDL", request->design);
    ghdl.version = read_own_text(ghdl.used.at[0]);

    // GHDL goes as deep as a design's longest chain of logic.
    raise_stack_limit((size_t)1024 * MIB);
    return ghdl;
}

void forget_other_runs(const struct ghdl *ghdl)
{
    const texts there = files_in(ghdl->folder, "*");
    EACH (path, there)
        if (!has_text(ghdl->used, *path))
            remove_tree(*path);
}

static void find_complaint(struct run *run, texts paths)
{
    for (char *rest = text_of("%s", run->log), *line;
         !run->complaint && (line = strsep(&rest, "\n"));) {
        const char *message = strstr(line, ": ");
        if (!message || strstr(line, ":warning:") || strstr(line, ":note:") ||
            strstr(line, "(report "))
            continue;
        if (strstr(line, ".vhd:") || starts_with(line, "ghdl") || *line == '/') {
            run->complaint = message + 2;
            // An internal error has its place at its end.
            const bool is_internal = strstr(line, "cannot handle") && strrchr(line, '(');
            run->place = place_in(is_internal ? strrchr(line, '(') + 1 : line, paths);
        }
    }
    if (!run->complaint)
        run->complaint = "";
}

static struct run run_once(struct ghdl *ghdl, const struct synthesis *synthesis,
                           const struct copies *copies, const char *options)
{
    struct tool tool = {words_of(text_of(OPTIONS " %s", options)), .seconds = LONGEST_RUN};
    const char *key = ghdl->version;
    EACH (file, copies->files) {
        key = fingerprint(text_of("%s %s %s", key, file->name, file->text), (texts){0});
        if (has_extension(file->name, "vhd"))
            APPEND(tool.arguments, file->name);
    }
    ADD_ARGUMENTS(&tool.arguments, "-e", copies->top);
    key = fingerprint(text_of("%s %s", key, joined(tool.arguments, " ")), (texts){0});
    tool.folder = text_of("%s/%s", ghdl->folder, key);
    tool.log = text_of("%s/ghdl.log", tool.folder);
    tool.output = text_of("%s/ghdl.out", tool.folder);
    APPEND(ghdl->used, tool.folder);

    const char *stamp = text_of("%s/ghdl.end", tool.folder);
    if (!is_file(stamp)) {
        if (!has_text(ghdl->noted, text_of("run %s", synthesis->name)))
            progress("ghdl", synthesis->entity->name->text);
        APPEND(ghdl->noted, text_of("run %s", synthesis->name));
        make_folder(tool.folder);
        EACH (file, copies->files)
            write_text(text_of("%s/%s", tool.folder, file->name), file->text);
        // A run that was cut short has no error to show, and is tried again next time.
        const bool is_good = run_tool(tool);
        struct run failure = {.log = read_own_text(tool.log)};
        find_complaint(&failure, copies->paths);
        if (is_good || *failure.complaint)
            write_text(stamp, is_good ? "good" : "bad");
    }
    struct run run = {.output = read_own_text(tool.output), .log = read_own_text(tool.log)};
    if (!is_fresh(stamp, "good"))
        find_complaint(&run, copies->paths);
    return run;
}

// IIR_KIND_SLICE_NAME becomes " (slice name)".
static const char *subject_of(const char *complaint)
{
    const char *start = strstr(complaint, "IIR_");
    start = start ? strchr(start + strlen("IIR_"), '_') : NULL;
    if (!start)
        return "";
    char *words = text_of(" (%.*s)", (int)strcspn(start + 1, " "), lower_case(start + 1));
    for (char *at = words; (at = strchr(at, '_'));)
        *at = ' ';
    return words;
}

static noreturn void explain(const struct synthesis *synthesis, const struct run *run)
{
    const struct place place =
        line_of(run->place.path ? run->place : synthesis->entity->name->place);
    if (!*run->complaint)
        refuse_in(place, "GHDL %s on %s or what it holds, and names no cause",
                  strstr(run->log, "GHDL Bug") ? "failed" : "ran out of time or memory",
                  synthesis->entity->name->text);
    if (strstr(run->complaint, "unhandled") || strstr(run->complaint, "cannot handle"))
        refuse_in(place, "GHDL cannot synthesise something on this line, though Vivado may%s",
                  subject_of(run->complaint));
    refuse_in(place, "%s", run->complaint);
}

// Bugs of some GHDLs that do not show in a design's netlist. A small design of ours shows them.
struct bugs {
    bool loses_constants;   // see probes.c
    bool swaps_subtraction; // in its own numeric_std's `integer - signed`
};

#define TEST_ENTITY "board_faults"
static const char TEST_DESIGN[] =
    "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
    "entity " TEST_ENTITY " is port (\n"
    "    s : in signed(3 downto 0);\n"
    "    wide : out std_logic_vector(63 downto 0);\n"
    "    difference : out signed(3 downto 0));\n"
    "end;\n"
    "architecture rtl of " TEST_ENTITY " is begin\n"
    "    wide <= x\"8000000100000000\";\n"
    "    difference <= 5 - s;\n"
    "end;\n";

// What cannot be recognised counts as a bug.
static struct bugs find_bugs(struct ghdl *ghdl, const struct synthesis *synthesis)
{
    struct copies copies = {.top = TEST_ENTITY};
    APPEND(copies.files, (struct data_file){"faults.vhd", TEST_DESIGN});
    const struct run run = run_once(ghdl, synthesis, &copies, "--out=dump");
    if (run.complaint)
        refuse("this GHDL cannot synthesise a small test design: %s",
               *run.complaint ? run.complaint : "it names no cause");
    const struct circuit *circuit = read_netlist(run.output, copies.paths).at[0];
    const struct net *wide = input_of(circuit->self, 0), *difference = input_of(circuit->self, 1);
    const char *bits = wide ? constant_bits(wide) : NULL;
    return (struct bugs){
        .loses_constants = !bits || !strchr(bits, '1'),
        .swaps_subtraction = !difference || !is_gate(difference->gate, "$sub") ||
                             input_of(difference->gate, 1)->gate != circuit->self,
    };
}

static bool has_generics_for_boxes(circuits list)
{
    EACH (circuit, list)
        if (!(*circuit)->self && (*circuit)->generics.count)
            return true;
    return false;
}

static const char *options_for(const struct fallbacks *fallbacks, const char *standard,
                               const char *format)
{
    // --std would undo a -frelaxed before it.
    return text_of("%s -frelaxed %s --out=%s", standard, fallbacks->no_memories ? "-dm2" : "",
                   format);
}

static void take_netlist(struct ghdl *ghdl, struct synthesis *synthesis, texts generics,
                         struct fallbacks *fallbacks, const char *standard, circuits list)
{
    if (find_bugs(ghdl, synthesis).loses_constants)
        fallbacks->suspects = find_suspects(list);
    gates unknown = unknown_signals(list);
    EACH (signal, unknown)
        APPEND(fallbacks->latches, lower_case((*signal)->name));
    fallbacks->no_memories |= has_doubtful_address(list);
    // Where nothing has changed, this is the run before.
    const struct copies copies = make_copies(ghdl, synthesis, generics, fallbacks);
    const struct run run =
        run_once(ghdl, synthesis, &copies, options_for(fallbacks, standard, "dump"));
    if (run.complaint)
        explain(synthesis, &run);
    list = read_netlist(run.output, copies.paths);
    refuse_logic_index(list, copies.units);
    refuse_unequal_comparison(list, run.log, copies.units);
    restore_constants(list);
    restore_unassigned_parts(list, run.log, copies.paths);
    unknown = unknown_signals(list);
    EACH (signal, unknown)
        if ((*signal)->place.path)
            note_in((*signal)->place,
                    "GHDL leaves what is declared here unknown, so it is 0. If it is meant to hold "
                    "its value with no clock, make it a signal of the architecture");
    drop_dummy_cases(list);
    synthesis->circuits = list;
    if (has_generics_for_boxes(list))
        synthesis->raw_vhdl =
            run_once(ghdl, synthesis, &copies, options_for(fallbacks, standard, "raw-vhdl")).output;
}

// Repairs what it can. Gives the last run.
static struct run try_standard(struct ghdl *ghdl, struct synthesis *synthesis, texts generics,
                               struct fallbacks fallbacks, const char *standard)
{
    for (int tries = 0;; tries++) {
        const struct copies copies = make_copies(ghdl, synthesis, generics, &fallbacks);
        const struct run run =
            run_once(ghdl, synthesis, &copies, options_for(&fallbacks, standard, "dump"));
        if (run.complaint && strstr(run.log, "GHDL Bug") && avoid_crash(&fallbacks, run.log))
            continue;
        if (!run.complaint)
            take_netlist(ghdl, synthesis, generics, &fallbacks, standard,
                         read_netlist(run.output, copies.paths));
        else if (!*run.complaint && !strstr(run.log, "GHDL Bug"))
            explain(synthesis, &run);
        if (!run.complaint || tries >= MOST_TRIES ||
            !find_fallback(&fallbacks, copies.units, run.complaint,
                           token_at(copies.units, run.place)))
            return run;
    }
}

// A folder does not say which VHDL it is in, so 2008 is tried where 1993 fails.
static struct run try_standards(struct ghdl *ghdl, struct synthesis *synthesis, texts generics,
                                struct fallbacks fallbacks)
{
    const struct run old = try_standard(ghdl, synthesis, generics, fallbacks, "--std=93c");
    if (!old.complaint)
        return old;
    const struct run new = try_standard(ghdl, synthesis, generics, fallbacks, "--std=08");
    // If 2008 has nothing against the line that 1993 stopped at, the file is meant as that.
    return !new.complaint || (*new.complaint &&new.place.line != old.place.line) ? new : old;
}

void run_ghdl(struct ghdl *ghdl, struct synthesis *synthesis, texts generics)
{
    const struct run ours = try_standards(ghdl, synthesis, generics, (struct fallbacks){0});
    if (!ours.complaint)
        return;
    const struct run real =
        try_standards(ghdl, synthesis, generics, (struct fallbacks){.real_packages = true});
    if (real.complaint)
        explain(synthesis, strstr(real.complaint, "_IEEE_") && ours.place.path ? &ours : &real);
    if (find_bugs(ghdl, synthesis).swaps_subtraction)
        note_in(line_of(ours.place.path ? ours.place : synthesis->entity->name->place),
                "this needs GHDL's own IEEE packages, which in this version swap the sides of "
                "`integer - signed`; if the design has that, convert the integer to signed first");
}
