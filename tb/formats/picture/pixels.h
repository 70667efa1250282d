// The pixels of a list, in the order of its words, and the size that they make.
#ifndef FORMATS_PICTURE_PIXELS_H
#define FORMATS_PICTURE_PIXELS_H

#include "formats/list/list.h"
#include "formats/picture/picture.h"

struct run {
    const struct pixel *pixels; // `room` of them
    // The same, to find the size by. They leave out a palette that was searched for, so that the
    // size does not hang on which files lie around.
    const struct pixel *shades;
    size_t count; // as the file gives them
    // The picture may have any number between these: a ROM is often larger than what it holds.
    size_t needed, room;
    size_t per_word;
    int bits;                  // of a pixel
    const char *remark;        // on what was guessed of the depth, or NULL
    const char *colour_remark; // on the palette or the order of channels, or NULL
};

// Works out whatever `layout` leaves open of the words' depth.
struct run pixels_of(const struct list *list, struct layout layout);

// The size and the order of a picture whose list does not declare them.
struct size {
    size_t width, height;
    const char *origin; // for the note: "from a comment"; NULL where nothing was guessed
    enum order order;   // if the size rests on one
};

// The size that the list's comments or its name give, if the pixels fit it; else a width of 0.
struct size stated_size(const struct list *list, const struct run *run);

// The number of words on each line of the text, if all lines have as many; else 0.
size_t words_per_line(const struct list *list);

// How unlike the pixels are to those one line on, for each length of line.
struct mismatch {
    uint64_t *by_length;
    size_t longest;
    size_t edges; // between pixels that differ
};

// Takes one pass over the pixels, and then a time that does not grow with their number.
struct mismatch measure_mismatch(const struct run *run);

// The length of line at which lines match best, or 0 if none stands out.
// `written` is that of the text's lines, or 0.
size_t best_line_length(struct mismatch mismatch, const struct run *run, size_t written);

// Whether lines of `length` match far better than those of `other`.
bool matches_far_better(struct mismatch mismatch, size_t length, size_t other);

// Whether the list runs along rows or down columns.
enum order smoother_order(const struct pixel *pixels, size_t width, size_t height);

#endif
