// A picture as its file holds it, and the readers of the formats.
#ifndef FORMATS_PICTURE_PICTURE_H
#define FORMATS_PICTURE_PICTURE_H

#include "base/files.h"

enum {
    SCREEN_WIDTH = 640,
    SCREEN_HEIGHT = 480
};
enum {
    PICTURE_FILE_LIMIT = 256 * MIB,
    LIST_FILE_LIMIT = 64 * MIB
};
enum {
    PIXEL_LIMIT = 120 * 1000 * 1000,
    SIDE_LIMIT = 65535
};

struct pixel {
    uint8_t red, green, blue, alpha;
};

struct picture {
    size_t width, height;
    struct pixel *pixels; // row by row
    int orientation;      // EXIF's 1 to 8; anything else is upright
};

enum order {
    ANY_ORDER,
    ROWS,
    COLUMNS
};

enum tone {
    ANY_TONE,
    COLOUR,
    GREY
};

// What a list of words does not say about itself. A field that is 0 is worked out.
struct layout {
    enum order order;
    size_t width, height;
    int bits;
    enum tone tone;      // of 8 bits
    bool blue_first;     // in a word's highest bits
    const char *palette; // a list of the colours that the words number; "" for none
};

// Knows the format by the content.
struct picture read_picture(struct file file, struct layout layout);

// Whether its width is its height, once it is upright.
bool is_on_its_side(struct picture picture);

// Whether the file has no size and depth of its own.
bool is_word_list(struct file file);

// For the readers.
void check_picture_size(const char *path, uint64_t width, uint64_t height);
struct picture new_picture(const char *path, size_t width, size_t height);
int exif_orientation(const uint8_t *exif, size_t size);

struct picture read_png(struct file file);
struct picture read_jpeg(struct file file);
struct picture read_bmp(struct file file);
struct picture read_word_list(struct file file, struct layout layout);

static inline unsigned colour_distance(struct pixel one, struct pixel other)
{
    return abs(one.red - other.red) + abs(one.green - other.green) + abs(one.blue - other.blue);
}

#endif
