#include "sim/report.h"

#include "base/clock.h"
#include "devices/verdict.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct meter meter_read(struct board *board)
{
    const uint64_t frames = board_monitor(board)->frames;
    const struct serial_counts serial = serial_counts(board_serial(board));
    return (struct meter){real_seconds(), board_clocks(board), frames, serial.sent,
                          serial.busy_clocks};
}

void meter_leave_out(struct meter *since, const struct meter *from, struct board *board)
{
    const struct meter now = meter_read(board);
    since->seconds += now.seconds - from->seconds;
    since->clocks += now.clocks - from->clocks;
    since->frames += now.frames - from->frames;
}

static void print_timing(const struct monitor_view *view)
{
    const struct timing *timing = &view->timing;
    if (!timing->mode) {
        puts("mode: no signal");
        return;
    }
    const double pixel = timing->clocks_per_pixel;
    printf("mode: %s%s\n", timing->mode->name, view->picture.width ? "" : ", but no picture");
    printf("pixel clock: %.3f MHz", timing->pixel_hz / 1e6);
    if (timing->clocks_per_pixel > 1)
        printf(" (the design's clock divided by %d)", timing->clocks_per_pixel);
    printf("\nline: %g clocks, %.2f kHz; hsync %s for %g\n", timing->line_clocks / pixel,
           timing->line_hz / 1e3, timing->hsync_high ? "high" : "low",
           timing->hsync_clocks / pixel);
    printf("frame: %d lines, %.2f Hz; vsync %s for %d, starting %g clocks after hsync\n",
           timing->frame_lines, timing->frame_hz, timing->vsync_high ? "high" : "low",
           timing->vsync_lines, timing->vsync_offset / pixel);
    printf("standard: %s\n", timing->standard);
}

static void print_faults(const struct faults *faults)
{
    if (!faults->seen)
        puts("faults: none");
    for (enum fault kind = 0; kind < FAULT_KINDS; kind++)
        if (faults_have(faults, kind))
            printf("fault: %s\n  effect: %s\n", faults->text[kind],
                   effect_of_one(faults->effect[kind]));
}

static void print_verdict(struct verdict verdict)
{
    printf("verdict: %s (%s%s)\n", effect_name(verdict.effect), effect_words(verdict.effect),
           verdict.all_black ? ", but it is all black" : "");
}

static void print_rates(const struct meter *since, const struct meter *now, double clock_hz)
{
    const double seconds = now->seconds - since->seconds;
    const double clocks = (double)(now->clocks - since->clocks);
    const uint64_t frames = now->frames - since->frames,
                   bytes = now->bytes_sent - since->bytes_sent;
    if (clocks > 0)
        printf("speed: %.1f frames/s, %.2f ns/clock, %.3f of real time, over %" PRIu64 " frames\n",
               (double)frames / seconds, seconds / clocks * 1e9, clocks / clock_hz / seconds,
               frames);

    const double BITS_A_BYTE = 10;
    const double line_seconds = (double)(now->sending_clocks - since->sending_clocks) / clock_hz;
    if (bytes > 0 && design.baud)
        printf("serial: %.1f%% of the line's rate, over %" PRIu64 " bytes at %u baud\n",
               100 * BITS_A_BYTE * (double)bytes / design.baud / line_seconds, bytes, design.baud);
}

// getrusage would count the program that started this one.
static void print_memory(void)
{
    static const char PEAK[] = "VmHWM:";
    FILE *status = fopen("/proc/self/status", "r");
    if (!status)
        return;
    for (char line[256]; fgets(line, sizeof line, status);)
        if (strncmp(line, PEAK, strlen(PEAK)) == 0)
            printf("memory: %.1f MB at its peak\n", strtod(line + strlen(PEAK), NULL) * 1024 / 1e6);
    fclose(status);
}

void report_print(struct board *board, const struct faults *faults, struct meter *since)
{
    const struct meter now = meter_read(board);
    printf("design: %s\n", design.top);
    print_timing(board_monitor(board));
    print_faults(faults);
    print_verdict(verdict_of(board_monitor(board), faults));
    print_rates(since, &now, board_clock_hz(board));
    print_memory();
    *since = now;
}

void report_print_panel(struct board *board)
{
    const char *digits = board_digits(board);
    fputs("digits: [", stdout);
    for (int i = DIGITS - digit_count(&design.board); i < DIGITS; i++)
        printf("%c%s", digits[i],
               board_display(board)->shapes[DIGITS - 1 - i] & SEGMENT_POINT ? "." : "");
    fputs("]\nleds:", stdout);
    for (int led = led_count(&design.board) - 1; led >= 0; led--)
        printf("%s%d", led % 4 == 3 || led == led_count(&design.board) - 1 ? " " : "",
               board_leds(board) >> led & 1);
    putchar('\n');

    const unsigned lamps = board_keyboard(board) ? keyboard_lamps(board_keyboard(board)) : 0;
    if (design.inouts && board_keyboard(board))
        printf("keyboard lamps:%s%s%s%s\n", lamps & LAMP_NUM_LOCK ? " Num" : "",
               lamps & LAMP_CAPS_LOCK ? " Caps" : "", lamps & LAMP_SCROLL_LOCK ? " Scroll" : "",
               lamps ? "" : " none");
}
