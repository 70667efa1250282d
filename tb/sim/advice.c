// Telling the user which switch or button brings the picture.
#include "sim/session.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

static const char *button_name(pins_in pin)
{
    const struct button *button = design.board.buttons;
    while (button->name && button->pin != pin)
        button++;
    return button->name;
}

static void describe(FILE *text, struct sync_fix fix, pins_in controls)
{
    const char *button = button_name(fix.control);
    if (fix.control & switches_of(&design.board)) {
        const unsigned now = controls >> design.board.first_switch,
                       bit = fix.control >> design.board.first_switch;
        fprintf(text, "SW%d %s brings the picture: click it in the window, or ", __builtin_ctz(bit),
                now & bit ? "down" : "up");
        if (now)
            fprintf(text, "give --switches 0x%X in place of 0x%X.", now ^ bit, now);
        else
            fprintf(text, "make --switches 0x%X the first step.", bit);
    } else if (fix.kind == FIX_PRESS) {
        fprintf(text,
                "Pressing %s once brings the picture: click it in the window, or make --press %s "
                "the first step.",
                button, button);
    } else {
        fprintf(text,
                "Holding %s down brings the picture, so a reset may be the wrong way up: "
                "right-click it in the window, or make --hold %s the first step.",
                button, button);
    }
}

void advise_on_no_sync(struct board *board, char better[FAULT_TEXT_SIZE])
{
    better[0] = '\0';
    const struct sync_fix fix = board_find_sync_fix(board);
    if (fix.kind == FIX_NONE)
        return;

    const char *fault = board_monitor(board)->present.text[FAULT_NO_SYNC];
    const int length = (int)(fault_finding_length(fault) + strlen(". "));
    FILE *text = or_exit(fmemopen(better, FAULT_TEXT_SIZE, "w"));
    fprintf(text, "%.*s", length, fault);
    describe(text, fix, board_controls(board));
    fprintf(text, " If it should run without that, %c%s", tolower(fault[length]),
            fault + length + 1);
    fclose(text);
}
