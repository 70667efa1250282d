// Reads PNG, through libpng.
#include <png.h>
#include <string.h>

#include "formats/picture/picture.h"

struct png_reader {
    struct file file;
    size_t offset;
    png_structp png;
    png_infop info;
};

static void on_error(png_structp png, const char *message)
{
    const struct png_reader *reader = png_get_error_ptr(png);
    refuse("%s: byte %zu: the PNG is damaged: %s", reader->file.path, reader->offset, message);
}

// These are about colour profiles and the like, which leave the pixels whole.
static void on_warning(png_structp png, const char *message)
{
    (void)png;
    (void)message;
}

static void on_read(png_structp png, uint8_t *bytes, size_t count)
{
    struct png_reader *reader = png_get_io_ptr(png);
    if (count > reader->file.size - reader->offset)
        refuse("%s: byte %zu: the PNG is cut short", reader->file.path, reader->file.size);
    memcpy(bytes, reader->file.data + reader->offset, count);
    reader->offset += count;
}

static void close_reader(void *thing)
{
    struct png_reader *reader = thing;
    png_destroy_read_struct(&reader->png, &reader->info, NULL);
}

static int orientation_of(const struct png_reader *reader)
{
    static const char prefix[] = "Exif\0"; // as in a JPEG, which libexif expects
    uint8_t *exif;
    png_uint_32 size;
    if (!png_get_eXIf_1(reader->png, reader->info, &size, &exif))
        return 0;
    uint8_t *whole = arena_alloc(sizeof prefix + size, 1);
    memcpy(mempcpy(whole, prefix, sizeof prefix), exif, size);
    return exif_orientation(whole, sizeof prefix + size);
}

struct picture read_png(struct file file)
{
    struct png_reader *reader = arena_alloc(1, sizeof *reader);
    reader->file = file;
    at_job_end(close_reader, reader);
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, reader, on_error, on_warning);
    reader->png = png;
    reader->info = png_create_info_struct(png);
    if (!reader->info)
        refuse("out of memory");
    png_set_read_fn(png, reader, on_read);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); // ours have the clearer message
    png_read_info(png, reader->info);
    struct picture picture = new_picture(file.path, png_get_image_width(png, reader->info),
                                         png_get_image_height(png, reader->info));

    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, reader->info);
    while (passes-- > 0)
        for (size_t y = 0; y < picture.height; y++)
            png_read_row(png, (uint8_t *)&picture.pixels[y * picture.width], NULL);
    png_read_end(png, reader->info);
    picture.orientation = orientation_of(reader);
    return picture;
}
