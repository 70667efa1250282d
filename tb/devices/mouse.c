#include "devices/mouse.h"

#include "base/memory.h"

#include <string.h>

enum command {
    SCALE_EVENLY = 0xE6,
    SCALE_DOUBLY = 0xE7,
    SET_RESOLUTION = 0xE8,
    READ_STATUS = 0xE9,
    STREAM = 0xEA,
    READ_DATA = 0xEB,
    STOP_WRAPPING = 0xEC,
    WRAP = 0xEE,
    REMOTE = 0xF0,
};

enum {
    PLAIN_ID = 0,
    WHEEL_ID = 3,
    KNOCK = 200 << 16 | 100 << 8 | 80, // the three rates that ask for the wheel
    FINEST_RESOLUTION = 3,
    MOST_COUNTS = 255,
    MOST_NOTCHES = 7,
    LONGEST_PACKET = 4,
    MOST_MOVES = 64,
};

// Seconds from power-up to its greeting, and between the bytes of a packet.
static const double GREETING_AT = 0.01, BETWEEN_BYTES = 200e-6;

// What has happened with the buttons in one state.
struct move {
    int right, up, notches;
    unsigned buttons;
};

struct settings {
    uint8_t rate, resolution;
    bool enabled, remote, doubled;
};

static const struct settings DEFAULTS = {.rate = 100, .resolution = 2};

struct mouse {
    struct ps2_device ps2;
    double clock_hz, now, next_sample; // seconds
    bool greeted;

    struct settings settings;
    bool wheel, wrapping;
    uint8_t command;     // that waits for its argument, or 0
    uint32_t last_rates; // a byte each

    unsigned buttons;
    struct move moves[MOST_MOVES]; // that the host has not heard of
    int move_count;
    bool last_was_motion;
    uint8_t packet[LONGEST_PACKET]; // the last, in case it is asked for again
    size_t packet_length;
};

static int take_up_to(int *amount, int most)
{
    const int part = *amount > most ? most : *amount < -most ? -most : *amount;
    *amount -= part;
    return part;
}

static int doubled(int counts)
{
    static const int SLOW[] = {0, 1, 1, 3, 6, 9};
    return abs(counts) < (int)COUNT_OF(SLOW) ? SLOW[abs(counts)] * (counts < 0 ? -1 : 1)
                                             : 2 * counts;
}

static void pack_next_move(struct mouse *mouse, bool scaled)
{
    enum {
        ALWAYS = 1 << 3,
        LEFTWARDS = 1 << 4,
        DOWNWARDS = 1 << 5
    };
    struct move none = {.buttons = mouse->buttons},
                *move = mouse->move_count ? mouse->moves : &none;
    const int most = scaled ? MOST_COUNTS / 2 : MOST_COUNTS;
    int x = take_up_to(&move->right, most), y = take_up_to(&move->up, most);
    if (scaled) {
        x = doubled(x);
        y = doubled(y);
    }
    mouse->packet[0] = move->buttons | ALWAYS | (x < 0 ? LEFTWARDS : 0) | (y < 0 ? DOWNWARDS : 0);
    mouse->packet[1] = (uint8_t)x;
    mouse->packet[2] = (uint8_t)y;
    mouse->packet[3] = (uint8_t)take_up_to(&move->notches, MOST_NOTCHES);
    mouse->packet_length = mouse->wheel ? LONGEST_PACKET : LONGEST_PACKET - 1;
    if (mouse->move_count && !move->right && !move->up && !move->notches)
        memmove(move, move + 1, --mouse->move_count * sizeof *move);
}

static void answer_packet(struct mouse *mouse)
{
    for (size_t i = 0; i < mouse->packet_length; i++)
        ps2_answer(mouse->ps2.port, mouse->packet[i]);
}

static void answer(struct mouse *mouse, const uint8_t *bytes, size_t count)
{
    memcpy(mouse->packet, bytes, mouse->packet_length = count);
    answer_packet(mouse);
}

static void answer_byte(struct mouse *mouse, uint8_t byte)
{
    answer(mouse, &byte, 1);
}

static void greet(struct mouse *mouse)
{
    ps2_answer_self_test(mouse->ps2.port);
    ps2_answer(mouse->ps2.port, PLAIN_ID);
    mouse->packet[0] = PS2_TEST_PASSED;
    mouse->packet[1] = PLAIN_ID;
    mouse->packet_length = 2;
}

static void answer_status(struct mouse *mouse)
{
    const struct settings *settings = &mouse->settings;
    const unsigned buttons = mouse->buttons;
    const uint8_t flags = settings->remote << 6 | settings->enabled << 5 | settings->doubled << 4 |
                          !!(buttons & MOUSE_LEFT) << 2 | !!(buttons & MOUSE_MIDDLE) << 1 |
                          !!(buttons & MOUSE_RIGHT);
    answer(mouse, (uint8_t[]){flags, settings->resolution, settings->rate}, 3);
}

static void take_argument(struct mouse *mouse, uint8_t byte)
{
    static const uint8_t RATES[] = {10, 20, 40, 60, 80, 100, 200};
    if (mouse->command == SET_RESOLUTION && byte <= FINEST_RESOLUTION) {
        mouse->settings.resolution = byte;
    } else if (mouse->command == PS2_SET_RATE && memchr(RATES, byte, sizeof RATES)) {
        mouse->settings.rate = byte;
        mouse->last_rates = (mouse->last_rates << 8 | byte) & 0xFFFFFF;
        mouse->wheel |= mouse->last_rates == KNOCK;
    } else {
        ps2_answer(mouse->ps2.port, PS2_RESEND);
        mouse->command = 0;
        return;
    }
    mouse->command = 0;
    answer_byte(mouse, PS2_ACKNOWLEDGE);
}

static bool is_command(uint8_t byte)
{
    return (byte >= SCALE_EVENLY && byte <= STOP_WRAPPING) || byte == WRAP || byte == REMOTE ||
           (byte >= PS2_READ_ID && byte <= PS2_SET_DEFAULTS) || byte == PS2_RESET;
}

static void obey(struct mouse *mouse, uint8_t command)
{
    struct settings *settings = &mouse->settings;
    answer_byte(mouse, PS2_ACKNOWLEDGE);
    mouse->command = command == PS2_SET_RATE || command == SET_RESOLUTION ? command : 0;
    mouse->wrapping = command == WRAP;
    if (command != PS2_SET_RATE)
        mouse->last_rates = 0;
    switch (command) {
    case SCALE_EVENLY:
    case SCALE_DOUBLY:
        settings->doubled = command == SCALE_DOUBLY;
        break;
    case STREAM:
    case REMOTE:
        settings->remote = command == REMOTE;
        break;
    case PS2_ENABLE:
    case PS2_DISABLE:
        settings->enabled = command == PS2_ENABLE;
        break;
    case READ_STATUS:
        answer_status(mouse);
        break;
    case READ_DATA:
        pack_next_move(mouse, false);
        answer_packet(mouse);
        break;
    case PS2_READ_ID:
        answer_byte(mouse, mouse->wheel ? WHEEL_ID : PLAIN_ID);
        break;
    case PS2_RESET:
        mouse->wheel = false;
        mouse->move_count = 0;
        greet(mouse);
        // fall through
    case PS2_SET_DEFAULTS:
        *settings = DEFAULTS;
        break;
    default:
        break;
    }
}

static void hear(void *device, uint8_t byte)
{
    struct mouse *mouse = device;
    mouse->greeted = true; // a host that speaks first is not waiting for it
    ps2_drop_unsent(mouse->ps2.port);
    if (mouse->wrapping && byte != STOP_WRAPPING && byte != PS2_RESET)
        answer_byte(mouse, byte);
    else if (byte == PS2_RESEND)
        answer_packet(mouse);
    else if (is_command(byte))
        obey(mouse, byte);
    else
        take_argument(mouse, byte);
}

struct mouse *mouse_open(double clock_hz, bool enabled)
{
    struct mouse *mouse = allocate(1, sizeof *mouse);
    mouse->ps2.port = ps2_open(clock_hz, hear, mouse);
    ps2_set_pace(mouse->ps2.port, (struct ps2_pace){PS2_REAL_SPEED.clock_hz, BETWEEN_BYTES, 0});
    mouse->clock_hz = clock_hz;
    mouse->settings = DEFAULTS;
    mouse->settings.enabled = mouse->greeted = enabled;
    return mouse;
}

void mouse_close(void *device)
{
    struct mouse *mouse = device;
    if (mouse)
        ps2_close(mouse->ps2.port);
    free(mouse);
}

bool mouse_reporting(const struct mouse *mouse)
{
    return (mouse->settings.enabled || mouse->settings.remote) && !mouse->wrapping;
}

bool mouse_has_wheel(const struct mouse *mouse)
{
    return mouse->wheel;
}

static struct move *add_move(struct mouse *mouse)
{
    if (mouse->move_count < MOST_MOVES) // else the host has stopped listening
        mouse->moves[mouse->move_count++] = (struct move){0};
    struct move *move = &mouse->moves[mouse->move_count - 1];
    move->buttons = mouse->buttons;
    return move;
}

void mouse_move(struct mouse *mouse, int right, int down, int notches)
{
    if (!mouse->wheel)
        notches = 0;
    if (!mouse_reporting(mouse) || !(right || down || notches))
        return;
    // A click is reported where it was made, so nothing is added to the move that begins with it.
    const bool joins = mouse->move_count > 0 && mouse->last_was_motion;
    struct move *move = joins ? &mouse->moves[mouse->move_count - 1] : add_move(mouse);
    move->right += right;
    move->up -= down;
    move->notches += notches;
    mouse->last_was_motion = true;
}

void mouse_set_buttons(struct mouse *mouse, unsigned buttons, bool down)
{
    const unsigned before = mouse->buttons;
    mouse->buttons = down ? before | buttons : before & ~buttons;
    if (mouse->buttons != before && mouse_reporting(mouse)) {
        add_move(mouse);
        mouse->last_was_motion = false;
    }
}

size_t mouse_unsent(const struct mouse *mouse)
{
    size_t steps = 0;
    for (const struct move *move = mouse->moves; move < mouse->moves + mouse->move_count; move++)
        steps += 1 + (size_t)abs(move->right) + (size_t)abs(move->up) + (size_t)abs(move->notches);
    return steps * (LONGEST_PACKET + 1) + ps2_unsent(mouse->ps2.port);
}

void mouse_pass_time(struct mouse *mouse, size_t clocks)
{
    mouse->now += (double)clocks / mouse->clock_hz;
    if (!mouse->greeted && mouse->now >= GREETING_AT && ps2_idle(mouse->ps2.port)) {
        mouse->greeted = true;
        greet(mouse);
    }
    const bool streams = mouse_reporting(mouse) && !mouse->settings.remote && !mouse->command;
    if (mouse->move_count && streams && mouse->now >= mouse->next_sample &&
        ps2_idle(mouse->ps2.port)) {
        pack_next_move(mouse, mouse->settings.doubled);
        ps2_send(mouse->ps2.port, mouse->packet, mouse->packet_length);
        mouse->next_sample = mouse->now + 1.0 / mouse->settings.rate;
    }
}

struct ps2_port *mouse_port(const struct mouse *mouse)
{
    return mouse->ps2.port;
}

static void *plug_in(const struct device_setup *setup)
{
    if (!setup->options->mouse)
        return NULL;
    struct mouse *mouse = mouse_open(setup->clock_hz, !setup->design->inouts);
    mouse->ps2.host_drives = setup->design->inouts;
    return mouse;
}

static void snapshot_mouse(void *device, struct snapshot *snapshot)
{
    struct mouse *mouse = device;
    snapshot_bytes(snapshot, mouse, sizeof *mouse);
    ps2_snapshot(mouse->ps2.port, snapshot);
}

static void take_input(void *mouse, const struct board_input *input)
{
    mouse_move(mouse, input->amounts[0], input->amounts[1], input->amounts[2]);
    mouse_set_buttons(mouse, input->code, input->action == MOUSE_DOWN);
}

static void watch(void *mouse, const struct batch *batch)
{
    ps2_device_watch(mouse, batch);
    mouse_pass_time(mouse, batch->clocks);
}

const struct device_kind MOUSE = {
    .open = plug_in,
    .close = mouse_close,
    .snapshot = snapshot_mouse,
    .take = take_input,
    .most_clocks = ps2_device_most_clocks,
    .is_driving = ps2_device_is_driving,
    .drive = ps2_device_drive,
    .watch = watch,
};
ADD_DEVICE(MOUSE)
