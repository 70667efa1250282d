// Unifont's format: a line is a code point, a colon, and the glyph's bytes in hexadecimal.
#include "formats/encoding/scan.h"
#include "formats/font/font.h"

void read_hex_font(struct font *font, struct source source)
{
    enum {
        CELL_DIGITS = 2 * CELL_HEIGHT
    };
    while (skip(&source, HASH_COMMENTS)) {
        const char *line = source.at;
        uint32_t code = scan_number(&source, 16);
        if (code >= CODE_COUNT)
            refuse_at(&source, line, "U+%X is past the end of Unicode", code);
        expect_text(&source, SPACES, ":");
        skip(&source, SPACES);

        size_t digits = word_length(&source);
        if (digits == 0 || digits % CELL_DIGITS)
            refuse_at(&source, source.at, "%zu digits; a glyph has 32 or 64", digits);
        uint8_t bytes[WIDE * CELL_HEIGHT] = {0};
        for (size_t i = 0; i < digits; i++, source.at++) {
            unsigned value = digit_value(*source.at);
            if (value > 15)
                refuse_at(&source, source.at, "\"%c\" is not a digit of radix 16", *source.at);
            if (i / 2 < sizeof bytes)
                bytes[i / 2] |= i % 2 ? value : value << 4;
        }
        if (digits / CELL_DIGITS <= WIDE) // the format has wider glyphs too
            add_glyph(font, code, glyph_from_bytes(bytes, (int)(digits / CELL_DIGITS)));
    }
}
