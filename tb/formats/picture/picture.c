#include "formats/picture/picture.h"

#include <libexif/exif-data.h>

#define PNG_MARK "\x89PNG"
#define JPEG_MARK "\xFF\xD8"
#define BMP_MARK "BM"

void check_picture_size(const char *path, uint64_t width, uint64_t height)
{
    if (width == 0 || height == 0)
        refuse("%s: the picture has no pixels", path);
    if (width > SIDE_LIMIT || height > SIDE_LIMIT || width * height > PIXEL_LIMIT)
        refuse("%s: %jux%ju pixels is over the limit of %d megapixels and %d a side", path,
               (uintmax_t)width, (uintmax_t)height, PIXEL_LIMIT / 1000000, SIDE_LIMIT);
}

struct picture new_picture(const char *path, size_t width, size_t height)
{
    check_picture_size(path, width, height);
    return (struct picture){width, height, arena_alloc(width * height, sizeof(struct pixel)), 1};
}

int exif_orientation(const uint8_t *exif, size_t size)
{
    ExifData *data = exif_data_new_from_data(exif, size);
    if (!data)
        return 0;
    ExifEntry *entry = exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
    int orientation = 0;
    if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
        orientation = exif_get_short(entry->data, exif_data_get_byte_order(data));
    exif_data_unref(data);
    return orientation;
}

bool is_on_its_side(struct picture picture)
{
    return picture.orientation >= 5 && picture.orientation <= 8;
}

bool is_word_list(struct file file)
{
    return !has_at(file, 0, PNG_MARK) && !has_at(file, 0, JPEG_MARK) && !has_at(file, 0, BMP_MARK);
}

struct picture read_picture(struct file file, struct layout layout)
{
    static const struct {
        size_t offset;
        const char *magic, *name;
    } foreign[] = {
        {0, "GIF8", "GIF"}, {8, "WEBP", "WebP"},  {0, "II*", "TIFF"},          {0, "MM", "TIFF"},
        {0, "P6\n", "PPM"}, {0, "%PDF-", "PDF"},  {4, "ftyp", "HEIC or AVIF"}, {0, "<?xml", "XML"},
        {0, "<svg", "SVG"}, {0, "PK\3\4", "ZIP"},
    };
    if (has_at(file, 0, PNG_MARK))
        return read_png(file);
    if (has_at(file, 0, JPEG_MARK))
        return read_jpeg(file);
    if (has_at(file, 0, BMP_MARK))
        return read_bmp(file);
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        if (has_at(file, foreign[i].offset, foreign[i].magic))
            refuse("%s: the file is %s; save it as PNG, JPEG or BMP", file.path, foreign[i].name);
    if (file.size > LIST_FILE_LIMIT)
        refuse("%s: not PNG, JPEG or BMP, and %zu bytes is over the limit of %d MiB for a list",
               file.path, file.size, LIST_FILE_LIMIT / MIB);
    return read_word_list(file, layout);
}
