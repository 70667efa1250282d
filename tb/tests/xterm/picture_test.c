// graphics and image.
#include "tests/xterm/own_files.h"
#include "tests/xterm/suites.h"

static formula *const STILLS[] = {bars, stripes, bands, grid, gradients, banner};

// In these frames d steps four times, each in another place in the frame.
static void the_animation_follows_its_formula_and_never_tears(struct board *b)
{
    type(b, "g<Enter>");
    for (int frame = 0; frame < 11; frame++) {
        EXPECT_ANIMATION(b, 0);
        run_frames(b, 1);
    }
}

// Each is looked at in its very first frame.
static void step(struct board *b, const char *key)
{
    run_to_line(b, 0);
    type(b, key);
}

static void right_and_space_go_round_the_pictures(struct board *b)
{
    type(b, "g<Enter>");
    for (size_t i = 0; i < COUNT_OF(STILLS); i++) {
        step(b, i % 2 ? "<Space>" : "<Right>");
        EXPECT_THAT(EXPECT_PICTURE(b, STILLS[i]), "in picture %zu", i + 2);
    }
    step(b, "<Right>");
    EXPECT_ANIMATION(b, 0);
}

static void left_goes_round_the_other_way(struct board *b)
{
    type(b, "g<Enter>");
    for (size_t i = COUNT_OF(STILLS); i-- > 0;) {
        step(b, "<Left>");
        EXPECT_THAT(EXPECT_PICTURE(b, STILLS[i]), "in picture %zu", i + 2);
    }
    step(b, "<Left>");
    EXPECT_ANIMATION(b, 0);
}

static void graphics_starts_from_the_first_picture_each_time(struct board *b)
{
    type(b, "g<Enter><Right><Right>qg<Enter>");
    EXPECT_ANIMATION(b, 0);
}

struct box {
    int left, right, top, bottom; // right and bottom are just outside
};

// Of what is lit between two columns, all of which must be gold.
static struct box gold_between(const struct picture *picture, int left, int right)
{
    struct box box = {.left = right, .top = picture->height};
    for (int y = 0; y < picture->height; y++)
        for (int x = left; x < right; x++)
            if (picture_pixel(picture, x, y) != BLACK) {
                EXPECT_INT(picture_pixel(picture, x, y), GOLD);
                box.left = x < box.left ? x : box.left;
                box.right = x >= box.right ? x + 1 : box.right;
                box.top = y < box.top ? y : box.top;
                box.bottom = y + 1;
            }
    return box;
}

static void expect_large_characters(struct board *b, int count)
{
    enum {
        SIDE = 64,
        TOP = 208,
        SMALLEST = 48,
        LARGEST = 60,
    };
    type(b, "g<Enter><Left>");
    const struct picture *picture = board_picture(b);
    const int left = (640 - count * SIDE) / 2, right = left + count * SIDE;
    EXPECT_INT(gold_between(picture, 0, left).right, 0);
    EXPECT_INT(gold_between(picture, right, 640).right, 0);
    for (int x = left; x < right; x += SIDE) {
        const struct box box = gold_between(picture, x, x + SIDE);
        const int width = box.right - box.left, height = box.bottom - box.top;
        EXPECT(box.top >= TOP && box.bottom <= TOP + SIDE);
        EXPECT_THAT(width >= SMALLEST && width <= LARGEST && height >= SMALLEST &&
                        height <= LARGEST,
                    "the character at %d is %dx%d", x, width, height);
    }
}

static void the_banner_is_four_gold_characters_in_its_box(struct board *b)
{
    expect_large_characters(b, 4);
}

static void a_shorter_banner_is_centred(void)
{
    struct board *b = power_up_with_banner("我爱交");
    expect_large_characters(b, 3);
    power_down(b);
}

static void the_image_equals_its_source_in_every_pixel(struct board *b)
{
    queue_keys(b, "image");
    step(b, "<Enter>");
    EXPECT(board_picture(b)->width == PHOTO_WIDTH && board_picture(b)->height == PHOTO_HEIGHT);
    EXPECT_PICTURE(b, photograph);
    type(b, "<Right>");
    EXPECT_PICTURE(b, photograph);
    type(b, "<Left><Left>");
    EXPECT_PICTURE(b, photograph);
}

// Unlike in a photograph, a pixel from the wrong address or bank is sure to show.
static uint16_t noise(int x, int y, int width, int height)
{
    uint64_t seed = (uint64_t)(y * width + x) * 0x9E3779B97F4A7C15U + height;
    return random_below(&seed, 0x1000);
}

static void every_word_of_the_picture_memory_reaches_its_pixel(void)
{
    struct board *b = power_up_with_pictures((formula *[]){noise}, 1, PHOTO_WIDTH, PHOTO_HEIGHT);
    type(b, "i<Enter>");
    EXPECT_PICTURE(b, noise);
    power_down(b);
}

static formula *const SLIDES[] = {noise, gradients, grid, stripes};
static int slide;

static uint16_t doubled_slide(int x, int y, int width, int height)
{
    return SLIDES[slide](x / 2, y / 2, width / 2, height / 2);
}

static void expect_slide(struct board *b, const char *keys, int number)
{
    step(b, keys);
    slide = number;
    EXPECT_THAT(EXPECT_PICTURE(b, doubled_slide), "in slide %d, after %s", number, keys);
}

static void two_to_four_slides_go_round_both_ways(void)
{
    for (int count = 2; count <= 4; count++) {
        struct board *b = power_up_with_pictures(SLIDES, count, PHOTO_WIDTH / 2, PHOTO_HEIGHT / 2);
        expect_slide(b, "i<Enter>", 0);
        for (int number = 1; number <= count; number++)
            expect_slide(b, "<Right>", number % count);
        expect_slide(b, "<Left>", count - 1);
        expect_slide(b, "<Left>", count - 2);
        power_down(b);
    }
}

static void a_slides_file_of_one_word_still_serves(void)
{
    struct board *b = power_up_with_older_slides(SLIDES, 3);
    expect_slide(b, "i<Enter><Left>", 2);
    expect_slide(b, "<Right>", 0);
    power_down(b);
}

static void four_keys_leave_a_picture_and_the_text_is_as_it_was(struct board *b)
{
    const char *const COMMANDS[] = {"g", "i", "m"};
    const char *const KEYS[] = {"<Esc>", "<Enter>", "q", "<C-c>"};
    for (size_t command = 0; command < COUNT_OF(COMMANDS); command++) {
        // The screen to come back to: the command's line, and a new prompt.
        type(b, text("<C-l>help<Enter>%s<Enter>q", COMMANDS[command]));
        EXPECT_ROW(b, 0, "xterm> help");
        EXPECT_ROWS(b, board_screen(b)->cursor_row - 1, text("xterm> %s", COMMANDS[command]),
                    "xterm>");
        struct picture before = snapshot(b);
        for (size_t key = 0; key < COUNT_OF(KEYS); key++) {
            type(b, text("<C-l>help<Enter>%s<Enter>", COMMANDS[command]));
            type(b, text("xy<BS><Up><C-l><Right>%s", KEYS[key]));
            EXPECT_THAT(EXPECT_SAME(b, &before), "after %s and %s", COMMANDS[command], KEYS[key]);
        }
        free(before.pixels);
    }
}

void test_pictures(void)
{
    RUN_ON_BOARD(the_animation_follows_its_formula_and_never_tears);
    RUN_ON_BOARD(right_and_space_go_round_the_pictures);
    RUN_ON_BOARD(left_goes_round_the_other_way);
    RUN_ON_BOARD(graphics_starts_from_the_first_picture_each_time);
    RUN_ON_BOARD(the_banner_is_four_gold_characters_in_its_box);
    RUN(a_shorter_banner_is_centred);
    RUN_ON_BOARD(the_image_equals_its_source_in_every_pixel);
    RUN(every_word_of_the_picture_memory_reaches_its_pixel);
    RUN(two_to_four_slides_go_round_both_ways);
    RUN(a_slides_file_of_one_word_still_serves);
    RUN_ON_BOARD(four_keys_leave_a_picture_and_the_text_is_as_it_was);
}
