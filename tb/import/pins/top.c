// Which module is the top.
#include "import/pins/identify.h"

#include "base/files.h"
#include "import/project/paths.h"

#include <string.h>

enum {
    RIVALS_NAMED = 5
};

// Reasons to take a candidate, the weightiest first.
enum {
    IS_FIT_TO_STAND,
    IS_PREFERRED,
    HAS_SYNC,
    IS_OUTERMOST,
    MOSTLY_PINNED,
    IS_WHOLE,
    FIT,
    IS_FRESH,
    NAMES_CONSTRAINTS,
    SIZE,
    REASONS,
};

struct rank {
    long reasons[REASONS];
};

struct jury {
    const struct project *project;
    xdcs files;
    const struct board **boards; // of each file
};

// The files that USE names, else those that the project lists, else all.
static xdcs files_that_count(const struct project *project, xdcs all)
{
    xdcs preferred = {0}, listed = {0};
    EACH (xdc, all) {
        if (xdc->assignments.count && is_preferred(project, xdc->path))
            APPEND(preferred, *xdc);
        if (xdc->assignments.count && (size_t)(xdc - all.at) < project->listed_constraints)
            APPEND(listed, *xdc);
    }
    return preferred.count ? preferred : listed.count ? listed : all;
}

static bool names_port(const char *pattern, const char *port)
{
    const size_t length = strcspn(pattern, "[");
    if (strcspn(pattern, "*?") < length)
        return fits_pattern(text_of("%.*s", (int)length, pattern), port, true);
    return strncasecmp(pattern, port, length) == 0 && !port[length];
}

static struct rank rank_of(const struct jury *jury, const struct candidate *candidate)
{
    const struct project *project = jury->project;
    struct rank rank = {0};
    long pinned = 0;
    uint32_t syncs = 0;
    bool colour = false;
    EACH (port, candidate->ports) {
        bool has_pin = false;
        EACH (xdc, jury->files) {
            const struct board *board = jury->boards[xdc - jury->files.at];
            EACH (assignment, xdc->assignments) {
                if (!names_port(assignment->ports, *port))
                    continue;
                has_pin = true;
                const struct signal *signal = board ? signal_on(board, assignment->pin) : NULL;
                syncs |= is_sync(signal) ? signal->lowest_bit : 0;
                colour |= is_colour(signal);
            }
        }
        pinned += has_pin;
    }
    EACH (xdc, jury->files)
        rank.reasons[NAMES_CONSTRAINTS] |= strcmp(stem_of(xdc->path), candidate->name) == 0;
    const long unpinned = (long)candidate->ports.count - pinned;
    const char *path = candidate->place.path ? candidate->place.path : "";
    rank.reasons[IS_PREFERRED] =
        is_preferred(project, path) && pinned > unpinned && !candidate->held;
    rank.reasons[HAS_SYNC] = __builtin_popcount(syncs) == 2;
    // A wrapper for a simulator, or an unfinished one, may hold the real top.
    rank.reasons[IS_FIT_TO_STAND] =
        !candidate->held || (rank.reasons[HAS_SYNC] && colour && !unpinned);
    rank.reasons[IS_OUTERMOST] = !candidate->held;
    rank.reasons[MOSTLY_PINNED] = pinned > unpinned;
    rank.reasons[IS_WHOLE] = !candidate->missing && !unpinned;
    rank.reasons[FIT] = pinned - unpinned;
    rank.reasons[IS_FRESH] = -staleness(path_within(project->folder, path));
    rank.reasons[SIZE] = (long)candidate->size - (long)candidate->missing;
    return rank;
}

static long compare(const struct rank *a, const struct rank *b)
{
    for (int i = 0; i < REASONS; i++)
        if (a->reasons[i] != b->reasons[i])
            return a->reasons[i] - b->reasons[i];
    return 0;
}

static const struct candidate *first_named(candidates tops, const char *name)
{
    EACH (top, tops)
        if (strcmp(top->name, name) == 0)
            return top;
    return NULL;
}

static struct rank *rank_all(const struct request *request, const struct project *project,
                             candidates tops)
{
    const struct bench bench = bench_for(request, project);
    struct jury jury = {project, files_that_count(project, read_xdcs(request->home, project)),
                        NULL};
    jury.boards = arena_alloc(jury.files.count, sizeof(const struct board *));
    for (size_t i = 0; i < jury.files.count; i++)
        jury.boards[i] = board_for(&bench, uses_in(&jury.files.at[i]));
    struct rank *ranks = arena_alloc(tops.count, sizeof *ranks);
    for (size_t i = 0; i < tops.count; i++)
        ranks[i] = rank_of(&jury, &tops.at[i]);
    return ranks;
}

static size_t best_of(const struct rank *ranks, size_t count)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        if (compare(&ranks[i], &ranks[best]) > 0)
            best = i;
    return best;
}

// A project may have been saved while a part of the design was being tried out.
static void note_better_top(const struct request *request, const struct project *project,
                            candidates tops, const struct candidate *top)
{
    const struct rank *ranks = rank_all(request, project, tops);
    const size_t best = best_of(ranks, tops.count);
    if (ranks[best].reasons[HAS_SYNC] && !ranks[top - tops.at].reasons[HAS_SYNC])
        note_in(top->place,
                "the project's top, %s, has no sync pins; to see %s, which has, add TOP=%s",
                top->name, tops.at[best].name, tops.at[best].name);
}

static const struct candidate *likeliest(const struct request *request,
                                         const struct project *project, candidates tops)
{
    const struct rank *ranks = rank_all(request, project, tops);
    const size_t best = best_of(ranks, tops.count);
    const struct candidate *top = &tops.at[best];
    const bool has_sync = ranks[best].reasons[HAS_SYNC];
    texts rivals = {0}, equals = {0};
    const struct rank *runner_up = NULL;
    for (size_t i = 0; i < tops.count; i++) {
        if (compare(&ranks[i], &ranks[best]) == 0)
            add_text_once(&equals, tops.at[i].name);
        if (strcmp(tops.at[i].name, top->name) == 0 || (tops.at[i].held && !top->held) ||
            !ranks[i].reasons[IS_FIT_TO_STAND] ||
            !ranks[i].reasons[has_sync ? HAS_SYNC : MOSTLY_PINNED])
            continue;
        add_text_once(&rivals, tops.at[i].name);
        if (!runner_up || compare(&ranks[i], runner_up) > 0)
            runner_up = &ranks[i];
    }
    if (equals.count > 1 && !has_sync)
        refuse("%s has %zu possible tops (%s); choose one, as in TOP=%s", project->folder,
               equals.count, joined(equals, " "), top->name);
    if (top->held)
        note_in(top->place,
                "took %s as the top, though another module holds it, as the constraints were "
                "written for it",
                top->name);
    if (runner_up)
        note_in(top->place, "took %s as the top, not %s; to choose, add TOP=%s", top->name,
                some_of(rivals, RIVALS_NAMED), tops.at[runner_up - ranks].name);
    return top;
}

const struct candidate *choose_top(const struct request *request, const struct project *project,
                                   candidates tops)
{
    const char *name = *request->top ? request->top : project->top ? project->top : "";
    const struct candidate *top = first_named(tops, name);
    if (top && !*request->top && tops.count > 1)
        note_better_top(request, project, tops, top);
    if (top)
        return top;
    texts names = {0};
    EACH (each, tops) {
        if (!each->held)
            add_text_once(&names, each->name);
        // VHDL's names have no case.
        const char *path = each->place.path ? each->place.path : "";
        if (strcasecmp(each->name, name) == 0 &&
            (has_extension(path, "vhd") || has_extension(path, "vhdl")))
            return each;
    }
    if (*request->top)
        refuse("%s has no module %s; TOP could be: %s", project->folder, name, joined(names, " "));
    if (*name && *project->file)
        refuse("%s names %s as its top, and that module is missing; copy its file into %s%s",
               project->file, name, project->folder,
               names.count
                   ? text_of(", or choose another with TOP= (%s)", some_of(names, RIVALS_NAMED))
                   : "");
    if (!names.count)
        refuse("%s has no module with ports that could be the top", project->folder);
    return tops.count == 1 ? tops.at : likeliest(request, project, tops);
}
