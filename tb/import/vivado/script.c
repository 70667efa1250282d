// Scripts that make a Vivado project, as write_project_tcl's do, or IP cores.
#include "import/vivado/vivado.h"

#include "formats/encoding/users_text.h"
#include "import/project/paths.h"
#include "import/vivado/sandbox.h"

#include <string.h>

enum {
    MOST_SCRIPTS = 200,
    MOST_STOPS = 3, // each costs seconds
};

struct reading {
    const char *home;
    const struct project *project;
    bool wants_manifest;
    struct scripts found;
    int scripts, stops;

    // Of the script at hand.
    const char *path;
    struct manifest manifest;
    size_t first_core;
};

// A script may name a file by the place that Vivado copies it to, so only its base name counts.
static void set_file_property(struct manifest *manifest, const struct fact *fact)
{
    const char *pattern = base_name(fact->words[0]), *name = fact->words[1];
    const char *value = fact->words[2];
    const bool by_ending = pattern[0] == '*';
    EACH (file, manifest->files) {
        if (strcmp(base_name(file->path), pattern + by_ending) != 0 &&
            !(by_ending && pattern[1] == '.' && has_extension(file->path, pattern + 2)))
            continue;
        if (strcmp(name, "file_type") == 0)
            file->type = value;
        else if (strcmp(name, "library") == 0)
            file->library = value;
        else if (strcmp(name, "is_global_include") == 0)
            file->global = is_true(value);
        else if (strcmp(name, "is_enabled") == 0 ||
                 (strcmp(name, "used_in_synthesis") == 0 && !file->constraints))
            file->unused |= !is_true(value);
    }
}

static void add_to_manifest(struct reading *reading, const struct fact *fact)
{
    struct manifest *manifest = &reading->manifest;
    const char *word = fact->words[0];
    if (is_fact(fact, "top"))
        manifest->top = word;
    else if (is_fact(fact, "part") && *word)
        manifest->part = word;
    else if (is_fact(fact, "define"))
        APPEND(manifest->defines, word);
    else if (is_fact(fact, "generic") && strchr(word, '='))
        APPEND(manifest->parameters, word);
    else if (is_fact(fact, "property"))
        set_file_property(manifest, fact);
    else if (is_fact(fact, "file"))
        add_listed_file(manifest, reading->project,
                        (struct listed_file){
                            .path = word,
                            .type = "",
                            .library = "",
                            .constraints = has_extension(word, "xdc") ||
                                           strcmp(fact->words[1], "constraints") == 0,
                            .unused = strcmp(fact->words[1], "simulation") == 0,
                        });
}

// The script's last core of that name, or of any name.
static struct core *last_core(struct reading *reading, const char *name)
{
    for (size_t i = reading->found.cores.count; i-- > reading->first_core;)
        if (!name || strcmp(reading->found.cores.at[i].name, name) == 0)
            return &reading->found.cores.at[i];
    return NULL;
}

// A core whose settings may be incomplete must not run on its defaults.
static void take_fault(struct reading *reading, const struct fact *fact)
{
    const char *command = fact->words[1];
    const bool stopped = is_fact(fact, "stop");
    struct core *core = last_core(reading, NULL);
    const bool cut_short = core && core->place.line == fact->place.line;
    if (core && !core->problem && (stopped || cut_short || strcasestr(command, "CONFIG.")))
        core->problem = text_of("%s: %s (so the settings of %s are not known)",
                                place_text(fact->place), fact->words[0], core->name);
    else if (stopped || strstr(command, "create_ip"))
        note_in(fact->place, "%s", fact->words[0]);
    reading->stops += stopped;
    reading->manifest.partial = true;
}

static void take_fact(struct reading *reading, const struct fact *fact)
{
    const char *const *words = fact->words;
    if (is_fact(fact, "core")) {
        APPEND(reading->found.cores, {.name = words[0], .kind = words[1], .place = fact->place});
    } else if (is_fact(fact, "block-design")) {
        APPEND(reading->found.cores, block_design(words[0], fact->place));
    } else if (is_fact(fact, "setting")) {
        struct core *core = last_core(reading, words[0]);
        if (core)
            APPEND(core->settings, {words[1], words[2], fact->place});
    } else if (is_fact(fact, "fault") || is_fact(fact, "stop")) {
        take_fault(reading, fact);
    } else if (reading->wants_manifest) {
        add_to_manifest(reading, fact);
    }
}

static bool makes_project(const char *text)
{
    return strstr(text, "create_project") || strstr(text, "synth_design");
}

static bool is_better(const struct manifest *manifest, const struct manifest *other)
{
    return (manifest->files.count && !other->files.count) || (*manifest->part && !*other->path);
}

static void read_script(void *argument)
{
    struct reading *reading = argument;
    const char *text = read_users_text(reading->path);
    if (strstr(text, "PACKAGE_PIN"))
        APPEND(reading->found.constraints, reading->path);
    const bool has_manifest = reading->wants_manifest && makes_project(text);
    if (!has_manifest && !strstr(text, "create_ip") && !strstr(text, "create_bd_design"))
        return;

    reading->scripts++;
    reading->manifest = empty_manifest(reading->path);
    reading->first_core = reading->found.cores.count;
    const facts said = run_tcl(reading->home, reading->project, reading->path);
    EACH (fact, said)
        take_fact(reading, fact);
    if (has_manifest && is_better(&reading->manifest, &reading->found.manifest))
        reading->found.manifest = reading->manifest;
}

struct scripts read_scripts(const char *home, const struct project *project, bool wants_manifest)
{
    struct reading reading = {.home = home,
                              .project = project,
                              .wants_manifest = wants_manifest,
                              .found.manifest = empty_manifest("")};
    EACH (path, project->files) {
        if (!has_extension(*path, "tcl") || is_generated(path_within(project->folder, *path)))
            continue;
        if (reading.scripts == MOST_SCRIPTS || reading.stops == MOST_STOPS) {
            note_in(whole_file(*path), "this script and those after it were not read");
            break;
        }
        reading.path = *path;
        const char *problem = try_step(read_script, &reading);
        if (problem)
            note("note: a script was passed over: %s", problem);
    }
    return reading.found;
}
