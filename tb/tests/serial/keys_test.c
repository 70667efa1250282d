// What keys send. The sequences are those of "XTerm Control Sequences", for a PC keyboard.
#include "tests/serial/expect.h"
#include "tests/serial/suites.h"
#include "tests/serial/terminals/desk.h"

#include <stdio.h>
#include <string.h>

#define EXPECT_KEYS(t, keys, literal) expect_keys(t, keys, literal, sizeof(literal) - 1)

#define CURSOR_KEYS "<Up><Down><Right><Left><Home><End>"
#define KEYPAD_DIGITS "<KP0><KP1><KP2><KP3><KP4><KP5><KP6><KP7><KP8><KP9><KPPoint>"
#define KEYPAD_OTHERS "<KPDivide><KPMultiply><KPMinus><KPPlus><KPEnter>"

static void expect_keys(struct terminal *t, const char *keys, const char *want, size_t count)
{
    EXPECT(key_script_type(board_keyboard(t->board), keys));
    listen_out(t);
    expect_bytes(keys, &t->replies, want, count);
}

static void characters_go_out_and_are_not_echoed(struct terminal *t)
{
    struct bytes all = {0};
    for (int character = ' '; character <= '~'; character++)
        bytes_print(&all, "%c", character);
    send_text(t, RESET);
    key_script_paste(board_keyboard(t->board), all.data);
    expect_keys(t, "", all.data, all.count);
    EXPECT_KEYS(t, "<Enter><Tab><Esc><BS>", "\r\t\e\x7F");
    EXPECT_KEYS(t, "<CapsLock>aB1<CapsLock>a", "Ab1a");
    EXPECT_KEYS(t, "<+x><+x><+x><-x>", "xxx");
    EXPECT_KEYS(t, "<Shift><Ctrl><Alt><LWin><Menu><PrintScreen><Pause>", "");
    expect_screen(t, "after typing", "");
    bytes_free(&all);
}

static void ctrl_gives_controls(struct terminal *t)
{
    send_text(t, RESET);
    EXPECT_KEYS(t, "<+Ctrl>abcdefghijklmnopqrstuvwxyz[\\]^_<-Ctrl>",
                "\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20\21\22\23\24\25\26\27\30\31\32\33\34\35"
                "\36\37");
    EXPECT_KEYS(t, "<+RCtrl> @2345678/?19<-RCtrl>", "\0\0\0\33\34\35\36\37\177\37\17719");
    EXPECT_KEYS(t, "<C-BS><S-BS><C-Enter><C-Tab><S-Tab><C-S-i><C-S-h>", "\b\x7F\r\t\e[Z\t\b");
}

static void alt_is_an_escape_prefix(struct terminal *t)
{
    send_text(t, RESET);
    EXPECT_KEYS(t, "<A-x><A-S-x><A-.><A-C-x><+RAlt>1<-RAlt>", "\ex\eX\e.\e\x18\e1");
    EXPECT_KEYS(t, "<A-BS><A-Enter><A-Esc><A-Tab>", "\e\x7F\e\r\e\e\e\t");
}

static void special_keys_carry_their_modifiers(struct terminal *t)
{
    static const struct {
        const char *name, *alone;
        int number;
    } KEYS[] = {
        {"Up", "[A", 1},      {"Down", "[B", 1},      {"Right", "[C", 1}, {"Left", "[D", 1},
        {"Home", "[H", 1},    {"End", "[F", 1},       {"Ins", "[2~", 2},  {"Del", "[3~", 3},
        {"PageUp", "[5~", 5}, {"PageDown", "[6~", 6}, {"F1", "OP", 1},    {"F2", "OQ", 1},
        {"F3", "OR", 1},      {"F4", "OS", 1},        {"F5", "[15~", 15}, {"F6", "[17~", 17},
        {"F7", "[18~", 18},   {"F8", "[19~", 19},     {"F9", "[20~", 20}, {"F10", "[21~", 21},
        {"F11", "[23~", 23},  {"F12", "[24~", 24},
    };
    static const char *const MODIFIERS[] = {[1] = "", "S-",   "A-",   "A-S-",
                                            "C-",     "C-S-", "C-A-", "C-A-S-"};
    send_text(t, RESET);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        for (int code = 1; code < (int)COUNT_OF(MODIFIERS); code++) {
            char keys[32], want[32];
            const char *alone = KEYS[i].alone;
            snprintf(keys, sizeof keys, "<%s%s>", MODIFIERS[code], KEYS[i].name);
            if (code == 1)
                snprintf(want, sizeof want, "\e%s", alone);
            else
                snprintf(want, sizeof want, "\e[%d;%d%c", KEYS[i].number, code,
                         alone[strlen(alone) - 1]);
            expect_keys(t, keys, want, strlen(want));
        }
}

static void decckm_changes_the_cursor_keys(struct terminal *t)
{
    send_text(t, RESET "\e[?1h");
    EXPECT_KEYS(t, CURSOR_KEYS "<C-Up><Del><F1>", "\eOA\eOB\eOC\eOD\eOH\eOF\e[1;5A\e[3~\eOP");
    send_text(t, "\e[?1l");
    EXPECT_KEYS(t, CURSOR_KEYS, "\e[A\e[B\e[C\e[D\e[H\e[F");
}

static void num_lock_overrides_the_application_keypad(struct terminal *t)
{
    send_text(t, RESET);
    EXPECT_KEYS(t, KEYPAD_DIGITS KEYPAD_OTHERS, "0123456789./*-+\r");
    send_text(t, "\e=");
    EXPECT_KEYS(t, KEYPAD_DIGITS KEYPAD_OTHERS, "0123456789./*-+\r");
    EXPECT_KEYS(t, "<NumLock>" KEYPAD_OTHERS "+<Enter>", "\eOo\eOj\eOm\eOk\eOM+\r");
    send_text(t, "\e>");
    EXPECT_KEYS(t, KEYPAD_OTHERS, "/*-+\r");
    EXPECT_KEYS(t, KEYPAD_DIGITS, "\e[2~\e[F\e[B\e[6~\e[D\e[E\e[C\e[H\e[A\e[5~\e[3~");
    send_text(t, "\e[?66h");
    EXPECT_KEYS(t, "<KPEnter><NumLock>", "\eOM");
}

static void lnm_adds_a_line_feed_to_enter(struct terminal *t)
{
    send_text(t, RESET "\e[20h");
    EXPECT_KEYS(t, "<Enter><KPEnter><A-Enter>", "\r\n\r\n\e\r\n");
    send_text(t, "\e[20l");
    EXPECT_KEYS(t, "<Enter>", "\r");
}

static void resets_undo_the_key_modes(struct terminal *t)
{
    send_text(t, RESET "\e[?1h\e=\e[!p");
    EXPECT_KEYS(t, "<NumLock><Up><KPEnter>", "\e[A\r");
    send_text(t, "\e[?1h\e=\e[20h\ec");
    EXPECT_KEYS(t, "<Up><KPEnter><NumLock>", "\e[A\r");
}

void run_key_tests(struct terminal *terminal)
{
    RUN(characters_go_out_and_are_not_echoed, terminal);
    RUN(ctrl_gives_controls, terminal);
    RUN(alt_is_an_escape_prefix, terminal);
    RUN(special_keys_carry_their_modifiers, terminal);
    RUN(decckm_changes_the_cursor_keys, terminal);
    RUN(num_lock_overrides_the_application_keypad, terminal);
    RUN(lnm_adds_a_line_feed_to_enter, terminal);
    RUN(resets_undo_the_key_modes, terminal);
}
