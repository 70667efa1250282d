#include "import/pins/identify.h"

#include "base/files.h"

#include <string.h>

// What a pin says for a board.
enum {
    FOR_ANOTHER_DEVICE = 1,
    FOR_A_SIMULATED_ONE = 2,
    FOR_THE_PART = 3,
    FOR_CLOCK_OR_SYNC = 10,
    PINS_NAMED = 4,
};

struct bench bench_for(const struct request *request, const struct project *project)
{
    const boards known = known_boards(request->home);
    return (struct bench){known, named_board(request->board, known),
                          project->part ? project->part : ""};
}

pin_uses uses_in(const struct xdc *xdc)
{
    pin_uses uses = {0};
    EACH (assignment, xdc->assignments)
        APPEND(uses, {assignment->pin, INOUT});
    return uses;
}

static bool uses_pin(pin_uses uses, const char *pin)
{
    EACH (use, uses)
        if (strcmp(use->pin, pin) == 0)
            return true;
    return false;
}

bool uses_sync_pins(const struct board *board, pin_uses uses)
{
    return board && uses_pin(uses, pin_of(board, "VGA_HS")) &&
           uses_pin(uses, pin_of(board, "VGA_VS"));
}

static bool has_foreign_part(const struct bench *bench)
{
    EACH (board, bench->known)
        if (has_part(board, bench->part))
            return false;
    return *bench->part;
}

// The sync pins are proof enough, as a project's part is often set wrongly. Other boards of the
// same package share most other pins, and some the clock's.
static bool may_be(const struct bench *bench, const struct board *board, pin_uses uses)
{
    if (uses_sync_pins(board, uses))
        return true;
    if (has_foreign_part(bench))
        return false;
    size_t there = 0, simulated = 0;
    bool colour = false, sync = false;
    EACH (use, uses) {
        there += pad_on(board, use->pin) != NULL;
        const struct signal *signal = signal_on(board, use->pin);
        simulated += signal != NULL;
        colour |= is_colour(signal);
        sync |= is_sync(signal);
    }
    if (uses_pin(uses, clock_pin(board)))
        return 2 * there >= uses.count;
    if (colour && !sync)
        return false;
    return simulated == uses.count || (there == uses.count && has_part(board, bench->part));
}

static int evidence(const struct board *board, const struct pin_use *use)
{
    const struct pad *pad = pad_on(board, use->pin);
    if (!pad || !pad->signal)
        return pad ? FOR_ANOTHER_DEVICE : 0;
    if (use->direction == (is_input(pad->signal) ? OUTPUT : INPUT))
        return 0;
    return pad->signal->word == WORD_CLOCK || is_sync(pad->signal) ? FOR_CLOCK_OR_SYNC
                                                                   : FOR_A_SIMULATED_ONE;
}

const struct board *likeliest_board(const struct bench *bench, pin_uses uses)
{
    const struct board *best = NULL;
    int most = -1;
    EACH (board, bench->known) {
        int score = has_part(board, bench->part) ? FOR_THE_PART : 0;
        EACH (use, uses)
            score += evidence(board, use);
        if (score > most && may_be(bench, board, uses)) {
            most = score;
            best = board;
        }
    }
    return best;
}

const struct board *board_for(const struct bench *bench, pin_uses uses)
{
    return bench->named ? bench->named : likeliest_board(bench, uses);
}

void refuse_unknown_board(const struct bench *bench, const char *path, pin_uses uses)
{
    texts names = {0}, pins = {0};
    EACH (board, bench->known)
        APPEND(names, board->name);
    EACH (use, uses)
        add_text_once(&pins, use->pin);
    refuse("%s: these are the pins of an unknown board (%s%s); known are %s. Write a table for "
           "yours, as docs/boards.md shows, and give its path as BOARD",
           path, *bench->part ? text_of("part %s; ", bench->part) : "", some_of(pins, PINS_NAMED),
           joined(names, ", "));
}

void refuse_no_constraints(const struct project *project)
{
    EACH (path, project->files)
        if (has_extension(*path, "ucf"))
            refuse("%s is for ISE, and there is no .xdc; add one with a line \"set_property "
                   "PACKAGE_PIN <pin> [get_ports {<port>}]\" for each of its LOCs",
                   *path);
    refuse("%s holds no .xdc; add the constraint file that gives your ports their pins",
           project->folder);
}

const struct board *check_board(const struct request *request, const struct project *project)
{
    const struct bench bench = bench_for(request, project);
    if (!project->constraints.count)
        refuse_no_constraints(project);
    const xdcs files = read_xdcs(request->home, project);
    const struct xdc *largest = NULL;
    EACH (xdc, files) {
        const struct board *board = board_for(&bench, uses_in(xdc));
        if (xdc->assignments.count && board)
            return board;
        if (xdc->assignments.count > (largest ? largest->assignments.count : 0))
            largest = xdc;
    }
    // The lines of a broken file that are left say little; its fault is named when pins are bound.
    if (largest && largest->faults.count < largest->assignments.count && !largest->incomplete)
        refuse_unknown_board(&bench, largest->path, uses_in(largest));
    return bench.named ? bench.named : bench.known.at;
}
