#include "import/modules/library.h"

#include "formats/encoding/users_text.h"

#include <string.h>

#define TAKEN_NAMES "board clock_source std process mailbox semaphore TOP"

struct reading {
    const struct source_file *source;
    const struct surroundings *surroundings;
    struct preprocessed text;
    const char *problem; // it could not be read at all
};

const char *free_name(const char *name)
{
    return is_in_list(name, TAKEN_NAMES) ? text_of("%s_", name) : name;
}

const char *users_name(const char *name)
{
    const size_t length = strlen(name);
    const char *shorter =
        length && name[length - 1] == '_' ? text_of("%.*s", (int)length - 1, name) : "";
    return is_in_list(shorter, TAKEN_NAMES) ? shorter : name;
}

units copies_of(const struct library *library, const char *module)
{
    const units *copies = look_up(&library->copies, module);
    return copies ? *copies : (units){0};
}

bool is_spare(const struct library *library, const struct unit *unit)
{
    return look_up(&library->spare, place_of(unit).path);
}

static void add_module(struct library *library, struct unit *module)
{
    units *copies = look_up(&library->copies, module->name);
    if (!copies)
        put(&library->copies, module->name, copies = arena_alloc(1, sizeof *copies));
    // A file may be both a source and included.
    EACH (copy, *copies)
        if (place_of(*copy).line == place_of(module).line &&
            strcmp(place_of(*copy).path, place_of(module).path) == 0)
            return;
    APPEND(*copies, module);
    APPEND(library->modules, module);
}

static void add_name(struct library *library, const char *name, struct unit *declarer)
{
    if (!look_up(&library->declarers, name))
        put(&library->declarers, name, declarer);
}

static void add_declarations(struct library *library, struct unit *unit)
{
    const struct table *symbols = &unit->scope->symbols;
    if (unit->kind == PACKAGE)
        add_name(library, unit->name, unit);
    for (size_t i = 0; i < symbols->room; i++) {
        const struct entry entry = symbols->entries[i];
        if (entry.key && !look_up(&library->everywhere.symbols, entry.key))
            put(&library->everywhere.symbols, entry.key, entry.value);
        if (entry.key && unit->kind == LOOSE_ITEM)
            add_name(library, entry.key, unit);
    }
    if (unit->kind == LOOSE_ITEM && is(unit->span.first, "import"))
        APPEND(library->imports, unit);
}

static void add_tokens(struct library *library, const struct source_file *source, tokens text)
{
    EACH (token, text)
        if (token->kind == NAME)
            token->text = free_name(token->text);
    if (source->spare)
        put(&library->spare, source->path, library);
    const units found = parse_file(text, source->language == SYSTEM_VERILOG, &library->everywhere);
    EACH (unit, found) {
        if ((*unit)->kind == MODULE && *(*unit)->name)
            add_module(library, *unit);
        else if ((*unit)->problem && (*unit)->kind != PACKAGE)
            APPEND(library->broken, *unit);
        else
            add_declarations(library, *unit);
    }
}

void add_verilog(struct library *library, const struct source_file *source, const char *text)
{
    add_tokens(library, source, preprocess(text, source->path, &library->surroundings).tokens);
}

static const char *find_included(const void *project, const char *name, const char *near)
{
    return find_project_file(project, name, near);
}

static void read_source(void *argument)
{
    struct reading *reading = argument;
    const char *path = reading->source->path;
    reading->text = preprocess(read_users_text(path), path, reading->surroundings);
}

static void define_given_macros(struct library *library)
{
    const char *text = "`define SYNTHESIS\n";
    EACH (define, library->project->defines) {
        const size_t length = strcspn(*define, "=");
        text = text_of("%s`define %.*s %s\n", text, (int)length, *define,
                       (*define)[length] ? *define + length + 1 : "");
    }
    struct surroundings *around = &library->surroundings;
    around->given = preprocess(text, library->project->folder, around).macros;
    EACH (source, library->project->sources)
        if (source->global)
            around->given = preprocess(read_users_text(source->path), source->path, around).macros;
}

static bool holds_a_module(tokens text)
{
    EACH (token, text)
        if (token->kind == NAME && strcmp(token->text, "module") == 0)
            return true;
    return false;
}

static bool lacks_one_of(const struct reading *reading, const struct table *macros)
{
    EACH (name, reading->text.lacked)
        if (look_up(macros, *name) && !look_up(&reading->text.macros, *name))
            return true;
    return false;
}

// A file of macros that nothing includes is meant for all. Any other macro is lent where it is
// used.
static void share_macros(struct library *library, struct reading *readings, size_t count)
{
    struct surroundings *around = &library->surroundings;
    texts included = {0};
    for (size_t i = 0; i < count; i++)
        EACH (path, readings[i].text.included)
            add_text_once(&included, *path);
    for (size_t i = 0; i < count; i++) {
        add_macros(&around->spares, &readings[i].text.macros);
        if (!holds_a_module(readings[i].text.tokens) && !readings[i].source->spare &&
            !has_text(included, readings[i].source->path))
            add_macros(&around->given, &readings[i].text.macros);
    }
    for (size_t i = 0; i < count; i++)
        if (lacks_one_of(&readings[i], &around->spares))
            readings[i].problem = try_step(read_source, &readings[i]);
}

struct library *read_library(const struct project *project)
{
    struct library *library = arena_alloc(1, sizeof *library);
    library->project = project;
    library->surroundings = (struct surroundings){.find_file = find_included, .context = project};
    define_given_macros(library);

    LIST_OF(struct reading) readings = {0};
    EACH (source, project->sources)
        if (source->language != VHDL)
            APPEND(readings,
                   (struct reading){.source = source, .surroundings = &library->surroundings});
    EACH (reading, readings)
        reading->problem = try_step(read_source, reading);
    share_macros(library, readings.at, readings.count);
    EACH (reading, readings) {
        if (reading->problem)
            APPEND(library->unread, reading->problem);
        else
            add_tokens(library, reading->source, reading->text.tokens);
    }
    return library;
}
