// A font that is only its glyphs' bits, in the order of code page 437 or of GB2312.
#ifndef FORMATS_FONT_ROM_H
#define FORMATS_FONT_ROM_H

#include "formats/font/font.h"
#include "formats/list/list.h"

// Where "A" and "0" are in a font that is in no code's order. NO_RUN for what it lacks.
struct runs {
    int capitals, digits;
};

enum {
    NO_RUN = -1
};

struct rom {
    const struct list *list;
    int word_bits;
    int cells;
    struct font_layout layout;
    const struct runs *runs; // NULL if the glyphs are in the order of their codes
};

struct rom rom_of(const struct list *list, int cells);

// The layout of ASC16 and HZK16.
struct font_layout usual_layout(int cells, unsigned first);

size_t count_glyphs(const struct rom *rom);
bool has_whole_glyphs(const struct rom *rom);

// As stored, at the top left; blank past either end. Wide glyphs are numbered from 0.
struct glyph stored_glyph(const struct rom *rom, unsigned number);

// Finds the layouts that agree with `given` and show an F and an L. Takes the
// plainest of them, and refuses a font for which two are as good.
bool find_layout(struct rom *rom, struct font_layout given);

// Calls visit() with the ROM in each layout that agrees with `given`, the plainest first.
void try_layouts(struct rom rom, struct font_layout given,
                 void (*visit)(const struct rom *, void *), void *context);

bool shows_capitals(const struct rom *rom);

// The length of a glyph's outline.
size_t outline_of(const struct glyph *glyph);

// For a narrow font that find_layout() fails on: looks anywhere in it for A to Z and for 0 to 9.
bool find_runs(struct rom *rom);

// Takes `given`, with the usual layout's settings where it has none.
void impose_layout(struct rom *rom, struct font_layout given);

// Fits the glyphs to their cells and adds them. Gives words on what that took, for a note.
// Only ASC16 and its like are sure to be in code page 437, and may have ink in their space.
const char *add_rom_glyphs(struct font *font, const struct rom *rom, bool is_asc16);

// reshape.c: lists that no layout describes, rewritten so that one does.

// Gives the list itself if it is not of that kind.
const struct list *as_pixels(const struct list *list);

// For a picture of the glyphs side by side: cuts it up, if a layout then shows its capitals.
bool find_sheet(struct rom *rom);

#endif
