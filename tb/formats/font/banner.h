// Up to four large characters, drawn from an outline font.
#ifndef FORMATS_FONT_BANNER_H
#define FORMATS_FONT_BANNER_H

#include "formats/encoding/source.h"

void write_banner(struct source text, const char *folder);

#endif
