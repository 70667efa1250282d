// Pictures, written in the many forms that users have them in.
#include "tests/convert/forms.h"

#include <jpeglib.h>
#include <png.h>
#include <stdlib.h>

enum {
    EXIF_NAME_SIZE = 6
};

// Its name, a TIFF header, and a directory whose one entry is the orientation.
static struct bytes exif_of(int orientation)
{
    static const char start[] = "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0";
    struct bytes exif = copy_of(start, sizeof start - 1);
    put_little_endian(&exif, orientation, 4);
    put_little_endian(&exif, 0, 4);
    return exif;
}

static void on_png_write(png_structp png, uint8_t *data, size_t size)
{
    put_raw(png_get_io_ptr(png), data, size);
}

struct bytes png_of(struct picture picture, bool deep, bool interlaced)
{
    struct bytes file = {0}, exif = exif_of(picture.orientation);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &file, on_png_write, NULL);
    png_set_compression_level(png, 1);
    png_set_IHDR(png, info, picture.width, picture.height, deep ? 16 : 8, PNG_COLOR_TYPE_RGBA,
                 interlaced, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_eXIf_1(png, info, exif.size - EXIF_NAME_SIZE, exif.data + EXIF_NAME_SIZE);
    png_write_info(png, info);
    size_t row_size = picture.width * sizeof(struct pixel) << deep;
    uint8_t *row = malloc(row_size);
    for (int pass = png_set_interlace_handling(png); pass > 0; pass--) {
        for (size_t y = 0; y < picture.height; y++) {
            for (size_t i = 0; i < row_size; i++)
                row[i] = ((const uint8_t *)&picture.pixels[y * picture.width])[i >> deep];
            png_write_row(png, row);
        }
    }
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    free(row);
    free(exif.data);
    return file;
}

struct bytes jpeg_of(struct picture picture, bool progressive)
{
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    struct bytes exif = exif_of(picture.orientation);
    uint8_t *data = NULL;
    unsigned long size = 0;
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &data, &size);
    jpeg.image_width = picture.width;
    jpeg.image_height = picture.height;
    jpeg.input_components = sizeof(struct pixel);
    jpeg.in_color_space = JCS_EXT_RGBX;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, 95, TRUE);
    if (progressive)
        jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, exif.data, exif.size);
    for (size_t y = 0; y < picture.height; y++)
        jpeg_write_scanlines(&jpeg, &(uint8_t *){(uint8_t *)&picture.pixels[y * picture.width]}, 1);
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    struct bytes file = copy_of(data, size);
    free(data);
    free(exif.data);
    return file;
}

struct bytes bmp_of(struct picture picture, int depth, bool from_the_top)
{
    enum {
        HEADERS_SIZE = 54,
        INFO_SIZE = 40,
        ONE_PLANE = 1
    };
    size_t padding = -(picture.width * depth / 8) % 4;
    size_t size = HEADERS_SIZE + (picture.width * depth / 8 + padding) * picture.height;
    const uint32_t header[(HEADERS_SIZE - 2) / 4] = {size,
                                                     0,
                                                     HEADERS_SIZE,
                                                     INFO_SIZE,
                                                     picture.width,
                                                     from_the_top ? -picture.height
                                                                  : picture.height,
                                                     depth << 16 | ONE_PLANE};
    struct bytes file = bytes_of("BM");
    for (size_t i = 0; i < COUNT_OF(header); i++)
        put_little_endian(&file, header[i], 4);
    for (size_t line = 0; line < picture.height; line++) {
        size_t y = from_the_top ? line : picture.height - 1 - line;
        for (size_t x = 0; x < picture.width; x++) {
            struct pixel pixel = picture.pixels[y * picture.width + x];
            put_little_endian(&file, pixel.red << 16 | pixel.green << 8 | pixel.blue, depth / 8);
        }
        put_little_endian(&file, 0, (int)padding);
    }
    return file;
}

struct picture random_picture(size_t width, size_t height, uint16_t *colours, uint64_t *seed)
{
    struct picture picture = {width, height, calloc(width * height, sizeof(struct pixel)), 1};
    for (size_t i = 0; i < width * height; i++) {
        bool repeats = i > 0 && random_below(seed, 4) == 0; // for MIF's ranges
        colours[i] = repeats ? colours[i - 1] : random_below(seed, 0x1000);
        picture.pixels[i] = (struct pixel){(colours[i] >> 8) * 17, (colours[i] >> 4 & 15) * 17,
                                           (colours[i] & 15) * 17, UINT8_MAX};
    }
    return picture;
}

struct bytes masked_bmp_of(struct picture picture, uint64_t *seed)
{
    enum {
        HEADERS_SIZE = 54,
        DATA_START = 10,
        COMPRESSION = 30,
        BIT_FIELDS = 3
    };
    int depth = random_below(seed, 2) ? 16 : 32, shifts[3], widths[3];
    for (int i = 0, next = 0, first = (int)random_below(seed, 3); i < 3; i++) {
        int channel = (first + i) % 3;
        widths[channel] = 4 + (int)random_below(seed, depth / 3 - 3);
        shifts[channel] = next + (int)random_below(seed, depth / 3 - widths[channel] + 1);
        next = shifts[channel] + widths[channel];
    }
    struct bytes file = bmp_of(picture, depth, true);
    file.size = HEADERS_SIZE;
    file.data[DATA_START] += sizeof(uint32_t[3]);
    file.data[COMPRESSION] = BIT_FIELDS;
    for (int channel = 0; channel < 3; channel++)
        put_little_endian(&file, ((1U << widths[channel]) - 1) << shifts[channel], 4);
    for (size_t i = 0; i < picture.width * picture.height; i++) {
        const uint8_t levels[] = {picture.pixels[i].red, picture.pixels[i].green,
                                  picture.pixels[i].blue};
        uint32_t word = 0;
        for (int channel = 0; channel < 3; channel++)
            word |= (levels[channel] * ((1U << widths[channel]) - 1) + 127) / 255
                    << shifts[channel];
        put_little_endian(&file, word, depth / 8);
        if ((i + 1) % picture.width == 0)
            put_little_endian(&file, 0, depth == 16 && picture.width % 2 ? 2 : 0);
    }
    return file;
}
