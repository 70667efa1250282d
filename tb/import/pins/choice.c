// Which of a folder's constraint files apply to the top.
#include "import/pins/binding.h"

#include "base/files.h"
#include "import/project/paths.h"

#include <string.h>

enum {
    RIVALS_NAMED = 3
};

// A file, as it would bind the top alone.
struct option {
    const struct xdc *xdc;
    struct binding alone;
    pin_uses uses;
    bool taken;
};

struct choice {
    const struct project *project;
    struct bench bench;
    LIST_OF(struct option) options;
    struct binding binding;
};

static void take_option(struct choice *choice, struct option *option)
{
    const struct xdc *xdc = option->xdc;
    if (xdc->incomplete)
        refuse_for(&xdc->faults.at[xdc->faults.count - 1]);
    apply_xdc(&choice->binding, xdc);
    option->taken = true;
}

static bool take_preferred(struct choice *choice)
{
    EACH (option, choice->options)
        if (is_preferred(choice->project, option->xdc->path))
            take_option(choice, option);
    return choice->binding.path != NULL;
}

static bool is_listed(const struct choice *choice, const struct option *option)
{
    return (size_t)(option - choice->options.at) < choice->project->listed_constraints;
}

static bool is_vivados_copy(const struct choice *choice, const struct option *option)
{
    return is_generated(path_within(choice->project->folder, option->xdc->path));
}

static bool is_named_after_top(const struct option *option)
{
    return option->uses.count && strcmp(stem_of(option->xdc->path), option->alone.top->name) == 0;
}

static bool shows_picture(const struct choice *choice, const struct option *option)
{
    return uses_sync_pins(board_for(&choice->bench, option->uses), option->uses);
}

// Unless they say nothing of this top, which TOP may have chosen; or leave out its syncs, which
// another file has.
static bool take_listed(struct choice *choice)
{
    struct binding together = new_binding(choice->binding.top);
    bool broken = false, picture_elsewhere = false;
    EACH (option, choice->options) {
        if (is_listed(choice, option)) {
            apply_xdc(&together, option->xdc);
            broken |= option->xdc->incomplete;
        } else {
            picture_elsewhere |= shows_picture(choice, option);
        }
    }
    const pin_uses uses = uses_of(&together);
    const bool lacking =
        uses.count < together.bits.count && !uses_sync_pins(board_for(&choice->bench, uses), uses);
    if (!broken && (!uses.count || (lacking && picture_elsewhere)))
        return false;
    EACH (option, choice->options)
        if (is_listed(choice, option))
            take_option(choice, option);
    return true;
}

static bool suits_board(const struct choice *choice, const struct option *option)
{
    const struct bench *bench = &choice->bench;
    const struct board *board = likeliest_board(bench, option->uses);
    if (!board || !option->uses.count)
        return false;
    return bench->named ? board == bench->named : !*bench->part || has_part(board, bench->part);
}

static bool is_likelier(const struct choice *choice, const struct option *a, const struct option *b)
{
    const long reasons[] = {
        shows_picture(choice, a) - shows_picture(choice, b),
        suits_board(choice, a) - suits_board(choice, b),
        is_vivados_copy(choice, b) - is_vivados_copy(choice, a),
        is_named_after_top(a) - is_named_after_top(b),
        (long)a->uses.count - (long)b->uses.count,
        b->xdc->incomplete - a->xdc->incomplete,
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (reasons[i])
            return reasons[i] > 0;
    return false;
}

static void take_likeliest(struct choice *choice)
{
    struct option *best = NULL;
    EACH (option, choice->options)
        if (!best || is_likelier(choice, option, best))
            best = option;
    if (!best)
        refuse_no_constraints(choice->project);
    take_option(choice, best);
    if (is_vivados_copy(choice, best))
        note_in(whole_file(best->xdc->path),
                "the project's .xdc is lost, so took the pins that Vivado kept from its last run; "
                "they may be out of date");
    else if (choice->project->listed_constraints && !is_listed(choice, best))
        note_in(whole_file(best->xdc->path),
                "took this file, as the project's own constraints lack pins of %s; add it to the "
                "project too",
                choice->binding.top->name);
}

// Whether it gives a port another pin than that has by now.
static bool disagrees(const struct choice *choice, const struct option *option)
{
    for (size_t i = 0; i < choice->binding.bits.count; i++) {
        const char *mine = choice->binding.bits.at[i].pin, *its = option->alone.bits.at[i].pin;
        if (mine && its && strcmp(mine, its) != 0)
            return true;
    }
    return false;
}

// Pins may be spread over several files. One that disagrees fills gaps only on the same board.
static void fill_gaps(struct choice *choice, struct option *option)
{
    struct binding *binding = &choice->binding;
    const bool rival = disagrees(choice, option);
    if (rival && likeliest_board(&choice->bench, option->uses) !=
                     board_for(&choice->bench, uses_of(binding)))
        return;
    bool filled = false;
    for (size_t i = 0; i < binding->bits.count; i++) {
        const struct port_bit *offer = &option->alone.bits.at[i];
        if (!binding->bits.at[i].pin && offer->pin && !bit_on_pin(binding, offer->pin)) {
            binding->bits.at[i] = *offer;
            filled = true;
        }
    }
    if (filled && !rival)
        take_option(choice, option);
}

static void note_rivals(const struct choice *choice)
{
    const struct project *project = choice->project;
    texts rivals = {0};
    const char *first = NULL;
    EACH (option, choice->options) {
        if (option->taken || !disagrees(choice, option) || is_vivados_copy(choice, option))
            continue;
        APPEND(rivals, path_within(project->folder, option->xdc->path));
        first = first ? first : option->xdc->path;
    }
    if (first)
        note_in(whole_file(choice->binding.path),
                "took these pins, not the different ones in %s; to choose, add %s",
                some_of(rivals, RIVALS_NAMED), use_instead(project, first, choice->binding.path));
}

// A port may lack its pin because the file that has it is broken.
static void blame_broken_files(struct choice *choice)
{
    if (uses_of(&choice->binding).count == choice->binding.bits.count)
        return;
    EACH (option, choice->options)
        if (!option->taken && option->xdc->faults.count && !disagrees(choice, option))
            APPEND(choice->binding.faults, option->xdc->faults.at[0]);
}

static void choose_files(struct choice *choice)
{
    const bool preferred = take_preferred(choice);
    if (!preferred && take_listed(choice))
        return;
    if (!preferred)
        take_likeliest(choice);
    EACH (option, choice->options)
        if (!option->taken && !option->xdc->incomplete && !is_vivados_copy(choice, option))
            fill_gaps(choice, option);
    blame_broken_files(choice);
    if (!preferred)
        note_rivals(choice);
}

static const struct board *find_board(const struct choice *choice)
{
    const struct bench *bench = &choice->bench;
    const struct binding *binding = &choice->binding;
    if (binding->top->ours)
        return bench->known.at;
    const pin_uses uses = uses_of(binding);
    const struct board *likeliest = likeliest_board(bench, uses);
    if (bench->named) {
        if (likeliest && uses_sync_pins(likeliest, uses) && !uses_sync_pins(bench->named, uses))
            refuse("%s: these are pins of the %s, not of the %s; leave BOARD out, or give BOARD=%s",
                   binding->path, likeliest->name, bench->named->name, likeliest->id);
        return bench->named;
    }
    if (!likeliest && binding->faults.count >= uses.count && binding->faults.count)
        refuse_for(binding->faults.at);
    if (!likeliest && uses.count)
        refuse_unknown_board(bench, binding->path, uses);
    if (likeliest && *bench->part && !has_part(likeliest, bench->part) && uses.count)
        note_in(whole_file(binding->path),
                "these are pins of the %s, which has another FPGA than the project's %s; change "
                "the part before you use the real board",
                likeliest->name, bench->part);
    return likeliest ? likeliest : bench->known.at;
}

struct binding bind_top(const struct request *request, const struct project *project,
                        const struct top *top)
{
    struct choice choice = {project, bench_for(request, project), {0}, new_binding(top)};
    const xdcs files = read_xdcs(request->home, project);
    EACH (xdc, files) {
        struct option option = {.xdc = xdc, .alone = new_binding(top)};
        apply_xdc(&option.alone, xdc);
        option.uses = uses_of(&option.alone);
        APPEND(choice.options, option);
    }
    choose_files(&choice);
    choice.binding.board = find_board(&choice);
    return choice.binding;
}
