// Runs one of the converter's readers on a file in memory, and frees the file.
// Each gives NULL, or the line that the file was refused with, less the file's name.
#ifndef TESTS_CONVERT_ATTEMPT_H
#define TESTS_CONVERT_ATTEMPT_H

#include "formats/font/font.h"
#include "formats/picture/screen.h"
#include "formats/text/text.h"
#include "tests/convert/bytes.h"

enum {
    KEPT_CODES = 0x10000,
    KEPT_TABLE_BYTES = 64
};

enum {
    NO_GLYPH = 0x1F382 // the one character that a text's fonts lack
};

// Each result may be NULL. `colours` gets the picture as stored, unscaled, in 12 bits.
const char *try_picture(struct bytes file, struct layout layout, uint16_t *colours, size_t count);
const char *try_slide(struct bytes file, struct screen *screen, int slide);
const char *try_font(struct bytes file, int cells, struct glyph glyphs[KEPT_CODES]);
const char *try_font_as(struct bytes file, int cells, struct font_layout layout,
                        struct glyph glyphs[KEPT_CODES]);
const char *try_text(struct bytes file, struct text *text);
const char *try_text_as(struct bytes file, const char *encoding, struct text *text);
const char *try_table(struct bytes file, uint8_t bytes[KEPT_TABLE_BYTES]);

// Refuses HDL that lacks a palette of so many colours, or blue at the top of its words.
const char *try_source(struct bytes file, size_t colours);

#define EXPECT_ACCEPTED(refusal) check_refusal(__FILE__, __LINE__, refusal, NULL)
#define EXPECT_REFUSED(refusal, part) check_refusal(__FILE__, __LINE__, refusal, part)
bool check_refusal(const char *file, int line, const char *refusal, const char *part);

#endif
