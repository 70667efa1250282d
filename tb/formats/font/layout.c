#include "formats/font/layout.h"

#include <ctype.h>
#include <stdlib.h>

#include "formats/encoding/scan.h"

enum {
    PAGE_HEIGHT = 8,
    SHORTEST_SIDE = 4,
    LONGEST_SIDE = 16
};

static const char *const line_names[] = {NULL, "rows", "columns", "pages"};
static const char *const order_names[] = {NULL, "msb", "lsb"};

static bool accept_number(struct source *source, long least, long most, int *number)
{
    char *end;
    long value = strtol(source->at, &end, 10);
    if (!isdigit((uint8_t)*source->at) || value < least || value > most)
        return false;
    source->at = end;
    *number = (int)value;
    return true;
}

static bool accept_name(struct source *source, const char *const *names, int count, int *index)
{
    for (*index = 1; *index < count; ++*index)
        if (accept_keyword(source, names[*index]))
            return true;
    return false;
}

static bool accept_setting(struct source *source, struct font_layout *layout)
{
    int value;
    if (accept_name(source, line_names, COUNT_OF(line_names), &value)) {
        layout->lines = value;
    } else if (accept_name(source, order_names, COUNT_OF(order_names), &value)) {
        layout->bit_order = value;
    } else if (accept_keyword(source, "reversed")) {
        layout->reversed = true;
    } else if (accept_keyword(source, "inverted")) {
        layout->inverted = true;
    } else if (accept_text(source, "from=")) {
        layout->has_first = accept_number(source, 0, UINT8_MAX, &value);
        layout->first = value;
        return layout->has_first;
    } else {
        return accept_number(source, SHORTEST_SIDE, LONGEST_SIDE, &layout->width) &&
               accept_text(source, "x") &&
               accept_number(source, SHORTEST_SIDE, LONGEST_SIDE, &layout->height);
    }
    return true;
}

bool parse_font_layout(const char *text, struct font_layout *layout)
{
    struct source source = source_of("", text);
    while (skip(&source, COMMAS))
        if (!accept_setting(&source, layout))
            return false;
    return layout->lines != IN_PAGES || layout->height % PAGE_HEIGHT == 0;
}

const char *font_layout_name(struct font_layout layout)
{
    return text_of("%dx%d,%s,%s%s%s,from=%u", layout.width, layout.height, line_names[layout.lines],
                   order_names[layout.bit_order], layout.reversed ? ",reversed" : "",
                   layout.inverted ? ",inverted" : "", layout.first);
}

size_t place_in_glyph(const struct font_layout *layout, int x, int y)
{
    int line = y, length = layout->width, along = x;
    if (layout->lines != IN_ROWS) {
        length = layout->lines == IN_PAGES ? PAGE_HEIGHT : layout->height;
        line = y / length * layout->width + x;
        along = y % length;
    }
    return line * length + (layout->reversed ? length - 1 - along : along);
}
