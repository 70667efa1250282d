#include "devices/keyboard.h"

#include "base/memory.h"
#include "devices/key_script.h"

enum {
    SET_LAMPS = 0xED, // the lowest command
    ECHO = 0xEE,
    SELECT_CODE_SET = 0xF0,
    FIRST_WITH_KEY = 0xFB, // these set how a key repeats, and matter only in code set 3
    LAST_WITH_KEY = 0xFD,

    BREAK_PREFIX = 0xF0,
    ID_FIRST = 0xAB,
    ID_SECOND = 0x83,
    CODE_SET = 2,
    WHICH_CODE_SET = 0,
    ALL_LAMPS = LAMP_SCROLL_LOCK | LAMP_NUM_LOCK | LAMP_CAPS_LOCK,
};

struct keyboard {
    struct ps2_device ps2;
    uint8_t command; // that waits for its argument, or 0
    bool disabled;
    unsigned lamps;
};

static void take_argument(struct keyboard *keyboard, uint8_t byte)
{
    const uint8_t command = keyboard->command;
    keyboard->command = 0;
    const bool refused = command == SELECT_CODE_SET && byte != WHICH_CODE_SET && byte != CODE_SET;
    ps2_answer(keyboard->ps2.port, refused ? PS2_RESEND : PS2_ACKNOWLEDGE);
    if (command == SET_LAMPS)
        keyboard->lamps = byte & ALL_LAMPS;
    else if (command == SELECT_CODE_SET && byte == WHICH_CODE_SET)
        ps2_answer(keyboard->ps2.port, CODE_SET);
}

static void obey(struct keyboard *keyboard, uint8_t command)
{
    struct ps2_port *port = keyboard->ps2.port;
    const bool known = command == SET_LAMPS || command == SELECT_CODE_SET || command >= PS2_READ_ID;
    const bool has_argument = command == SET_LAMPS || command == SELECT_CODE_SET ||
                              command == PS2_SET_RATE ||
                              (command >= FIRST_WITH_KEY && command <= LAST_WITH_KEY);
    keyboard->command = has_argument ? command : 0;
    ps2_answer(port, command == ECHO ? ECHO : known ? PS2_ACKNOWLEDGE : PS2_RESEND);
    switch (command) {
    case PS2_READ_ID:
        ps2_answer(port, ID_FIRST);
        ps2_answer(port, ID_SECOND);
        break;
    case PS2_ENABLE:
    case PS2_DISABLE:
        keyboard->disabled = command == PS2_DISABLE;
        break;
    case PS2_RESET:
        keyboard->disabled = false;
        keyboard->lamps = 0;
        ps2_answer_self_test(port);
        break;
    default:
        break;
    }
}

// A command in place of an argument is a command.
static void hear(void *device, uint8_t byte)
{
    struct keyboard *keyboard = device;
    if (byte == PS2_RESEND)
        ps2_answer_first(keyboard->ps2.port, ps2_last_sent(keyboard->ps2.port));
    else if (keyboard->command && byte < SET_LAMPS)
        take_argument(keyboard, byte);
    else
        obey(keyboard, byte);
    ps2_keep_queue(keyboard->ps2.port, keyboard->command || keyboard->disabled);
}

struct keyboard *keyboard_open(double clock_hz)
{
    struct keyboard *keyboard = allocate(1, sizeof *keyboard);
    keyboard->ps2.port = ps2_open(clock_hz, hear, keyboard);
    return keyboard;
}

void keyboard_close(void *device)
{
    struct keyboard *keyboard = device;
    ps2_close(keyboard->ps2.port);
    free(keyboard);
}

static void send_code(struct keyboard *keyboard, uint16_t code, bool released)
{
    uint8_t bytes[3];
    size_t count = 0;
    if (code >> 8)
        bytes[count++] = code >> 8;
    if (released)
        bytes[count++] = BREAK_PREFIX;
    bytes[count++] = code & 0xFF;
    ps2_send(keyboard->ps2.port, bytes, count);
}

enum {
    CODE_FALSE_SHIFT = 0xE012
};

void keyboard_press(struct keyboard *keyboard, const struct key *key)
{
    static const uint8_t PAUSE[] = {0xE1, 0x14, 0x77, 0xE1, 0xF0, 0x14, 0xF0, 0x77};
    if (key->code == CODE_PRINT_SCREEN)
        send_code(keyboard, CODE_FALSE_SHIFT, false);
    if (key->code == CODE_PAUSE)
        ps2_send(keyboard->ps2.port, PAUSE, sizeof PAUSE);
    else
        send_code(keyboard, key->code, false);
}

void keyboard_release(struct keyboard *keyboard, const struct key *key)
{
    if (key->code != CODE_PAUSE)
        send_code(keyboard, key->code, true);
    if (key->code == CODE_PRINT_SCREEN)
        send_code(keyboard, CODE_FALSE_SHIFT, true);
}

unsigned keyboard_lamps(const struct keyboard *keyboard)
{
    return keyboard->lamps;
}

struct ps2_port *keyboard_port(const struct keyboard *keyboard)
{
    return keyboard->ps2.port;
}

static void *plug_in(const struct device_setup *setup)
{
    if (setup->options->mouse)
        return NULL;
    struct keyboard *keyboard = keyboard_open(setup->clock_hz);
    keyboard->ps2.host_drives = setup->design->inouts;
    return keyboard;
}

static void snapshot_keyboard(void *device, struct snapshot *snapshot)
{
    struct keyboard *keyboard = device;
    snapshot_bytes(snapshot, keyboard, sizeof *keyboard);
    ps2_snapshot(keyboard->ps2.port, snapshot);
}

// As on a real keyboard, repeats do not pile up.
static void take_input(void *keyboard, const struct board_input *input)
{
    if (input->action == KEYS_TYPE)
        key_script_type(keyboard, input->data);
    else if (input->action == KEYS_PASTE)
        key_script_paste(keyboard, input->data);
    else if (input->action == KEY_UP)
        keyboard_release(keyboard, key_by_usage(input->code));
    else if (input->action == KEY_DOWN || !ps2_device_is_driving(keyboard))
        keyboard_press(keyboard, key_by_usage(input->code));
}

const struct device_kind KEYBOARD = {
    .open = plug_in,
    .close = keyboard_close,
    .snapshot = snapshot_keyboard,
    .take = take_input,
    .most_clocks = ps2_device_most_clocks,
    .is_driving = ps2_device_is_driving,
    .drive = ps2_device_drive,
    .watch = ps2_device_watch,
};
ADD_DEVICE(KEYBOARD)
