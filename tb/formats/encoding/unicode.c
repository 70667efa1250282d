#include "formats/encoding/unicode.h"

#include <limits.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

static void use_utf8(void)
{
    static bool done;
    if (!done && !setlocale(LC_CTYPE, "C.UTF-8") && !setlocale(LC_CTYPE, "en_US.UTF-8"))
        refuse("this system has no C.UTF-8 locale, which gives the widths of characters");
    done = true;
}

uint32_t next_code(const char **text)
{
    wchar_t code = (unsigned char)**text;
    size_t length = 1;
    if (code > DEL) {
        use_utf8();
        length = mbrtowc(&code, *text, strnlen(*text, 4), &(mbstate_t){0});
    }
    bool broken = length > 4 || code >= CODE_COUNT;
    *text += broken ? 1 : length;
    return broken ? REPLACEMENT : code;
}

bool is_control(uint32_t code)
{
    return code < ' ' || (code >= DEL && code < 0xA0);
}

int code_width(uint32_t code)
{
    // Unicode promises that what these blocks gain will be wide.
    static const uint32_t ideographs[][2] = {
        {0x3400, 0x4DBF},   {0x4E00, 0x9FFF},   {0xF900, 0xFAFF},
        {0x20000, 0x2FFFD}, {0x30000, 0x3FFFD},
    };
    if (is_control(code))
        return 0;
    use_utf8();
    int width = wcwidth((wchar_t)code);
    if (width >= 0)
        return width;
    for (size_t i = 0; i < COUNT_OF(ideographs); i++)
        if (code >= ideographs[i][0] && code <= ideographs[i][1])
            return 2;
    return 1;
}

const char *code_name(uint32_t code)
{
    char utf8[MB_LEN_MAX + 1] = "";
    if (code_width(code) == 0 || wcrtomb(utf8, (wchar_t)code, &(mbstate_t){0}) > MB_LEN_MAX)
        return text_of("U+%04X", code);
    return text_of("U+%04X (%s)", code, utf8);
}

static void close_decoder(void *decoder)
{
    iconv_close(decoder);
}

bool find_decoder(const char *encoding, iconv_t *decoder)
{
    *decoder = iconv_open("UTF-8", encoding);
    if ((intptr_t)*decoder == -1)
        return false;
    at_job_end(close_decoder, *decoder);
    return true;
}

iconv_t open_decoder(const char *encoding)
{
    iconv_t decoder;
    if (!find_decoder(encoding, &decoder))
        refuse("this system's iconv cannot read %s", encoding);
    return decoder;
}

uint32_t decode_number(iconv_t decoder, unsigned number)
{
    char bytes[] = {(char)(number >> 8), (char)number};
    char utf8[16] = "";
    size_t left = number > UINT8_MAX ? 2 : 1;
    size_t room = sizeof utf8 - 1;
    char *in = bytes + 2 - left;
    char *out = utf8;
    if (iconv(decoder, &in, &left, &out, &room) == (size_t)-1)
        return 0;
    const char *text = utf8;
    uint32_t code = next_code(&text);
    return *text ? 0 : code;
}

unsigned gb2312_number(unsigned index)
{
    return (GB_FIRST + index / GB_ROW_LENGTH) << 8 | (GB_FIRST + index % GB_ROW_LENGTH);
}

bool in_gb2312(uint32_t code)
{
    static bool members[UINT16_MAX + 1];
    static bool listed;
    if (!listed) {
        iconv_t decoder = open_decoder("GB2312");
        for (unsigned i = 0; i < GB_ROWS * GB_ROW_LENGTH; i++)
            members[(uint16_t)decode_number(decoder, gb2312_number(i))] = true;
        members[0] = false;
        listed = true;
    }
    return code <= UINT16_MAX && members[code];
}
