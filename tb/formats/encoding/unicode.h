// Characters: their UTF-8, their widths, and the legacy sets that fonts are ordered by.
#ifndef FORMATS_ENCODING_UNICODE_H
#define FORMATS_ENCODING_UNICODE_H

#include <iconv.h>

#include "base/errors.h"

enum {
    CODE_COUNT = 0x110000,
    REPLACEMENT = 0xFFFD,
    ESC = 0x1B,
    DEL = 0x7F,
    GB_FIRST = 0xA1, // both bytes of a GB2312 character count from here
    GB_ROW_LENGTH = 94,
    GB_ROWS = 87,
};

// Steps over one character of UTF-8. A broken one is one byte long, and gives REPLACEMENT.
uint32_t next_code(const char **text);

bool is_control(uint32_t code);

// Cells on the screen: 0, 1 or 2.
int code_width(uint32_t code);

// "U+4E2D (中)", for messages.
const char *code_name(uint32_t code);

// Decoders to UTF-8 last until the job ends. Gives false if iconv does not know the encoding.
bool find_decoder(const char *encoding, iconv_t *decoder);
iconv_t open_decoder(const char *encoding);

// The character with this one- or two-byte number, or 0.
uint32_t decode_number(iconv_t decoder, unsigned number);

// The two-byte number of the nth place in GB2312's grid.
unsigned gb2312_number(unsigned index);
bool in_gb2312(uint32_t code);

#endif
