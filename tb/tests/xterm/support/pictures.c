#include "tests/xterm/support/pictures.h"

#include "base/memory.h"
#include "tests/check.h"

#include <png.h>
#include <string.h>

static const uint16_t HUES[] = {RED, GREEN, BLUE, YELLOW, CYAN, MAGENTA, WHITE};

uint16_t bars(int x, int y, int width, int height)
{
    static const uint16_t BARS[] = {0xF00, 0xF80, 0xFF0, 0x0F0, 0x0FF,
                                    0x00F, 0xF0F, 0x000, 0xFFF, 0xDDD};
    (void)y, (void)height;
    return BARS[x * 10 / width];
}

uint16_t stripes(int x, int y, int width, int height)
{
    (void)y, (void)width, (void)height;
    return x % 120 < 14 ? RED : x % 120 < 14 + 13 ? BLUE : GREEN;
}

uint16_t bands(int x, int y, int width, int height)
{
    (void)x, (void)width;
    return HUES[y * 3 / height];
}

// Fifty parts each way: a square is 16 of them, and a gap is one.
uint16_t grid(int x, int y, int width, int height)
{
    const int across = x * 50 / width, down = y * 50 / height;
    if (across % 17 == 16 || down % 17 == 16)
        return BLACK;
    return HUES[(down / 17 * 3 + across / 17) % 7];
}

uint16_t gradients(int x, int y, int width, int height)
{
    return (HUES[y * 7 / height] & 0x111) * (x * 16 / width);
}

// Makes (x, y) count from the corner of a box at the screen's centre. False if it lies outside.
static bool into_box(int *x, int *y, int width, int height, int box_width, int box_height)
{
    *x -= (width - box_width) / 2;
    *y -= (height - box_height) / 2;
    return *x >= 0 && *x < box_width && *y >= 0 && *y < box_height;
}

static void read_banner(uint8_t *bytes, size_t count)
{
    FILE *file = fopen("mem/banner.mem", "r");
    if (!EXPECT(file != NULL))
        return;
    char word[8];
    for (size_t i = 0; i < count && EXPECT(fgets(word, sizeof word, file) != NULL); i++)
        bytes[i] = strtoul(word, NULL, 16);
    fclose(file);
}

uint16_t banner(int x, int y, int width, int height)
{
    static uint8_t bytes[BANNER_WIDTH * BANNER_HEIGHT / 8];
    static bool loaded;
    if (!loaded)
        read_banner(bytes, sizeof bytes);
    loaded = true;

    if (!into_box(&x, &y, width, height, BANNER_WIDTH, BANNER_HEIGHT))
        return BLACK;
    return bytes[(y * BANNER_WIDTH + x) / 8] << x % 8 & 0x80 ? GOLD : BLACK;
}

static void read_photograph(void *rgb)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (EXPECT(png_image_begin_read_from_file(&png, "mem/sources/photo.png")) &&
        EXPECT(png.width == PHOTO_WIDTH && png.height == PHOTO_HEIGHT)) {
        png.format = PNG_FORMAT_RGB;
        EXPECT(png_image_finish_read(&png, NULL, rgb, 0, NULL));
    }
    png_image_free(&png);
}

uint16_t photograph(int x, int y, int width, int height)
{
    static uint8_t rgb[PHOTO_HEIGHT][PHOTO_WIDTH][3];
    static bool loaded;
    if (!loaded)
        read_photograph(rgb);
    loaded = true;

    if (!into_box(&x, &y, width, height, PHOTO_WIDTH, PHOTO_HEIGHT))
        return BLACK;
    const uint8_t *pixel = rgb[y][x];
    EXPECT(pixel[0] % 17 == 0 && pixel[1] % 17 == 0 && pixel[2] % 17 == 0); // nothing is rounded
    return pixel[0] / 17 << 8 | pixel[1] / 17 << 4 | pixel[2] / 17;
}

struct picture snapshot(struct board *b)
{
    struct picture copy = *board_picture(b);
    copy.pixels = memcpy(allocate(1, picture_bytes(&copy)), copy.pixels, picture_bytes(&copy));
    return copy;
}

static bool compare(const char *file, int line, const struct picture *got, const char *name,
                    const struct picture *want)
{
    if (got->width != want->width || got->height != want->height)
        return check_fail(file, line, "the picture is %dx%d, expected %dx%d", got->width,
                          got->height, want->width, want->height);
    int wrong = 0, first = 0;
    for (int i = 0; i < got->width * got->height; i++)
        if (got->pixels[i] != want->pixels[i] && wrong++ == 0)
            first = i;
    return wrong == 0 ||
           check_fail(file, line, "%d pixels differ from %s; (%d, %d) is %03X, expected %03X",
                      wrong, name, first % got->width, first / got->width, got->pixels[first],
                      want->pixels[first]);
}

bool check_same(const char *file, int line, struct board *b, const struct picture *want)
{
    return compare(file, line, board_picture(b), "the earlier frame", want);
}

bool check_picture(const char *file, int line, struct board *b, const char *name, formula *want)
{
    struct picture drawn = snapshot(b);
    for (int y = 0; y < drawn.height; y++)
        for (int x = 0; x < drawn.width; x++)
            drawn.pixels[y * drawn.width + x] = want(x, y, drawn.width, drawn.height);
    const bool same = compare(file, line, board_picture(b), name, &drawn);
    free(drawn.pixels);
    return same;
}

static int phase; // the formula's d

static uint16_t animation(int x, int y, int width, int height)
{
    (void)width, (void)height;
    return ((-x - y - phase) & 0xF0) << 4 | ((x - phase) & 0xF0) | ((y - phase) & 0xF0) >> 4;
}

static bool top_row_is_animation(const struct picture *picture)
{
    for (int x = 0; x < picture->width; x++)
        if (picture_pixel(picture, x, 0) != animation(x, 0, picture->width, picture->height))
            return false;
    return true;
}

bool check_animation(const char *file, int line, struct board *b, uint64_t since)
{
    enum {
        STEP_BITS = 20,
        MOST_LAG = 10000 // clocks, of the design after reset and of the board after a frame's end
    };
    const struct timing *timing = &board_monitor(b)->timing;
    const int64_t top_line = (int64_t)(board_clocks(b) - since) - timing->frame_clocks +
                             (int64_t)axis_start(&timing->mode->v) * timing->line_clocks;
    phase = (int)((top_line - MOST_LAG) >> STEP_BITS);
    if (!top_row_is_animation(board_picture(b)))
        phase = (int)((top_line + timing->line_clocks) >> STEP_BITS);
    return check_picture(file, line, b, "the animation", animation);
}
