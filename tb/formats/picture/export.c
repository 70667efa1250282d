#include "formats/picture/export.h"

#include <png.h>
#include <string.h>

#include "formats/list/list.h"
#include "formats/list/write.h"

struct sprite {
    const uint32_t *words; // row by row
    struct layout layout;
};

static unsigned digit_of(const void *words, size_t address, int shift)
{
    const struct sprite *sprite = words;
    size_t width = sprite->layout.width, height = sprite->layout.height;
    if (sprite->layout.order == COLUMNS)
        address = address % height * width + address / height;
    return sprite->words[address] >> shift & 15;
}

void write_png(const char *path, struct picture picture)
{
    size_t count = picture.width * picture.height;
    uint8_t(*rgb)[3] = arena_alloc(count, sizeof *rgb);
    for (size_t i = 0; i < count; i++)
        memcpy(rgb[i], &picture.pixels[i], sizeof *rgb);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = picture.width,
                       .height = picture.height,
                       .format = PNG_FORMAT_RGB};
    if (!png_image_write_to_stdio(&image, open_output(path), 0, rgb, 0, NULL))
        refuse("the PNG cannot be written: %s", image.message);
}

static void write_sprite(const char *path, struct sprite sprite)
{
    struct layout layout = sprite.layout;
    struct channels channels = channels_of(layout.bits, layout.tone);
    size_t count = layout.width * layout.height;
    if (has_extension(path, "png")) {
        struct pixel *pixels = colours_of(sprite.words, count, channels);
        write_png(path, (struct picture){layout.width, layout.height, pixels, 1});
        return;
    }
    bool is_screen = layout.width == SCREEN_WIDTH && layout.height == SCREEN_HEIGHT &&
                     layout.bits == SCREEN_BITS;
    const char *comment = text_of("%zux%zu pixels {%s}%s, %s", layout.width, layout.height,
                                  channels.grey ? "grey" : "R, G, B",
                                  is_screen ? "" : text_of(" of %d bits", layout.bits),
                                  layout.order == COLUMNS ? "column by column" : "row by row");
    struct listing listing = {comment, is_screen, count, layout.bits, digit_of, &sprite};
    if (!write_listing(path, &listing))
        refuse("%s: the output must be a folder, or end in .png, .coe, .mif, .hex or .mem", path);
}

static void write_memories(const struct screen *screen, const char *folder)
{
    static const size_t bank_sizes[] = {32768, 32768, 32768, 32768, 32768, 32768,
                                        32768, 32768, 32768, 8192,  4096};
    const uint16_t *pixel = screen->pixels;
    for (size_t bank = 0; bank < COUNT_OF(bank_sizes); bank++) {
        FILE *memory = open_memory(folder, text_of("picture_%zx", bank));
        for (size_t i = 0; i < bank_sizes[bank]; i++)
            write_word(memory, *pixel++, 12);
    }
    FILE *slides = open_memory(folder, "slides");
    for (int i = 0; i < MOST_SLIDES; i++)
        write_word(slides, i == 0 ? screen->slide_count - 1 : 0, 2);
}

bool names_a_folder(const char *path)
{
    const char *ending = strrchr(path, '.');
    return !ending || strchr(ending, '/') || is_folder(path);
}

void export_screen(const struct screen *screen, const char *path, enum order order)
{
    if (names_a_folder(path)) {
        write_memories(screen, path);
        return;
    }
    uint32_t *words = arena_alloc(SCREEN_PIXELS, sizeof *words);
    for (size_t i = 0; i < SCREEN_PIXELS; i++)
        words[i] = screen->pixels[i];
    struct layout layout = {order, SCREEN_WIDTH, SCREEN_HEIGHT, SCREEN_BITS, .tone = COLOUR};
    write_sprite(path, (struct sprite){words, layout});
}

void export_picture(struct picture picture, const char *path, struct layout layout)
{
    if (layout.width > SIDE_LIMIT || layout.height > SIDE_LIMIT ||
        layout.width * layout.height > LIST_LIMIT)
        refuse("%s: %zux%zu is over the limit of %d words and %d a side", path, layout.width,
               layout.height, LIST_LIMIT, SIDE_LIMIT);
    struct channels channels = channels_of(layout.bits, layout.tone);
    const uint32_t *words = fit_picture(picture, layout.width, layout.height, channels);
    write_sprite(path, (struct sprite){words, layout});
}
