#include "devices/picture.h"
#include "tests/devices/suites.h"

#include <png.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    COLOURS = 4096
};

static void a_png_has_each_level_times_17(void)
{
    pixel pixels[COLOURS];
    for (int i = 0; i < COLOURS; i++)
        pixels[i] = i;
    char path[] = "/tmp/xterminal-XXXXXX";
    close(mkstemp(path));
    EXPECT(picture_write_png(&(struct picture){128, 32, pixels}, path, NULL, 0));

    png_image image = {.version = PNG_IMAGE_VERSION};
    uint8_t rgb[COLOURS][3] = {0};
    if (EXPECT(png_image_begin_read_from_file(&image, path)) && EXPECT_INT(image.width, 128) &&
        EXPECT_INT(image.height, 32) && EXPECT_INT(image.format, PNG_FORMAT_RGB))
        EXPECT(png_image_finish_read(&image, NULL, rgb, 0, NULL));
    int wrong = 0;
    for (int i = 0; i < COLOURS; i++)
        wrong +=
            rgb[i][0] != i / 256 * 17 || rgb[i][1] != i / 16 % 16 * 17 || rgb[i][2] != i % 16 * 17;
    EXPECT_INT(wrong, 0);
    unlink(path);
}

static void a_full_disk_is_named(void)
{
    char error[200] = "";
    EXPECT(
        !picture_write_png(&(struct picture){1, 1, &(pixel){0}}, "/dev/full", error, sizeof error));
    EXPECT_TEXT(error, "cannot write /dev/full: No space left on device");
}

void test_picture(void)
{
    RUN(a_png_has_each_level_times_17);
    RUN(a_full_disk_is_named);
}
