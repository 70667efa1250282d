#include "devices/monitor.h"
#include "devices/verdict.h"
#include "tests/devices/signal.h"
#include "tests/devices/suites.h"

#include <math.h>
#include <string.h>

enum {
    VGA,
    SVGA = 2,
    XGA,
    SXGA = 6,
    BATCH = 997,
    VGA_FRAME = 800 * 525
};

static struct monitor *monitor; // the last one opened

static struct signal right(int mode)
{
    return (struct signal){.mode = VESA_MODES[mode]};
}

static const struct monitor_view *plug_in(const struct signal *signal)
{
    if (monitor)
        monitor_close(monitor);
    monitor = monitor_open(signal->mode.pixel_hz * (signal->repeat + 1),
                           (struct sync_pins){"B11", "B12"}, NULL, NULL);
    return monitor_view(monitor);
}

static void run(struct signal *signal, double frames)
{
    const double frame = axis_total(&signal->mode.h) * axis_total(&signal->mode.v);
    pins_out samples[BATCH];
    for (long left = lround(frames * frame * (signal->repeat + 1)); left > 0; left -= BATCH) {
        const size_t count = left < BATCH ? left : BATCH;
        signal_make(signal, samples, count);
        monitor_feed(monitor, samples, count);
    }
}

static const struct monitor_view *watch(struct signal signal)
{
    const struct monitor_view *view = plug_in(&signal);
    run(&signal, MONITOR_SETTLING_FRAMES + 1.1);
    return view;
}

static const struct monitor_view *watch_until_given_up(struct signal signal)
{
    const struct monitor_view *view = plug_in(&signal);
    run(&signal, 60 * MONITOR_PATIENCE_SECONDS + 1);
    return view;
}

static bool shows_the_picture(const struct monitor_view *view, int mode)
{
    const struct picture *picture = &view->picture;
    if (!EXPECT_INT(picture->width, VESA_MODES[mode].h.active) ||
        !EXPECT_INT(picture->height, VESA_MODES[mode].v.active))
        return false;
    for (int y = 0; y < picture->height; y++)
        for (int x = 0; x < picture->width; x++)
            if (picture_pixel(picture, x, y) != signal_colour(x, y))
                return EXPECT_THAT(false, "%s: wrong at %d, %d", VESA_MODES[mode].name, x, y);
    return true;
}

static void expect_faults(const struct monitor_view *view, unsigned kinds)
{
    for (enum fault kind = 0; kind < FAULT_KINDS; kind++)
        EXPECT_THAT(faults_have(&view->faults, kind) == (kinds >> kind & 1), "fault %d: \"%s\"",
                    kind, view->faults.text[kind]);
}

static void expect_words(const struct monitor_view *view, enum fault kind, const char *words)
{
    EXPECT_THAT(strstr(view->faults.text[kind], words), "no \"%s\" in \"%s\"", words,
                view->faults.text[kind]);
}

static void expect_only(const struct monitor_view *view, enum fault kind, const char *words)
{
    expect_faults(view, 1U << kind);
    expect_words(view, kind, words);
}

static void each_mode_is_measured_and_shown_exactly(void)
{
    for (int i = 0; i < (int)COUNT_OF(VESA_MODES); i++) {
        const struct video_mode *mode = &VESA_MODES[i];
        const struct monitor_view *view = watch(right(i));
        if (!shows_the_picture(view, i))
            continue;
        expect_faults(view, 0);
        EXPECT_TEXT(view->timing.mode->name, mode->name);
        EXPECT_INT(view->timing.line_clocks, axis_total(&mode->h));
        EXPECT_INT(view->timing.frame_lines, axis_total(&mode->v));
        EXPECT_INT(view->timing.hsync_clocks, mode->h.sync);
        EXPECT_INT(view->timing.vsync_lines, mode->v.sync);
        EXPECT_INT(view->timing.hsync_high, mode->h.pulse_high);
        EXPECT_INT(view->timing.vsync_high, mode->v.pulse_high);
        EXPECT_INT(view->timing.vsync_offset, 0);
        EXPECT(view->timing.pixel_hz == mode->pixel_hz);
    }
}

static void the_signal_may_start_anywhere(void)
{
    const int STARTS[][2] = {{770, 524}, {50, 0}, {799, 1}, {144, 35}, {400, 300}};
    for (size_t i = 0; i < COUNT_OF(STARTS); i++) {
        struct signal signal = right(VGA);
        signal.x = STARTS[i][0];
        signal.y = STARTS[i][1];
        const struct monitor_view *view = watch(signal);
        shows_the_picture(view, VGA);
        expect_faults(view, 0);
    }
}

static void the_first_whole_frame_is_shown(void)
{
    struct signal signal = right(VGA);
    signal.x = 770;
    signal.y = 524;
    const struct monitor_view *view = plug_in(&signal);
    run(&signal, 1.01);
    EXPECT_INT(view->frames, 1);
    shows_the_picture(view, VGA);
}

static void a_design_may_divide_the_crystal_itself(void)
{
    for (int clocks = 2; clocks <= 4; clocks += 2) {
        struct signal signal = right(VGA);
        signal.mode.pixel_hz = 25e6;
        signal.repeat = clocks - 1;
        const struct monitor_view *view = watch(signal);
        shows_the_picture(view, VGA);
        expect_faults(view, 0);
        EXPECT_INT(view->timing.clocks_per_pixel, clocks);
    }
}

// Counters start at the front porch, the pulse, the back porch or the picture.
static void vsync_may_change_anywhere_in_the_line(void)
{
    const int DELAYS[] = {-16, -1, 1, 96, 144};
    for (size_t i = 0; i < COUNT_OF(DELAYS); i++) {
        struct signal signal = right(VGA);
        signal.vsync_delay = DELAYS[i];
        const struct monitor_view *view = watch(signal);
        shows_the_picture(view, VGA);
        expect_faults(view, 0);
        EXPECT_INT(view->timing.vsync_offset, (DELAYS[i] + 800) % 800);
    }
}

static void a_mode_beyond_the_eight_is_known(void)
{
    const struct video_mode mode = {"", 50e6, {120, 64, 800, 56, true}, {6, 23, 600, 37, true}};
    const struct monitor_view *view = watch((struct signal){.mode = mode, .repeat = 1});
    if (shows_the_picture(view, SVGA))
        EXPECT_TEXT(view->timing.mode->name, "800x600@72");
    expect_faults(view, 0);
}

static void a_wrong_line_is_named_and_still_shown(void)
{
    struct signal signal = right(VGA);
    signal.mode.h.front++;
    const struct monitor_view *view = watch(signal);
    expect_only(view, FAULT_LINE_LENGTH, "801 clocks a line, expected 800");
    shows_the_picture(view, VGA);

    signal = right(XGA);
    signal.mode.h.front = 23;
    view = watch(signal);
    expect_only(view, FAULT_LINE_LENGTH, "1343 clocks a line, expected 1344 for 1024x768@60");
    shows_the_picture(view, XGA);
}

static void a_wrong_frame_is_named(void)
{
    struct signal signal = right(VGA);
    signal.mode.v.front++;
    expect_only(watch(signal), FAULT_FRAME_LENGTH, "526 lines a frame, expected 525");

    signal = right(SVGA); // 800x600@75 has 625 lines
    signal.mode.v.back -= 5;
    const struct monitor_view *view = watch(signal);
    expect_words(view, FAULT_FRAME_LENGTH, "623 lines a frame, expected 628 for 800x600@60");
    EXPECT_INT(view->picture.height, 600);
}

static void a_wrong_pulse_is_named(void)
{
    struct signal signal = right(VGA);
    signal.mode.h.sync++;
    signal.mode.h.back--;
    expect_only(watch(signal), FAULT_HSYNC_WIDTH, "lasts 97 clocks, expected 96");

    signal = right(VGA);
    signal.mode.v.sync--;
    signal.mode.v.back++;
    expect_only(watch(signal), FAULT_VSYNC_WIDTH, "lasts 1 line, expected 2");
}

static void a_wrong_polarity_is_named_and_still_shown(void)
{
    struct signal signal = right(VGA);
    signal.mode.h.pulse_high = true;
    const struct monitor_view *view = watch(signal);
    expect_only(view, FAULT_HSYNC_POLARITY, "hsync pulse is high, expected low");
    shows_the_picture(view, VGA);

    signal = right(SVGA);
    signal.mode.v.pulse_high = false;
    view = watch(signal);
    expect_only(view, FAULT_VSYNC_POLARITY, "vsync pulse is low, expected high");
    shows_the_picture(view, SVGA);
}

static void a_clock_more_than_one_percent_off_is_named(void)
{
    struct signal signal = right(SXGA);
    signal.mode.pixel_hz = 100e6;
    const struct monitor_view *view = watch(signal);
    expect_only(view, FAULT_PIXEL_CLOCK, "100 MHz, expected 108 MHz");
    expect_words(view, FAULT_PIXEL_CLOCK, "55.6 frames a second");
    shows_the_picture(view, SXGA);

    signal = right(VGA);
    signal.mode.pixel_hz *= 1.009;
    expect_faults(watch(signal), 0);
    signal.mode.pixel_hz *= 1.002;
    expect_only(watch(signal), FAULT_PIXEL_CLOCK, "1.1% too fast");
}

static void a_signal_out_of_range_gives_no_picture(void)
{
    const double CLOCKS[] = {100e6, 50e6, 12.5e6};
    for (size_t i = 0; i < COUNT_OF(CLOCKS); i++) {
        struct signal signal = right(VGA);
        signal.mode.pixel_hz = CLOCKS[i];
        const struct monitor_view *view = watch(signal);
        expect_only(view, FAULT_PIXEL_CLOCK, "out of range");
        EXPECT_INT(view->picture.width, 0);
    }
}

static void too_large_an_active_area_is_named(void)
{
    struct signal signal = right(VGA);
    signal.grow_x = signal.grow_y = 1;
    const struct monitor_view *view = watch(signal);
    expect_faults(view, 1 << FAULT_COLOUR_RIGHT | 1 << FAULT_COLOUR_BELOW);
    expect_words(view, FAULT_COLOUR_RIGHT, "1 pixel right of the picture");
    expect_words(view, FAULT_COLOUR_RIGHT, "too wide, 641 pixels for 640");
    expect_words(view, FAULT_COLOUR_BELOW, "too tall, 481 lines for 480");
    shows_the_picture(view, VGA);
}

static void a_shifted_picture_is_named_with_its_side(void)
{
    static const struct {
        int x, y;
        enum fault kind;
        const char *where, *why;
    } SHIFTS[] = {
        {2, 0, FAULT_COLOUR_RIGHT, "2 pixels right of", "lag sync"},
        {30, 0, FAULT_COLOUR_RIGHT, "30 pixels right of", "lag sync"}, // into the pulse
        {-48, 0, FAULT_COLOUR_LEFT, "48 pixels left of", "start early"},
        {0, -23, FAULT_COLOUR_ABOVE, "23 lines above", "start early"},
        {0, 1, FAULT_COLOUR_BELOW, "1 line below", "start late"},
    };
    for (size_t i = 0; i < COUNT_OF(SHIFTS); i++) {
        struct signal signal = right(VGA);
        signal.shift_x = SHIFTS[i].x;
        signal.shift_y = SHIFTS[i].y;
        const struct monitor_view *view = watch(signal);
        expect_only(view, SHIFTS[i].kind, SHIFTS[i].where);
        expect_words(view, SHIFTS[i].kind, SHIFTS[i].why);
        EXPECT_INT(picture_pixel(&view->picture, 100, 100),
                   signal_colour(100 - SHIFTS[i].x, 100 - SHIFTS[i].y));
    }
}

static void colour_through_all_blanking_is_one_fault(void)
{
    struct signal signal = right(VGA);
    signal.blanking = 0x001;
    expect_only(watch(signal), FAULT_NEVER_BLANK, "on every side");
}

static void uneven_lines_are_unsteady(void)
{
    struct signal signal = right(VGA);
    signal.long_line = 100;
    signal.long_by = 1;
    const struct monitor_view *view = watch(signal);
    expect_only(view, FAULT_UNSTEADY, "from 800 to 801 clocks");
    shows_the_picture(view, VGA);
}

static void uneven_frames_are_unsteady(void)
{
    struct signal signal = right(VGA);
    const struct monitor_view *view = plug_in(&signal);
    for (int frame = 0; frame < 6; frame++) {
        signal.mode.v.front = 10 + frame % 2;
        run(&signal, 1);
    }
    expect_only(view, FAULT_UNSTEADY, "lines");
    expect_words(view, FAULT_UNSTEADY, "526");
}

static void a_stumble_is_a_fault_unless_a_button_explains_it(void)
{
    for (int excused = 0; excused < 2; excused++) {
        struct signal signal = right(VGA);
        const struct monitor_view *view = plug_in(&signal);
        run(&signal, 5.5);
        if (excused)
            monitor_excuse(monitor, false);
        signal.x = signal.y = 0;
        run(&signal, 5);
        expect_faults(view, excused ? 0 : 1 << FAULT_UNSTEADY);
        shows_the_picture(view, VGA);
    }
}

static void missing_sync_is_named_by_its_pin(void)
{
    struct signal signal = right(VGA);
    signal.stuck = PIN_VGA_HS | PIN_VGA_VS;
    expect_only(watch_until_given_up(signal), FAULT_NO_SYNC, "hsync has stayed low for 250 ms");
    signal.stuck = PIN_VGA_VS;
    expect_only(watch_until_given_up(signal), FAULT_NO_SYNC, "vsync has made no frame");
    signal.stuck = PIN_VGA_HS;
    const struct monitor_view *view = watch(signal);
    expect_only(view, FAULT_NO_SYNC, "hsync pulses 0 times");
    EXPECT_INT(view->picture.width, 0);
}

static void swapped_sync_pins_are_named(void)
{
    struct signal signal = right(VGA);
    const struct monitor_view *view = plug_in(&signal);
    pins_out line[800];
    for (int i = 0; i < 16 * 525; i++) {
        signal_make(&signal, line, COUNT_OF(line));
        for (size_t x = 0; x < COUNT_OF(line); x++)
            line[x] =
                (line[x] & PIN_VGA_HS ? PIN_VGA_VS : 0) | (line[x] & PIN_VGA_VS ? PIN_VGA_HS : 0);
        monitor_feed(monitor, line, COUNT_OF(line));
    }
    expect_only(view, FAULT_NO_SYNC, "swapped");
}

static void a_held_reset_darkens_the_screen_and_is_no_fault(void)
{
    struct signal signal = right(VGA);
    const struct monitor_view *view = plug_in(&signal);
    run(&signal, 4.5);
    monitor_excuse(monitor, true);
    signal.stuck = PIN_VGA_HS | PIN_VGA_VS;
    run(&signal, 20);
    EXPECT_INT(view->picture.width, 0);
    monitor_excuse(monitor, false);
    signal = right(VGA);
    run(&signal, 5);
    shows_the_picture(view, VGA);
    expect_faults(view, 0);
}

static void it_knows_when_the_frame_ends_and_what_stands_still(void)
{
    struct signal signal = right(VGA);
    const struct monitor_view *view = plug_in(&signal);
    run(&signal, 4.25);
    EXPECT_INT(monitor_clocks_to_go(monitor), VGA_FRAME * 3 / 4 + 1);
    EXPECT_INT(view->still_frames, view->frames - 1);
    signal.shift_x = 1;
    run(&signal, 1);
    EXPECT_INT(view->still_frames, 0);
}

static void expect_verdict(struct signal signal, const char *name)
{
    const struct monitor_view *view = watch(signal);
    EXPECT(view->faults.seen);
    EXPECT_TEXT(effect_name(verdict_of(view, &view->faults).effect), name);
}

static void the_verdict_tells_harmless_faults_from_others(void)
{
    const struct video_mode vga = VESA_MODES[VGA];
    struct signal signal = {.mode = vga, .grow_x = 1, .grow_y = 1};
    signal.mode.h.pulse_high = signal.mode.v.pulse_high = true;
    signal.mode.h.front++;
    expect_verdict(signal, "right");
    expect_verdict((struct signal){.mode = vga, .shift_x = 2}, "shifted");
    expect_verdict((struct signal){.mode = vga, .long_line = 9, .long_by = 1}, "shifted");
    expect_verdict((struct signal){.mode = vga, .blanking = 0x00F}, "tinted");
    expect_verdict((struct signal){.mode = vga, .shift_x = -48}, "shifted and tinted");
    expect_verdict((struct signal){.mode = vga, .stuck = PIN_VGA_HS}, "nothing");
    signal.mode.pixel_hz = 50e6;
    expect_verdict(signal, "nothing");
}

static void a_mended_fault_stays_on_record_but_is_not_present(void)
{
    struct signal signal = {.mode = VESA_MODES[VGA], .shift_x = 2};
    const struct monitor_view *view = watch(signal);
    EXPECT_INT(view->present.seen, 1 << FAULT_COLOUR_RIGHT);
    monitor_excuse(monitor, false);
    signal.shift_x = 0;
    run(&signal, 5);
    EXPECT_INT(view->present.seen, 0);
    expect_faults(view, 1 << FAULT_COLOUR_RIGHT);
}

static void the_largest_mode_is_shown(void)
{
    const struct video_mode mode = {
        "", 234e6, {208, 344, 1920, 128, false}, {3, 56, 1440, 1, true}};
    const struct monitor_view *view = watch((struct signal){.mode = mode});
    expect_faults(view, 0);
    if (EXPECT_INT(view->picture.height, 1440))
        EXPECT_INT(picture_pixel(&view->picture, 1919, 1439), signal_colour(1919, 1439));
}

// Whatever the pins do, a monitor that shows nothing says why.
static void wild_signals_are_survived_and_named(void)
{
    uint64_t seed = 7;
    for (int trial = 0; trial < 60; trial++) {
        struct signal signal = {.repeat = (int)random_below(&seed, 2)};
        struct axis *axes[] = {&signal.mode.h, &signal.mode.v};
        for (int i = 0; i < 2; i++)
            *axes[i] = (struct axis){1 + (int)random_below(&seed, 50), (int)random_below(&seed, 50),
                                     60 + (int)random_below(&seed, 900),
                                     (int)random_below(&seed, 50), random_below(&seed, 2)};
        signal.mode.pixel_hz =
            axis_total(axes[0]) * axis_total(axes[1]) * (double)(30 + random_below(&seed, 70));
        signal.long_by = (int)random_below(&seed, 2);
        const struct monitor_view *view = watch(signal);
        EXPECT_THAT(view->faults.seen, "trial %d has no fault", trial);
    }
}

static void the_cable_loses_nothing_on_a_thread(void)
{
    struct signal signal = right(VGA);
    struct video_cable *cable = VIDEO_CABLE.open(
        &(struct device_setup){&(struct design){.board = NEXYS_A7},
                               &(struct board_options){.threaded = true}, signal.mode.pixel_hz});
    const struct monitor_view *view = monitor_view(cable_flush(cable));
    uint64_t seed = 1;
    for (int left = 10 * VGA_FRAME + 1; left > 0;) {
        const int count = (int)fmin(1 + random_below(&seed, 2000), left);
        signal_make(&signal, VIDEO_CABLE.reserve(cable, count), count);
        left -= count;
        if (random_below(&seed, 1000) == 0)
            cable_flush(cable);
    }
    cable_flush(cable);
    EXPECT_INT(view->frames, 9); // the first began before the monitor saw an edge
    shows_the_picture(view, VGA);
    expect_faults(view, 0);
    VIDEO_CABLE.close(cable);
}

void test_monitor(void)
{
    RUN(each_mode_is_measured_and_shown_exactly);
    RUN(the_signal_may_start_anywhere);
    RUN(the_first_whole_frame_is_shown);
    RUN(a_design_may_divide_the_crystal_itself);
    RUN(vsync_may_change_anywhere_in_the_line);
    RUN(a_mode_beyond_the_eight_is_known);
    RUN(a_wrong_line_is_named_and_still_shown);
    RUN(a_wrong_frame_is_named);
    RUN(a_wrong_pulse_is_named);
    RUN(a_wrong_polarity_is_named_and_still_shown);
    RUN(a_clock_more_than_one_percent_off_is_named);
    RUN(a_signal_out_of_range_gives_no_picture);
    RUN(too_large_an_active_area_is_named);
    RUN(a_shifted_picture_is_named_with_its_side);
    RUN(colour_through_all_blanking_is_one_fault);
    RUN(uneven_lines_are_unsteady);
    RUN(uneven_frames_are_unsteady);
    RUN(a_stumble_is_a_fault_unless_a_button_explains_it);
    RUN(missing_sync_is_named_by_its_pin);
    RUN(swapped_sync_pins_are_named);
    RUN(a_held_reset_darkens_the_screen_and_is_no_fault);
    RUN(it_knows_when_the_frame_ends_and_what_stands_still);
    RUN(the_verdict_tells_harmless_faults_from_others);
    RUN(a_mended_fault_stays_on_record_but_is_not_present);
    RUN(the_largest_mode_is_shown);
    RUN(wild_signals_are_survived_and_named);
    RUN(the_cable_loses_nothing_on_a_thread);
    if (monitor)
        monitor_close(monitor);
}
