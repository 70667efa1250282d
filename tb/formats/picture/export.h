// Writing the screen: as the design's memory files, or as one file for other tools.
#ifndef FORMATS_PICTURE_EXPORT_H
#define FORMATS_PICTURE_EXPORT_H

#include "formats/picture/screen.h"

// The path's ending chooses PNG, COE, MIF or $readmemh, with words in the given order.
// A path with no ending is a folder, for the memory files.
void export_screen(const struct screen *screen, const char *path, enum order order);

// One picture as one such file, in the layout's size, depth and order.
void export_picture(struct picture picture, const char *path, struct layout layout);

bool names_a_folder(const char *path);
void write_png(const char *path, struct picture picture);

// xterm's 256 colours.
void write_palette(const char *folder);

#endif
