// Lists of a font that no layout describes, rewritten so that one does.
#ifndef FORMATS_FONT_RESHAPE_H
#define FORMATS_FONT_RESHAPE_H

#include "formats/font/rom.h"

// Gives the list itself if it is not of that kind.
const struct list *as_pixels(const struct list *list);

// For a picture of the glyphs side by side: cuts it up, if a layout then shows its capitals.
bool find_sheet(struct rom *rom);

#endif
