// Finds the length of a picture's lines: an edge in one line goes on in the next.
#include <math.h>

#include "formats/picture/pixels.h"

enum {
    SHORTEST_LINE = 4,
    LONGEST_LINE = 2048,
    FEWEST_LINES = 4,
    FEW_EDGES = 64,
    MOST_EDGES = 1024, // that are followed
    SLANT = 2          // how far slanting edges can move the best match
};

// Of dip_of(). The grain within a line makes dips at short lengths, and those must be deep.
enum {
    DEEP_DIP = 50,
    CLEAR_DIP = 75,
    SLIGHT_DIP = 90,
    SHORT_LINE = 12
};

// How far to look on each side of a length, to see whether it lies in a dip.
static size_t reach_of(size_t length)
{
    return length / 4 > 2 ? length / 4 : 2;
}

static void follow_edge(const struct run *run, size_t edge, struct mismatch mismatch)
{
    const struct pixel *pixels = run->shades;
    struct pixel before = pixels[edge - 1], after = pixels[edge];
    size_t at = edge, last = mismatch.longest + reach_of(mismatch.longest);
    for (size_t length = 1; length <= last; length++) {
        size_t next = at + 1 < run->count ? at + 1 : 0;
        mismatch.by_length[length] +=
            colour_distance(before, pixels[at]) + colour_distance(after, pixels[next]);
        at = next;
    }
}

struct mismatch measure_mismatch(const struct run *run)
{
    size_t longest = run->count / FEWEST_LINES;
    struct mismatch mismatch = {.longest = longest < LONGEST_LINE ? longest : LONGEST_LINE};
    mismatch.by_length =
        arena_alloc(2 * mismatch.longest + SHORTEST_LINE, sizeof *mismatch.by_length);
    for (size_t i = 1; i < run->count; i++)
        mismatch.edges += colour_distance(run->shades[i - 1], run->shades[i]) > 0;
    // One edge of each stretch is followed; not always the first, which could keep to one column.
    size_t stretch = mismatch.edges / MOST_EDGES + 1, chosen = 0, seen = 0, turn = 0;
    for (size_t i = 1; i < run->count; i++) {
        if (colour_distance(run->shades[i - 1], run->shades[i]) == 0)
            continue;
        if (seen == chosen)
            follow_edge(run, i, mismatch);
        if (++seen == stretch) {
            seen = 0;
            turn++;
            chosen = turn * turn / 2 % stretch;
        }
    }
    return mismatch;
}

// The mismatch as a percentage of that at the lengths around, on whichever side it rises less.
static uint64_t dip_of(struct mismatch mismatch, size_t length)
{
    const uint64_t *here = &mismatch.by_length[length];
    uint64_t below = 0, above = 0;
    size_t reach = reach_of(length);
    for (size_t step = 1; step <= reach; step++) {
        below += *(here - step);
        above += *(here + step);
    }
    uint64_t around = below < above ? below : above;
    return around ? 100 * reach * *here / around : 100;
}

static bool is_whole(const struct run *run, size_t length)
{
    size_t lines = (run->needed + length - 1) / length;
    return lines * length <= run->count;
}

// Of lengths that match equally, the shortest is one line and the others are several.
static size_t least_mismatch(struct mismatch mismatch, const struct run *run, bool whole_lines)
{
    size_t best = 0;
    for (size_t length = SHORTEST_LINE; length <= mismatch.longest; length++)
        if ((!whole_lines || is_whole(run, length)) &&
            (!best || mismatch.by_length[length] < mismatch.by_length[best]) &&
            dip_of(mismatch, length) <= (length < SHORT_LINE ? DEEP_DIP : CLEAR_DIP))
            best = length;
    return best;
}

// Most sprites are square, and small ones have too few rows to outweigh that.
static size_t side_of_square(struct mismatch mismatch, const struct run *run, size_t best)
{
    size_t side = (size_t)lround(sqrt((double)run->count));
    if (side * side != run->count || side < SHORTEST_LINE || side > mismatch.longest)
        return 0;
    const uint64_t *here = &mismatch.by_length[side];
    bool dips = here[0] < here[-1] && here[0] < here[1] && dip_of(mismatch, side) <= SLIGHT_DIP;
    // A chequerboard matches best a few rows on and a square across, which makes no whole lines.
    if (dips && best > side && !is_whole(run, best) && dip_of(mismatch, side) <= DEEP_DIP)
        return side;
    return dips && (best ? !matches_far_better(mismatch, best, side) : mismatch.edges >= FEW_EDGES)
               ? side
               : 0;
}

// Of the sums of eight pixels at a time, in which dithering evens out. Differences are squared,
// so that what is left of it counts for little.
static uint64_t blurred_mismatch(const struct run *run, size_t length, size_t longest)
{
    enum {
        BLUR = 8,
        MOST_SAMPLES = 65536
    };
    uint64_t sum = 0;
    size_t step = run->count / MOST_SAMPLES | 1;
    for (size_t at = 0; at + longest + BLUR <= run->count; at += step) {
        int64_t difference = 0;
        for (const struct pixel *one = &run->shades[at]; one < &run->shades[at + BLUR]; one++)
            difference += one->red + one->green + one->blue - one[length].red - one[length].green -
                          one[length].blue;
        sum += difference * difference;
    }
    return sum;
}

// In a dithered picture, lines that are two, four or eight apart match better than neighbours.
static size_t undithered(struct mismatch mismatch, const struct run *run, size_t length)
{
    while (length % 2 == 0 && length / 2 >= SHORT_LINE &&
           dip_of(mismatch, length / 2) <= SLIGHT_DIP &&
           blurred_mismatch(run, length / 2, length) < blurred_mismatch(run, length, length))
        length /= 2;
    return length;
}

size_t best_line_length(struct mismatch mismatch, const struct run *run, size_t written)
{
    size_t best = least_mismatch(mismatch, run, false);
    if (best && best == written)
        return best;
    // A few edges, or the foot of a dip that lies past the longest length, may match by chance.
    for (size_t beyond = best; best && beyond <= best + reach_of(best); beyond++)
        if (beyond > mismatch.longest && mismatch.by_length[beyond] < mismatch.by_length[best])
            return 0;
    if (best && mismatch.edges < FEW_EDGES && dip_of(mismatch, best) > DEEP_DIP / 2)
        return 0;
    size_t side = side_of_square(mismatch, run, best);
    if (side)
        return side;
    size_t whole = least_mismatch(mismatch, run, true);
    bool is_near = whole + SLANT >= best && whole <= best + SLANT;
    if (whole && (is_near || !matches_far_better(mismatch, best, whole)))
        best = whole;
    return undithered(mismatch, run, best);
}

bool matches_far_better(struct mismatch mismatch, size_t length, size_t other)
{
    return other <= mismatch.longest &&
           3 * mismatch.by_length[length] < 2 * mismatch.by_length[other];
}
