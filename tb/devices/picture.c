#include "devices/picture.h"

#include "base/memory.h"

#include <errno.h>
#include <png.h>
#include <string.h>

void picture_resize(struct picture *picture, int width, int height)
{
    if (picture->pixels && width == picture->width && height == picture->height)
        return;
    free(picture->pixels);
    picture->pixels = allocate((size_t)width * height + 1, sizeof *picture->pixels);
    picture->width = width;
    picture->height = height;
}

void picture_copy(struct picture *to, const struct picture *from)
{
    picture_resize(to, from->width, from->height);
    memcpy(to->pixels, from->pixels, picture_bytes(from));
}

static bool write_rgb(const struct picture *picture, const uint8_t *rgb, const char *path)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = picture->width,
                       .height = picture->height,
                       .format = PNG_FORMAT_RGB};
    const bool written = png_image_write_to_stdio(&image, file, false, rgb, 0, NULL);
    return fclose(file) == 0 && written;
}

bool picture_write_png(const struct picture *picture, const char *path, char *error,
                       size_t error_size)
{
    const size_t count = (size_t)picture->width * picture->height;
    uint8_t *rgb = allocate(count + 1, 3);
    for (size_t i = 0; i < count; i++) {
        const uint32_t colour = colour_in_24_bits(picture->pixels[i]);
        rgb[3 * i] = colour >> 16;
        rgb[3 * i + 1] = colour >> 8;
        rgb[3 * i + 2] = colour;
    }
    const bool written = write_rgb(picture, rgb, path);
    if (!written)
        snprintf(error, error_size, "cannot write %s: %s", path, strerror(errno));
    free(rgb);
    return written;
}
