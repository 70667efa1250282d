// A folder may hold several cores of one name, and cores that belong to other designs.
#include "import/cores/kinds.h"

#include <string.h>

#include "base/files.h"

enum priority {
    STRAY,
    FITS,
    LISTED,
    PREFERRED,
};

static void check_ports(void *argument)
{
    struct shell *shell = argument;
    const char *kind = shell->core->kind;
    if (strcmp(kind, "clk_wiz") == 0)
        shell->names = wizard_ports(shell->core, shell->part);
    else if (strcmp(kind, "blk_mem_gen") == 0)
        make_block_memory(shell);
    else if (strcmp(kind, "dist_mem_gen") == 0)
        make_distributed_memory(shell);
}

// Only a core whose ports are known can be a stray. Any other is refused for what is wrong with it.
static bool fits(const struct project *project, const struct part *part, const struct core *core)
{
    struct shell trial = {.project = project, .part = part, .core = core};
    if (core->problem || try_step(check_ports, &trial) || !trial.names.count)
        return true;
    EACH (each, part->connections)
        if (*each->port && !has_text(trial.names, each->port))
            return false;
    return true;
}

static enum priority priority_of(const struct project *project, const struct part *part,
                                 const struct core *core)
{
    if (is_preferred(project, core->place.path))
        return PREFERRED;
    if (has_text(project->listed, core->place.path))
        return LISTED;
    return fits(project, part, core) ? FITS : STRAY;
}

static bool have_same_settings(const struct core *a, const struct core *b)
{
    if (a->settings.count != b->settings.count)
        return false;
    for (size_t i = 0; i < a->settings.count; i++)
        if (strcmp(a->settings.at[i].name, b->settings.at[i].name) != 0 ||
            strcmp(a->settings.at[i].value, b->settings.at[i].value) != 0)
            return false;
    return true;
}

struct choice choose_core(const struct project *project, const struct part *part)
{
    LIST_OF(const struct core *) fitting = {0};
    struct choice choice = {0};
    enum priority best = STRAY;
    int nearest = -1;
    EACH (core, project->cores) {
        if (strcmp(core->name, part->module) != 0)
            continue;
        const enum priority priority = priority_of(project, part, core);
        const int nearness = shared_folders(core->place.path, part->place.path);
        if (priority == FITS)
            APPEND(fitting, core);
        if (priority > best || (priority == best && nearness > nearest)) {
            choice.core = core;
            best = priority;
            nearest = nearness;
        }
    }
    choice.stray = choice.core && best == STRAY;
    EACH (other, fitting)
        if (best == FITS && !choice.alternative && !have_same_settings(*other, choice.core))
            choice.alternative = *other;
    return choice;
}
