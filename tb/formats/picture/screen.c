#include "formats/picture/screen.h"

#include <assert.h>

// A picture seen upright: its pixel (x, y) is at origin + x * right + y * down.
struct view {
    const struct pixel *origin;
    ptrdiff_t right, down;
    size_t width, height;
};

static struct view upright(struct picture picture)
{
    enum {
        MIRROR = 1,
        FLIP = 2,
        TRANSPOSE = 4
    };
    static const uint8_t steps[] = {
        [2] = MIRROR,           [3] = MIRROR | FLIP,      [4] = FLIP,
        [5] = TRANSPOSE,        [6] = TRANSPOSE | MIRROR, [7] = TRANSPOSE | MIRROR | FLIP,
        [8] = TRANSPOSE | FLIP,
    };
    unsigned todo = (size_t)picture.orientation < COUNT_OF(steps) ? steps[picture.orientation] : 0;
    struct view view = {picture.pixels, 1, (ptrdiff_t)picture.width, picture.width, picture.height};
    if (todo & TRANSPOSE)
        view = (struct view){view.origin, view.down, view.right, view.height, view.width};
    if (todo & MIRROR) {
        view.origin += (ptrdiff_t)(view.width - 1) * view.right;
        view.right = -view.right;
    }
    if (todo & FLIP) {
        view.origin += (ptrdiff_t)(view.height - 1) * view.down;
        view.down = -view.down;
    }
    return view;
}

// What one step of a 4-bit level is worth in the picture: 17, so that F is FF; or 16, where
// 12-bit colours were saved with zeros below them, so that F is F0.
static unsigned level_step(struct picture picture)
{
    const struct pixel *end = picture.pixels + picture.width * picture.height;
    for (const struct pixel *pixel = picture.pixels; pixel < end; pixel++)
        if ((pixel->red | pixel->green | pixel->blue) & 0x0F)
            return 17;
    return 16;
}

// Lay `from` source pixels and `to` target pixels along a line of from * to units. This is how many
// units one of each share.
static uint64_t overlap(size_t source, size_t from, size_t target, size_t to)
{
    size_t start = source * to > target * from ? source * to : target * from;
    size_t end = (source + 1) * to < (target + 1) * from ? (source + 1) * to : (target + 1) * from;
    return end - start;
}

// `full` is what the sum comes to at the brightest level.
static uint32_t level_of(uint64_t sum, uint64_t full, int bits)
{
    return (sum * ((1U << bits) - 1) + full / 2) / full;
}

// The mean of the area that pixel (x, y) of a width x height copy covers, over black. It is
// exact: at the same size or a whole multiple of it, every colour stays as it is.
static uint32_t mean_colour(const struct view *view, size_t x, size_t y, size_t width,
                            size_t height, uint64_t full, struct channels to)
{
    uint64_t red = 0, green = 0, blue = 0;
    for (size_t v = y * view->height / height; v * height < (y + 1) * view->height; v++) {
        const struct pixel *row = view->origin + (ptrdiff_t)v * view->down;
        uint64_t row_share = overlap(v, view->height, y, height);
        for (size_t u = x * view->width / width; u * width < (x + 1) * view->width; u++) {
            struct pixel pixel = row[(ptrdiff_t)u * view->right];
            uint64_t weight = row_share * overlap(u, view->width, x, width) * pixel.alpha;
            red += weight * pixel.red;
            green += weight * pixel.green;
            blue += weight * pixel.blue;
        }
    }
    if (to.grey) // by BT.601's weights
        return level_of((77 * red + 150 * green + 29 * blue) / 256, full, to.grey);
    return level_of(red, full, to.red) << (to.green + to.blue) |
           level_of(green, full, to.green) << to.blue | level_of(blue, full, to.blue);
}

static size_t scaled(size_t length, size_t numerator, size_t denominator)
{
    size_t result = (length * numerator + denominator / 2) / denominator;
    return result ? result : 1;
}

uint32_t *fit_picture(struct picture picture, size_t box_width, size_t box_height,
                      struct channels channels)
{
    struct view view = upright(picture);
    bool fills_width = view.width * box_height >= view.height * box_width;
    size_t width = fills_width ? box_width : scaled(view.width, box_height, view.height);
    size_t height = fills_width ? scaled(view.height, box_width, view.width) : box_height;
    uint32_t *words = arena_alloc(box_width * box_height, sizeof *words);
    uint32_t *corner = words + (box_height - height) / 2 * box_width + (box_width - width) / 2;

    unsigned white = channels.red == 4 ? 15 * level_step(picture) : UINT8_MAX;
    uint64_t full = (uint64_t)view.width * view.height * UINT8_MAX * white;
    assert(full > 0); // the readers refuse a picture with no pixels
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++)
            corner[y * box_width + x] = mean_colour(&view, x, y, width, height, full, channels);
    return words;
}

void place_picture(struct screen *screen, int slide, struct picture picture)
{
    size_t across = screen->slide_count > 1 ? 2 : 1;
    size_t width = SCREEN_WIDTH / across, height = SCREEN_HEIGHT / across;
    const uint32_t *words = fit_picture(picture, width, height, channels_of(SCREEN_BITS, COLOUR));
    uint16_t *corner =
        &screen->pixels[slide / across * height * SCREEN_WIDTH + slide % across * width];
    for (size_t y = 0; y < height; y++)
        for (size_t x = 0; x < width; x++)
            corner[y * SCREEN_WIDTH + x] = *words++;
}
