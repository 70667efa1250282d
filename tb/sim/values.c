// Reading and checking the values of options. Each complains of a wrong one; `option` is its name.
#include "sim/options.h"

#include "base/memory.h"
#include "devices/board.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_COUNTS = 10000 // of the mouse, in one step
};

enum status read_number(const char *option, const char *text, uint64_t least, uint64_t most,
                        uint64_t *number)
{
    const int base = !strncasecmp(text, "0x", 2) ? 16 : !strncasecmp(text, "0b", 2) ? 2 : 10;
    const char *digits = base == 10 ? text : text + 2;
    char *end;
    *number = strtoull(digits, &end, base);
    if (isxdigit((unsigned char)*digits) && !*end && *number >= least && *number <= most)
        return STATUS_OK;
    return complain(STATUS_WRONG_CALL,
                    "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not \"%s\"", option,
                    least, most, text);
}

const char *button_names(void)
{
    static char names[ERROR_SIZE];
    char *end = names;
    for (const struct button *button = design.board.buttons; button->name && button->pin; button++)
        end = stpcpy(stpcpy(end, end == names ? "" : button[1].pin ? ", " : " or "), button->name);
    return end == names ? "nothing, as this board has no buttons" : names;
}

static const struct button *button_named(const char *name)
{
    for (const struct button *button = design.board.buttons; button->name; button++)
        if (strcasecmp(name, button->name) == 0)
            return button;
    return NULL;
}

static enum status read_button(struct step *step)
{
    const struct button *button = button_named(step->text);
    if (!button)
        return complain(STATUS_WRONG_CALL, "unknown button \"%s\"; choose %s", step->text,
                        button_names());
    step->number = button->pin;
    // No error, so that one call can check designs that chose different buttons.
    if (!(design.inputs & button->pin) && step->kind != STEP_RELEASE)
        complain(STATUS_OK,
                 button->pin ? "note: %s has no port on %s, so pressing it does nothing"
                             : "note: the %s has no %s, so pressing it does nothing",
                 button->pin ? design.top : design.board.name, button->name);
    return STATUS_OK;
}

static bool is_mouse_button(struct step *step)
{
    step->mouse_button = strcasecmp(step->text, "left") == 0     ? MOUSE_LEFT
                         : strcasecmp(step->text, "middle") == 0 ? MOUSE_MIDDLE
                         : strcasecmp(step->text, "right") == 0  ? MOUSE_RIGHT
                                                                 : 0;
    return step->mouse_button != 0;
}

// Gives what follows the number and the character `end`, or NULL.
static const char *read_counts(const char *text, char end, int *counts)
{
    char *rest;
    const long number = strtol(text, &rest, 10);
    *counts = (int)number;
    return rest > text && *rest == end && number >= -MOST_COUNTS && number <= MOST_COUNTS ? rest + 1
                                                                                          : NULL;
}

static enum status read_motion(const char *option, struct step *step)
{
    const bool wheel = step->kind == STEP_WHEEL;
    const char *rest = wheel ? step->text : read_counts(step->text, ',', &step->right);
    if (rest && read_counts(rest, '\0', wheel ? &step->notches : &step->down))
        return STATUS_OK;
    return complain(STATUS_WRONG_CALL, "--%s takes %s from %d to %d, not \"%s\"", option,
                    wheel ? "a whole number" : "two whole numbers, as in 40,-25,", -MOST_COUNTS,
                    MOST_COUNTS, step->text);
}

static bool is_folder(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISDIR(facts.st_mode);
}

enum status check_writable(const char *path)
{
    const int file = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (file >= 0) {
        close(file);
        unlink(path);
        return STATUS_OK;
    }
    if (errno == EEXIST && is_folder(path))
        errno = EISDIR;
    else if (errno == EEXIST && access(path, W_OK) == 0)
        return STATUS_OK;
    return complain(STATUS_WRONG_CALL, "cannot write %s: %s", path, strerror(errno));
}

static enum status open_to_send(struct step *step)
{
    if (is_folder(step->text))
        errno = EISDIR;
    else
        step->file = fopen(step->text, "rbe");
    return step->file
               ? STATUS_OK
               : complain(STATUS_WRONG_CALL, "cannot read %s: %s", step->text, strerror(errno));
}

enum status require(bool present, const char *option, const char *what)
{
    return present ? STATUS_OK
                   : complain(STATUS_WRONG_CALL, "--%s needs %s, and %s has none", option, what,
                              design.top);
}

enum status read_step(const char *option, struct step *step)
{
    char error[ERROR_SIZE];
    switch (step->kind) {
    case STEP_TYPE:
        if (key_script_check(step->text, error, sizeof error))
            return STATUS_OK;
        return complain(STATUS_WRONG_CALL, "--type: %s", error);
    case STEP_FRAMES:
        return read_number(option, step->text, 0, INT32_MAX, &step->number);
    case STEP_SCREENSHOT:
    case STEP_RASTER:
        return check_writable(step->text);
    case STEP_TEXT:
    case STEP_UNTIL:
        return require(design.font_set, option, "a known font");
    case STEP_SEND:
        if (require(design.inputs & PIN_UART_TXD_IN, option, "a serial port"))
            return STATUS_WRONG_CALL;
        return open_to_send(step);
    case STEP_SWITCHES:
        return read_number(option, step->text, 0, UINT32_MAX >> design.board.first_switch,
                           &step->number);
    case STEP_PRESS:
        return read_button(step);
    case STEP_HOLD:
    case STEP_RELEASE:
        return is_mouse_button(step) ? STATUS_OK : read_button(step);
    case STEP_CLICK:
        return is_mouse_button(step)
                   ? STATUS_OK
                   : complain(STATUS_WRONG_CALL, "--click takes left, middle or right, not \"%s\"",
                              step->text);
    case STEP_MOVE:
    case STEP_WHEEL:
        return read_motion(option, step);
    default:
        return STATUS_OK;
    }
}
