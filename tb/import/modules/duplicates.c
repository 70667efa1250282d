// Chooses among the copies of a module, where a folder has several.
#include "base/files.h"
#include "import/modules/library.h"
#include "import/project/paths.h"

#include <string.h>
#include <sys/param.h>

// Reasons to take a copy, the weightiest first. The project's own order settles the rest.
enum {
    IS_PREFERRED,
    IS_LISTED,
    HAS_A_BODY,
    HAS_THE_PORTS,
    IS_WHOLE,
    NEARNESS,
    REASONS,
};

struct rank {
    unsigned char reasons[REASONS];
};

static bool is_empty(const struct unit *module)
{
    bool has_value = false;
    EACH (declarator, module->declarators)
        has_value |= length_of(declarator->value) && declarator->symbol->kind == SIGNAL;
    return !module->problem && !has_value && !module->processes.count && !module->instances.count &&
           !module->gates.count && is(module->span.first, "module");
}

static bool has_ports_for(const struct unit *module, const struct unit *holder)
{
    EACH (instance, holder->instances) {
        if (strcmp(instance->module->text, module->name) != 0)
            continue;
        EACH (link, instance->ports)
            if (link->port ? !look_up(&module->scope->symbols, link->port->text)
                           : instance->ports.count != module->ports.count)
                return false;
    }
    return true;
}

struct unit *likeliest_copy(const struct library *library, const char *name,
                            const struct unit *holder)
{
    struct unit *best = NULL;
    struct rank best_rank = {0};
    const units copies = copies_of(library, name);
    EACH (copy, copies) {
        const char *path = place_of(*copy).path;
        const struct rank rank = {{
            [IS_PREFERRED] = is_preferred(library->project, path),
            [IS_LISTED] = !is_spare(library, *copy),
            [HAS_A_BODY] = !is_empty(*copy),
            [HAS_THE_PORTS] = has_ports_for(*copy, holder),
            [IS_WHOLE] =
                !(*copy)->problem || !staleness(path_within(library->project->folder, path)),
            [NEARNESS] = MIN(shared_folders(path, place_of(holder).path), UINT8_MAX),
        }};
        if (!best || memcmp(&rank, &best_rank, sizeof rank) > 0) {
            best = *copy;
            best_rank = rank;
        }
    }
    return best;
}

static bool are_alike(const struct unit *one, const struct unit *other)
{
    if (length_of(one->span) != length_of(other->span))
        return false;
    for (size_t i = 0; i < length_of(one->span); i++)
        if (strcmp(one->span.first[i].text, other->span.first[i].text) != 0)
            return false;
    return true;
}

void note_other_copies(const struct library *library, const struct unit *taken)
{
    const struct project *project = library->project;
    const char *path = place_of(taken).path, *name = users_name(taken->name);
    const units copies = copies_of(library, taken->name);
    texts others = {0};
    EACH (copy, copies)
        if (!are_alike(*copy, taken) && is_spare(library, *copy) == is_spare(library, taken) &&
            !is_empty(*copy))
            add_text_once(&others, place_of(*copy).path);
    if (others.count && strcmp(others.at[0], path) == 0)
        note_in(place_of(taken), "module %s is in this file twice; took this one", name);
    else if (others.count && !is_preferred(project, path))
        note_in(place_of(taken), "took this copy of module %s, not %s%s; to take that, add %s",
                name, path_within(project->folder, others.at[0]),
                others.count > 1 ? text_of(" or %zu more", others.count - 1) : "",
                use_instead(project, others.at[0], path));
    if (is_spare(library, taken) && *project->file)
        note_in(place_of(taken),
                "module %s is not in the project %s; add this file to it for Vivado", name,
                base_name(project->file));
    if (is_empty(taken) && taken->ports.count)
        note_in(place_of(taken), "module %s is empty, so its outputs are 0", name);
}

bool has_core(const struct project *project, const char *name)
{
    bool has_listed_source = false;
    EACH (source, project->sources)
        has_listed_source |= strcmp(stem_of(source->path), name) == 0 &&
                             (is_preferred(project, source->path) || !source->spare);
    EACH (core, project->cores)
        if (strcmp(core->name, name) == 0 && !(core->spare && has_listed_source))
            return true;
    return false;
}

static bool names(const struct unit *unit, const char *module)
{
    EACH_TOKEN(token, unit->span)
    if (token > unit->span.first && strcmp(token->text, module) == 0 && token[1].kind != NAME)
        return true;
    return strcmp(stem_of(place_of(unit).path), module) == 0;
}

void refuse_broken_source(const struct library *library, const char *module)
{
    EACH (unit, library->broken)
        if (!module || names(*unit, module))
            refuse_in((*unit)->stop->place, "%s", (*unit)->problem);
    EACH (problem, library->unread)
        if (!module || strstr(*problem, text_of("/%s.", module)))
            refuse("%s", *problem);
}
