// Reads BMP: through SDL, or here where it has colour masks that SDL does not know.
#include <SDL_rwops.h>
#include <SDL_surface.h>
#include <stdlib.h>

#include "formats/picture/depth.h"

// Offsets in the headers.
enum {
    DATA_START = 10,
    INFO_SIZE = 14,
    WIDTH = 18,
    HEIGHT = 22,
    DEPTH = 28,
    COMPRESSION = 30,
    MASKS = 54
};
enum {
    OS2_INFO_SIZE = 12,
    HEADERS_SIZE = 34,
    RLE8 = 1,
    RLE4 = 2,
    BIT_FIELDS = 3,
    ALPHA_BIT_FIELDS = 6,
    INFO_SIZE_WITH_ALPHA = 56
};

// SDL takes the memory before it finds the file short, and names no place.
static void check_header(struct file file)
{
    const uint8_t *data = file.data;
    if (file.size < HEADERS_SIZE)
        refuse("%s: byte %zu: the BMP is cut short", file.path, file.size);
    bool os2 = little_endian_32(data + INFO_SIZE) == OS2_INFO_SIZE; // with sizes of 16 bits
    uint32_t first = little_endian_32(data + WIDTH);
    uint32_t second = little_endian_32(data + HEIGHT);
    uint64_t width = os2 ? first & UINT16_MAX : first;
    uint64_t height = os2 ? first >> 16 : llabs((int32_t)second); // negative from the top down
    uint64_t depth = os2 ? second >> 16 : data[DEPTH];
    check_picture_size(file.path, width, height);

    bool packed = !os2 && (data[COMPRESSION] == RLE8 || data[COMPRESSION] == RLE4);
    uint64_t row_size = (width * depth + 31) / 32 * 4;
    if (!packed && little_endian_32(data + DATA_START) + row_size * height > file.size)
        refuse("%s: byte %zu: the BMP is cut short", file.path, file.size);
}

static void free_surface(void *surface)
{
    SDL_FreeSurface(surface);
}

static SDL_Surface *checked(struct file file, SDL_Surface *surface)
{
    if (!surface)
        refuse("%s: within its %zu bytes the BMP is damaged or cut short: %s", file.path, file.size,
               SDL_GetError());
    at_job_end(free_surface, surface);
    return surface;
}

// Gives false where SDL can read the file: it knows only the usual masks.
static bool read_odd_masks(struct file file, uint32_t masks[4])
{
    uint32_t info_size = little_endian_32(file.data + INFO_SIZE);
    uint32_t compression = little_endian_32(file.data + COMPRESSION);
    int depth = file.data[DEPTH];
    if (info_size == OS2_INFO_SIZE ||
        (compression != BIT_FIELDS && compression != ALPHA_BIT_FIELDS))
        return false;
    size_t count = compression == ALPHA_BIT_FIELDS || info_size >= INFO_SIZE_WITH_ALPHA ? 4 : 3;
    if (file.size < MASKS + 4 * count)
        refuse("%s: byte %zu: the BMP is cut short", file.path, file.size);
    if (depth != 16 && depth != 24 && depth != 32)
        refuse("%s: byte %d: a BMP with masks has 16 or 32 bits, not %d", file.path, DEPTH, depth);
    for (size_t i = 0; i < count; i++) {
        uint32_t mask = masks[i] = little_endian_32(file.data + MASKS + 4 * i);
        if (((mask + (mask & -mask)) & mask) || (uint64_t)mask >> depth)
            refuse("%s: byte %zu: the mask %X is not one run within a pixel's %d bits", file.path,
                   MASKS + 4 * i, mask, depth);
    }
    if (compression == BIT_FIELDS && !(masks[0] | masks[1] | masks[2]))
        return false;
    return compression == ALPHA_BIT_FIELDS || depth == 24 || !masks[0] ||
           SDL_MasksToPixelFormatEnum(depth, masks[0], masks[1], masks[2], masks[3]) ==
               SDL_PIXELFORMAT_UNKNOWN;
}

static uint8_t masked(uint32_t word, uint32_t mask, uint8_t without)
{
    return mask ? widen(word >> __builtin_ctz(mask), __builtin_popcount(mask)) : without;
}

static struct picture read_masked(struct file file, const uint32_t masks[4])
{
    int32_t height = (int32_t)little_endian_32(file.data + HEIGHT);
    struct picture picture =
        new_picture(file.path, little_endian_32(file.data + WIDTH), abs(height));
    size_t size = file.data[DEPTH] / 8, row_size = (picture.width * size + 3) / 4 * 4;
    const uint8_t *row = file.data + little_endian_32(file.data + DATA_START);
    for (size_t line = 0; line < picture.height; line++, row += row_size) {
        size_t y = height < 0 ? line : picture.height - 1 - line;
        for (size_t x = 0; x < picture.width; x++) {
            uint32_t word = 0;
            for (size_t i = 0; i < size; i++)
                word |= (uint32_t)row[x * size + i] << 8 * i;
            picture.pixels[y * picture.width + x] =
                (struct pixel){masked(word, masks[0], 0), masked(word, masks[1], 0),
                               masked(word, masks[2], 0), masked(word, masks[3], UINT8_MAX)};
        }
    }
    return picture;
}

struct picture read_bmp(struct file file)
{
    check_header(file);
    uint32_t masks[4] = {0};
    if (read_odd_masks(file, masks))
        return read_masked(file, masks);
    SDL_Surface *stored =
        checked(file, SDL_LoadBMP_RW(SDL_RWFromConstMem(file.data, (int)file.size), SDL_TRUE));
    SDL_Surface *rgba = checked(file, SDL_ConvertSurfaceFormat(stored, SDL_PIXELFORMAT_RGBA32, 0));
    return (struct picture){rgba->w, rgba->h, rgba->pixels, 1};
}
