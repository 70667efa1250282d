// xterm's 256 colours.
#ifndef FORMATS_PICTURE_PALETTE_H
#define FORMATS_PICTURE_PALETTE_H

void write_palette(const char *folder);

#endif
