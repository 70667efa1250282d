#include "import/modules/hierarchy.h"

#include "base/files.h"
#include "import/modules/library.h"
#include "import/pins/pins.h"
#include "import/verilog/access.h"

#include <string.h>

// The names of the modules that a unit holds. For one that could not be parsed, that is a guess.
static texts modules_in(const struct library *library, const struct unit *unit)
{
    texts names = {0};
    EACH (instance, unit->instances)
        add_text_once(&names, instance->module->text);
    for (struct token *token = unit->span.first + 2; unit->problem && token < unit->span.end;
         token++)
        if (token->kind == NAME && copies_of(library, token->text).count &&
            (token[1].kind == NAME || is(token + 1, "#")))
            add_text_once(&names, token->text);
    return names;
}

static bool is_named(const struct unit *module, const char *name)
{
    return strcmp(users_name(module->name), name) == 0;
}

static void measure(const struct request *request, const struct library *library,
                    const struct unit *module, struct table *seen, struct candidate *candidate)
{
    const texts names = modules_in(library, module);
    candidate->missing += module->problem != NULL;
    EACH (name, names) {
        if (look_up(seen, *name))
            continue;
        put(seen, *name, candidate);
        candidate->size++;
        const struct unit *inner = likeliest_copy(library, *name, module);
        if (inner)
            measure(request, library, inner, seen, candidate);
        else if (!has_core(library->project, *name))
            candidate->missing +=
                !is_file(text_of("%s/tb/model/xilinx/%s.v", request->home, *name));
    }
}

// A testbench has no ports, so it neither is a top nor hides one.
static struct unit *find_top(const struct request *request, const struct library *library)
{
    struct table held = {0};
    EACH (module, library->modules) {
        const texts names = modules_in(library, *module);
        EACH (name, names)
            if ((*module)->ports.count && !is_spare(library, *module) &&
                strcmp(*name, (*module)->name) != 0)
                put(&held, *name, *module);
    }
    candidates tops = {0};
    units modules = {0};
    EACH (each, library->modules) {
        struct unit *module = *each;
        const bool named =
            is_named(module, request->top) || is_named(module, library->project->top);
        if (!named && ((!module->ports.count && !module->problem) ||
                       has_core(library->project, module->name)))
            continue;
        struct candidate candidate = {.name = users_name(module->name), .place = place_of(module)};
        candidate.held = look_up(&held, module->name);
        EACH (port, module->ports)
            APPEND(candidate.ports, (*port)->text);
        measure(request, library, module, &(struct table){0}, &candidate);
        APPEND(tops, candidate);
        APPEND(modules, module);
    }
    if (!tops.count)
        refuse_broken_source(library, NULL);
    const size_t chosen = (size_t)(choose_top(request, library->project, tops) - tops.at);
    struct unit *top = modules.at ? modules.at[chosen] : NULL;
    if (!top)
        refuse("%s has no module that could be the top", request->design);
    EACH (copy, modules)
        if (strcmp((*copy)->name, top->name) == 0 &&
            is_preferred(library->project, place_of(*copy).path))
            top = *copy;
    return top;
}

static void need(struct hierarchy *hierarchy, struct unit *unit, struct table *needed);

static void need_module(struct hierarchy *hierarchy, const char *name, const struct unit *holder,
                        struct table *needed)
{
    if (look_up(&hierarchy->chosen, name) || has_core(hierarchy->library->project, name))
        return;
    struct unit *module = likeliest_copy(hierarchy->library, name, holder);
    if (module)
        need(hierarchy, module, needed);
    else
        refuse_broken_source(hierarchy->library, name);
}

// Packages, interfaces, and what is declared outside of modules.
static void need_names(struct hierarchy *hierarchy, struct unit *unit, struct table *needed)
{
    const struct library *library = hierarchy->library;
    EACH_TOKEN(token, unit->span)
    {
        if (token->kind != NAME || (token->symbol && token->symbol->unit == unit) ||
            (token > unit->span.first && is(token - 1, ".")))
            continue;
        struct unit *declarer = look_up(&library->declarers, token->text);
        const units copies = copies_of(library, token->text);
        if (declarer)
            need(hierarchy, declarer, needed);
        if (copies.count && is(copies.at[0]->span.first, "interface"))
            need_module(hierarchy, token->text, unit, needed);
        EACH (import, library->imports)
            if (token->symbol &&
                strcmp((*import)->span.first[1].text, token->symbol->unit->name) == 0)
                need(hierarchy, *import, needed);
    }
}

static void need(struct hierarchy *hierarchy, struct unit *unit, struct table *needed)
{
    const char *key = *unit->name ? unit->name : text_of("%p", (void *)unit);
    if (look_up(needed, key))
        return;
    put(needed, key, unit);
    resolve_names(unit);
    if (unit->kind == MODULE) {
        put(&hierarchy->chosen, unit->name, unit);
        note_other_copies(hierarchy->library, unit);
    }
    need_names(hierarchy, unit, needed);
    const texts names = modules_in(hierarchy->library, unit);
    EACH (name, names)
        need_module(hierarchy, *name, unit, needed);
    APPEND(hierarchy->units, unit);
}

void link_instances(const struct hierarchy *hierarchy, struct unit *unit)
{
    EACH (instance, unit->instances)
        instance->unit = look_up(&hierarchy->chosen, instance->module->text);
}

void renew_unit(const struct hierarchy *hierarchy, struct unit *unit)
{
    reparse(unit);
    link_instances(hierarchy, unit);
    if (!unit->problem)
        find_accesses(unit);
}

static void mark_overridden(const struct hierarchy *hierarchy)
{
    bool any = false;
    EACH (unit, hierarchy->units) {
        any |= (*unit)->problem != NULL;
        EACH_TOKEN(token, (*unit)->span)
        any |= is(token, "defparam");
        EACH (instance, (*unit)->instances)
            if (instance->unit && instance->parameters.count)
                instance->unit->overridden = true;
    }
    EACH (unit, hierarchy->units)
        (*unit)->overridden |= any;
    hierarchy->top->overridden |= hierarchy->library->project->parameters.count > 0;
}

struct hierarchy find_hierarchy(const struct request *request, struct library *library)
{
    struct hierarchy hierarchy = {.library = library, .top = find_top(request, library)};
    need(&hierarchy, hierarchy.top, &(struct table){0});
    EACH (unit, hierarchy.units)
        link_instances(&hierarchy, *unit);
    mark_overridden(&hierarchy);
    return hierarchy;
}
