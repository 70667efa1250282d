#include "import/verilog/print.h"

enum {
    LONGEST_LINE = 160 // Verilator limits the tokens on a line
};

struct printed print_units(units list)
{
    struct printed printed = {0};
    struct draft *draft = open_draft();
    struct place last = {0};
    int line = 1, column = 1;
    EACH (unit, list) {
        EACH_TOKEN(token, (*unit)->span)
        {
            if (token->place.line != last.line || token->place.path != last.path ||
                (column > LONGEST_LINE && !is(token, "{"))) {
                const int indent = token->place.column > 0 ? (token->place.column - 1) % 80 : 0;
                column = fprintf(draft->out, "\n%*s", indent, "");
                line++;
            }
            last = token->place;
            APPEND(printed.tokens, (struct printed_token){line, column, token, *unit});
            // To Verilator '{ is one token.
            column += fprintf(draft->out, is(token, "'") ? "%s" : "%s ", spelling(token));
        }
    }
    fputc('\n', draft->out);
    printed.text = close_draft(draft);
    return printed;
}

const struct printed_token *printed_at(const struct printed *printed, int line, int column)
{
    const struct printed_token *found = NULL;
    EACH (each, printed->tokens)
        if (each->line < line || (each->line == line && each->column <= column))
            found = each;
    return found;
}
