// The fonts that come from the system's packages.
#ifndef FORMATS_FONT_STOCK_H
#define FORMATS_FONT_STOCK_H

#include "formats/font/font.h"

struct font *read_terminus(void);
struct font *read_unifont(void);
struct file read_banner_font(void);

// The glyph, made `cells` wide.
struct glyph fit_glyph(struct glyph glyph, int cells);

// A glyph of Unifont's, raised to stand on Terminus's baseline if it is part of running text.
struct glyph align_with_terminus(struct glyph glyph, uint32_t code);

#endif
