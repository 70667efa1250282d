// xterm's 256 colours.
#include "formats/list/write.h"
#include "formats/picture/export.h"

static void write_colour(FILE *memory, unsigned red, unsigned green, unsigned blue)
{
    write_word(memory, red >> 4 << 8 | green >> 4 << 4 | blue >> 4, 12);
}

void write_palette(const char *folder)
{
    static const uint32_t named[] = {
        0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
        0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF,
    };
    static const uint8_t cube[] = {0, 95, 135, 175, 215, 255};
    FILE *memory = open_memory(folder, "palette");
    for (size_t i = 0; i < COUNT_OF(named); i++)
        write_colour(memory, named[i] >> 16, named[i] >> 8 & 0xFF, named[i] & 0xFF);
    for (unsigned i = 0; i < 6 * 6 * 6; i++)
        write_colour(memory, cube[i / 36], cube[i / 6 % 6], cube[i % 6]);
    for (unsigned grey = 8; grey <= 238; grey += 10)
        write_colour(memory, grey, grey, grey);
}
