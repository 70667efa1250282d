// Writes what the simulator is to know of a design and its board.
#include "import/pins/binding.h"

#include <inttypes.h>

// A bit for each pin that has a port; or without a binding, for each that the board has. A digit
// with pins of its own counts as a select too.
static uint64_t pins_in_word(const struct board *board, const struct binding *binding,
                             enum word word)
{
    uint64_t bits = 0;
    EACH (each, board->signals) {
        const struct signal *signal = *each;
        for (int i = 0; i < signal->width && signal->word == word; i++) {
            const struct pad *pad = pad_behind(board, signal, i);
            bits |=
                pad && (!binding || bit_on_pin(binding, pad->pin)) ? signal->lowest_bit << i : 0;
        }
        if (word == WORD_PANEL && signal->word == WORD_SEGMENTS)
            bits |= signal_named(board, "AN")->lowest_bit << shift_of(signal) / SEGMENTS;
    }
    return bits;
}

// Other boards' buttons are named too, so that one call can check designs for several boards.
static const char *buttons_list(const struct board *board, boards known)
{
    texts list = {0};
    EACH (button, board->buttons)
        APPEND(list, text_of("{\"%s\", 0x%X, %s, %d, %d, %d},", button->name, button->pin,
                             string_literal(button->label), button->row, button->column,
                             button->columns));
    EACH (other, known)
        EACH (button, other->buttons)
            if (!signal_named(board, button->name))
                add_text_once(&list, text_of("{\"%s\"},", button->name));
    return joined(list, "\n    ");
}

static const char *design_on(const struct board *board, const struct binding *binding, boards known,
                             const char *fields)
{
    return text_of("#include \"model/model.h\"\n\n"
                   "static const struct button BUTTONS[] = {\n    %s\n    {0},\n};\n\n"
                   "const struct design design = {\n%s"
                   "    .inputs = 0x%" PRIX64 ",\n"
                   "    .outputs = 0x%" PRIX64 ",\n"
                   "    .panel = 0x%" PRIX64 ",\n"
                   "    .board = {%s, 0x%" PRIX64 ", 0x%" PRIX64 ", \"%s\", \"%s\"},\n"
                   "    .board.crystal_hz = %.0f,\n"
                   "    .board.at_rest = 0x%X,\n"
                   "    .board.buttons = BUTTONS,\n"
                   "    .board.first_switch = %d,\n"
                   "    .board.first_select = %d,\n"
                   "    .board.own_segments = %d,\n"
                   "};\n",
                   buttons_list(board, known), fields, pins_in_word(board, binding, WORD_IN),
                   pins_in_word(board, binding, WORD_OUT), pins_in_word(board, binding, WORD_PANEL),
                   string_literal(board->name), pins_in_word(board, NULL, WORD_IN),
                   pins_in_word(board, NULL, WORD_PANEL), pin_of(board, "VGA_HS"),
                   pin_of(board, "VGA_VS"), board->mhz * 1e6, inputs_at_rest(board),
                   shift_of(signal_named(board, "SW")), shift_of(signal_named(board, "AN")),
                   pins_in_word(board, NULL, WORD_SEGMENTS) != 0);
}

const char *design_struct(const struct request *request, const struct binding *binding)
{
    const struct top *top = binding->top;
    uint64_t inouts = 0;
    EACH (pad, binding->board->pads)
        inouts |= is_ps2(pad->signal) && driver_of(binding, pad) ? pad->signal->lowest_bit : 0;
    return design_on(binding->board, binding, known_boards(request->home),
                     text_of("    .top = %s,\n    .baud = %u,\n    .font_set = %s,\n"
                             "    .inouts = 0x%" PRIX64 ",\n",
                             string_literal(top->name), top->baud,
                             top->font_set ? string_literal(top->font_set) : "0", inouts));
}

const char *bench_design(const struct request *request)
{
    const boards known = known_boards(request->home);
    return design_on(known.at, NULL, known, "    .top = \"board\",\n");
}
