// What the readers of X11 fonts and the banner share of FreeType.
#ifndef FORMATS_FONT_FREETYPE_H
#define FORMATS_FONT_FREETYPE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "base/files.h"

// The face lasts until the job ends.
FT_Face open_face(struct file file);

// Of the glyph last rendered, from its bitmap's top left. Grey counts from half ink.
bool has_ink(FT_Face face, int x, int y);

#endif
