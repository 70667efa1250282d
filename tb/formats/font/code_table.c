// The sorted table from code points to widths and glyphs. docs/memory-files.md gives its rules.
#include "formats/font/font.h"
#include "formats/font/glyph_set.h"
#include "formats/list/write.h"

enum {
    CODE_BITS = 21,
    WIDTH_BITS = 2,
    SPARE_CODE = (1 << CODE_BITS) - 1
};

// Code points in a row that have one width.
struct run {
    uint32_t start, end;
    int width;
};

struct code_table {
    const uint16_t *numbers;
    int glyph_bits;
    struct run *runs;
    size_t run_count;
    uint64_t *words;
    size_t count; // may pass the room in `words`
};

static void find_runs(struct code_table *table)
{
    table->runs = arena_alloc(CODE_COUNT, sizeof *table->runs);
    for (uint32_t code = 0; code < CODE_COUNT; code++) {
        int width = code < DEL ? 0 : code_width(code); // ASCII is not looked up
        if (code == 0 || width != table->runs[table->run_count - 1].width)
            table->runs[table->run_count++] = (struct run){.start = code, .width = width};
        table->runs[table->run_count - 1].end = code + 1;
    }
}

static void add_word(struct code_table *table, uint64_t code, int width, unsigned glyph)
{
    if (table->count < 1U << table->glyph_bits)
        table->words[table->count] = (code << WIDTH_BITS | width) << table->glyph_bits | glyph;
    table->count++;
}

// Runs shorter than `shortest` get no word of their own, and take the width before them.
static void fill(struct code_table *table, uint32_t shortest)
{
    int width = -1;
    table->count = 0;
    for (const struct run *run = table->runs; run < table->runs + table->run_count; run++) {
        bool counts = run->start == 0 || run->end - run->start >= shortest;
        for (uint32_t code = run->start; code < run->end; code++) {
            unsigned glyph = table->numbers[code];
            if (glyph < FIRST_FREE && !(counts && width != run->width))
                continue;
            width = run->width;
            if (glyph < FIRST_FREE)
                glyph = width == WIDE ? WIDE_REPLACEMENT : NARROW_REPLACEMENT;
            add_word(table, code, width, glyph);
        }
    }
}

void write_code_table(FILE *memory, const uint16_t *numbers, int glyph_bits)
{
    size_t room = 1U << glyph_bits;
    struct code_table table = {numbers, glyph_bits,
                               .words = arena_alloc(room, sizeof *table.words)};
    find_runs(&table);
    fill(&table, 1);
    for (uint32_t shortest = 2; table.count > room; shortest += shortest / 2)
        fill(&table, shortest);
    while (table.count < room)
        add_word(&table, SPARE_CODE, NARROW, NARROW_REPLACEMENT);
    for (size_t i = 0; i < room; i++)
        write_word(memory, table.words[i], CODE_BITS + WIDTH_BITS + glyph_bits);
}
