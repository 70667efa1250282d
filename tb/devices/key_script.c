#include "devices/key_script.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    CTRL,
    ALT,
    SHIFT,
    MODIFIERS,
    LONGEST_QUOTE = 24
};

struct stroke {
    const struct key *key;
    bool with[MODIFIERS];
    bool press, release;
};

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static struct stroke stroke_of_character(char character)
{
    struct stroke stroke = {.press = true, .release = true};
    stroke.key = key_by_character(character, &stroke.with[SHIFT]);
    return stroke;
}

static int modifier_of(char letter)
{
    switch (toupper((unsigned char)letter)) {
    case 'C':
        return CTRL;
    case 'A':
    case 'M':
        return ALT;
    case 'S':
        return SHIFT;
    default:
        return -1;
    }
}

// `name` to `end` is what stands between < and >.
static struct stroke stroke_of_name(const char *name, const char *end)
{
    struct stroke stroke = {.press = true, .release = true};
    if (end - name > 1 && (*name == '+' || *name == '-')) {
        stroke.press = *name++ == '+';
        stroke.release = !stroke.press;
    }
    for (; end - name > 2 && name[1] == '-' && modifier_of(*name) >= 0; name += 2)
        stroke.with[modifier_of(*name)] = true;

    const size_t length = (size_t)(end - name);
    bool shifted = false;
    if (length == 1)
        stroke.key = key_by_character(*name, &shifted);
    else if (length == 2 && strncasecmp(name, "lt", 2) == 0)
        stroke.key = key_by_character('<', &shifted);
    else if (length == 2 && strncasecmp(name, "gt", 2) == 0)
        stroke.key = key_by_character('>', &shifted);
    else
        stroke.key = key_by_name(name, length);

    // As people write it, <C-L> is Ctrl and L, with no Shift.
    if (shifted && !(stroke.with[CTRL] && isupper((unsigned char)*name)))
        stroke.with[SHIFT] = true;
    return stroke;
}

// Reads one character, and gives what follows it. CR and CR LF are line ends too.
static const char *read_character(const char *text, struct stroke *stroke)
{
    if (*text == '\r') {
        *stroke = stroke_of_character('\n');
        return text + (text[1] == '\n' ? 2 : 1);
    }
    *stroke = stroke_of_character(*text++);
    while (!stroke->key && continues_character(*text))
        text++;
    return text;
}

// Reads one stroke, and gives what follows it. A wrong one has no key.
static const char *read_stroke(const char *script, struct stroke *stroke)
{
    if (*script != '<')
        return read_character(script, stroke);
    const char *end = script + strcspn(script, ">\r\n");
    if (*end != '>') {
        stroke->key = NULL;
        return end;
    }
    *stroke = stroke_of_name(script + 1, end);
    return end + 1;
}

static void type_stroke(struct keyboard *keyboard, const struct stroke *stroke)
{
    static const char *const NAMES[MODIFIERS] = {"LCtrl", "LAlt", "LShift"};
    if (stroke->press) {
        for (int i = 0; i < MODIFIERS; i++)
            if (stroke->with[i])
                keyboard_press(keyboard, key_by_name(NAMES[i], strlen(NAMES[i])));
        keyboard_press(keyboard, stroke->key);
    }
    if (stroke->release) {
        keyboard_release(keyboard, stroke->key);
        for (int i = MODIFIERS - 1; i >= 0; i--)
            if (stroke->with[i])
                keyboard_release(keyboard, key_by_name(NAMES[i], strlen(NAMES[i])));
    }
}

static void explain(const char *start, const char *end, char *error, size_t error_size)
{
    const int length = end - start < LONGEST_QUOTE ? (int)(end - start) : LONGEST_QUOTE;
    if (*start == '<' && end[-1] == '>')
        snprintf(error, error_size, "unknown key name %.*s; write <lt> for the character <", length,
                 start);
    else if (*start == '<')
        snprintf(error, error_size, "%.*s has no closing >; write <lt> for the character <", length,
                 start);
    else if (end - start == 1)
        snprintf(error, error_size, "no key types the byte 0x%02X", (unsigned char)*start);
    else
        snprintf(error, error_size, "a US keyboard has no key for \"%.*s\"", length, start);
}

bool key_script_check(const char *script, char *error, size_t error_size)
{
    while (*script) {
        struct stroke stroke;
        const char *next = read_stroke(script, &stroke);
        if (!stroke.key) {
            explain(script, next, error, error_size);
            return false;
        }
        script = next;
    }
    return true;
}

bool key_script_type(struct keyboard *keyboard, const char *script)
{
    if (!key_script_check(script, NULL, 0))
        return false;
    while (*script) {
        struct stroke stroke;
        script = read_stroke(script, &stroke);
        if (stroke.key)
            type_stroke(keyboard, &stroke);
    }
    return true;
}

size_t key_script_paste(struct keyboard *keyboard, const char *text)
{
    size_t left_out = 0;
    while (*text) {
        struct stroke stroke;
        text = read_character(text, &stroke);
        if (stroke.key && keyboard)
            type_stroke(keyboard, &stroke);
        left_out += !stroke.key;
    }
    return left_out;
}
