#include "formats/font/rom.h"

#include "formats/font/shapes.h"

enum {
    SMALLEST_SIDE = 5,
    FIRST_HANZI = 15 * GB_ROW_LENGTH,
    WIDE_ASCII = 2 * GB_ROW_LENGTH - '!' // GB2312's third row is ASCII, from the "!"
};

static int round_up(int number, int step)
{
    return (number + step - 1) / step * step;
}

static int find_word_bits(const struct list *list)
{
    int bits = list->bits ? list->bits : digit_bits(list);
    if (!list->bits && !(bits && is_padded(list))) {
        for (bits = 8; bits < list->longest;)
            bits *= 2;
    }
    if (!list->bits && list->longest == 1 && list->most_digits == 1)
        return 1;
    // A row with many zeros before it.
    return bits > 16 && list->longest <= 16 ? round_up(list->longest + !list->longest, 8) : bits;
}

struct rom rom_of(const struct list *list, int cells)
{
    return (struct rom){list, find_word_bits(list), cells, usual_layout(cells, 0), NULL};
}

struct font_layout usual_layout(int cells, unsigned first)
{
    return (struct font_layout){cells * CELL_WIDTH, CELL_HEIGHT, IN_ROWS, HIGH_BIT_FIRST,
                                .first = first};
}

static size_t glyph_bits(const struct rom *rom)
{
    return (size_t)rom->layout.width * rom->layout.height;
}

size_t count_glyphs(const struct rom *rom)
{
    return rom->list->count * rom->word_bits / glyph_bits(rom);
}

// Past any font's end for a character that the runs do not have.
static unsigned place_in_runs(const struct runs *runs, unsigned code)
{
    // Six bits of ASCII, as in Altera's TCGROM, have the signs in their usual places.
    bool is_six_bit = runs->capitals == 'A' - '@' && runs->digits == '0';
    if (code >= 'A' && code <= 'Z' && runs->capitals != NO_RUN)
        return runs->capitals + code - 'A';
    if (code >= '0' && code <= '9' && runs->digits != NO_RUN)
        return runs->digits + code - '0';
    return is_six_bit && code >= ' ' && code < '0' ? code : UINT32_MAX;
}

struct glyph stored_glyph(const struct rom *rom, unsigned number)
{
    number = rom->runs ? place_in_runs(rom->runs, number) : number;
    const struct font_layout *layout = &rom->layout;
    struct glyph glyph = {.cells = WIDE};
    if (number < layout->first || number - layout->first >= count_glyphs(rom))
        return glyph;
    size_t size = glyph_bits(rom), start = (number - layout->first) * size;
    size_t address = start / rom->word_bits;
    int nth = (int)(start % rom->word_bits);
    bool bits[WIDE * CELL_WIDTH * CELL_HEIGHT] = {false}, has_ink = false;
    for (size_t i = 0; i < size; i++) {
        int bit = bit_in_word(layout, nth, rom->word_bits);
        has_ink |= bits[i] = bit_at(rom->list, address, bit) != layout->inverted;
        if (++nth == rom->word_bits) {
            nth = 0;
            address++;
        }
    }
    for (int y = 0; has_ink && y < layout->height; y++)
        for (int x = 0; x < layout->width; x++)
            glyph.rows[y] |= bits[place_in_glyph(layout, x, y)] << (15 - x);
    return glyph;
}

static struct glyph letter(const struct rom *rom, char ascii)
{
    if (rom->cells == WIDE)
        return stored_glyph(rom, ascii == ' ' ? 0 : WIDE_ASCII + ascii);
    return stored_glyph(rom, ascii);
}

// After a lost word all would be out of step, and "z" would not stand on the line of "L".
bool has_whole_glyphs(const struct rom *rom)
{
    size_t count = rom->list->count;
    if (count * rom->word_bits % glyph_bits(rom) == 0 || !(count & (count - 1)))
        return true;
    struct glyph l = letter(rom, 'L'), z = letter(rom, 'z');
    return rom->cells == NARROW && rom->layout.lines == IN_ROWS && bottom_of(&l) == bottom_of(&z);
}

// A game's font has only the letters of its messages.
static bool shows_other_capitals(const struct rom *rom)
{
    struct glyph e = letter(rom, 'E'), o = letter(rom, 'O'), t = letter(rom, 'T');
    return looks_like_e(&e) && look_like_o_and_t(&o, &t);
}

static bool is_legible(const struct rom *rom)
{
    struct glyph f = letter(rom, 'F');
    if (!looks_like_f(&f) && !(is_blank(&f) && shows_other_capitals(rom)))
        return false;
    // Some designs keep their cursor in the space. In a font from the space, e, f and l are where
    // E, F and L would be; but then there is no "z" after them.
    struct glyph l = letter(rom, 'L'), space = letter(rom, ' '), e = letter(rom, 'E');
    struct glyph z = letter(rom, 'z');
    return looks_like_l(&l) && (is_blank(&space) || (looks_like_e(&e) && !is_blank(&z)));
}

static int *line_length(struct font_layout *layout)
{
    return layout->lines == IN_ROWS ? &layout->width : &layout->height;
}

// A word holds whole lines, or a line takes whole words.
static bool suits_the_words(struct font_layout layout, int word_bits)
{
    int length = *line_length(&layout);
    if (layout.lines == IN_PAGES)
        return length % 8 == 0 && word_bits % 8 == 0;
    return length % word_bits == 0 || word_bits % length == 0;
}

// "9x16" is stored as 12x16 in words of 12 bits.
static struct font_layout padded_to_words(struct font_layout layout, int word_bits)
{
    int padded = round_up(*line_length(&layout), word_bits);
    if (!suits_the_words(layout, word_bits) && padded <= CELL_HEIGHT && layout.lines != IN_PAGES)
        *line_length(&layout) = padded;
    return layout;
}

static bool agrees(struct font_layout layout, struct font_layout given, int word_bits)
{
    if (given.lines && given.lines != layout.lines)
        return false;
    given.lines = layout.lines;
    given = given.width ? padded_to_words(given, word_bits) : layout;
    return layout.width == given.width && layout.height == given.height;
}

// The nth way to order a glyph's bits, the plainest first. Gives false if `given` rules it out.
static bool take_style(struct font_layout *layout, unsigned nth, struct font_layout given)
{
    layout->first = nth & 1 ? ' ' : 0;
    layout->bit_order = nth & 2 ? LOW_BIT_FIRST : HIGH_BIT_FIRST;
    layout->reversed = nth & 4;
    layout->inverted = nth & 8;
    if (given.has_first && nth & 1)
        return false;
    if (given.has_first)
        layout->first = given.first;
    // Else "msb" would be undone by reversing.
    bool may_reverse = given.reversed || !given.bit_order;
    return (!given.bit_order || given.bit_order == layout->bit_order) &&
           (layout->reversed ? may_reverse : !given.reversed) &&
           (layout->inverted || !given.inverted);
}

size_t outline_of(const struct glyph *glyph)
{
    size_t sum = 0;
    unsigned above = 0;
    for (int y = 0; y <= CELL_HEIGHT; y++) {
        unsigned row = y < CELL_HEIGHT ? glyph->rows[y] : 0;
        sum += __builtin_popcount(row ^ above) + __builtin_popcount(row ^ row << 1);
        above = row;
    }
    return sum;
}

// The length of the ink's outline, in the capitals or in the first Chinese characters.
static size_t raggedness(const struct rom *rom)
{
    unsigned first = rom->cells == WIDE ? FIRST_HANZI : 'A';
    unsigned last = rom->cells == WIDE ? FIRST_HANZI + 2 * GB_ROW_LENGTH : 'Z';
    size_t sum = 0;
    for (unsigned number = first; number <= last; number++) {
        struct glyph glyph = stored_glyph(rom, number);
        sum += outline_of(&glyph);
    }
    return sum;
}

static bool shows_same_letters(const struct rom *one, const struct rom *other)
{
    struct glyph f[] = {letter(one, 'F'), letter(other, 'F')};
    struct glyph l[] = {letter(one, 'L'), letter(other, 'L')};
    return same_shape(&f[0], &f[1]) && same_shape(&l[0], &l[1]);
}

bool shows_capitals(const struct rom *rom)
{
    struct glyph glyphs[CAPITALS];
    for (int i = 0; i < CAPITALS; i++)
        glyphs[i] = letter(rom, (char)('A' + i));
    return look_like_capitals(glyphs);
}

// A wrong layout may show an F and an L by chance, but it breaks up the other glyphs.
static bool is_better(const struct rom *trial, const struct rom *best)
{
    enum {
        CLEAR_LEAD = 50 // one part in so many
    };
    struct glyph spaces[] = {letter(trial, ' '), letter(best, ' ')};
    if (is_blank(&spaces[0]) != is_blank(&spaces[1]))
        return is_blank(&spaces[0]);
    if (shows_same_letters(trial, best))
        return false;
    if (shows_capitals(trial) != shows_capitals(best))
        return shows_capitals(trial);
    size_t own = raggedness(trial), other = raggedness(best);
    if (own + own / CLEAR_LEAD >= other && other + other / CLEAR_LEAD >= own)
        refuse("%s: the layout may be %s or %s; give one with %s", best->list->source.path,
               font_layout_name(best->layout), font_layout_name(trial->layout),
               layout_advice(best->cells));
    return own < other;
}

void try_layouts(struct rom rom, struct font_layout given,
                 void (*visit)(const struct rom *, void *), void *context)
{
    enum {
        STYLES = 16,
        SIDES = CELL_HEIGHT - SMALLEST_SIDE + 1
    };
    struct font_layout *layout = &rom.layout;
    for (layout->lines = IN_ROWS; layout->lines <= IN_PAGES; layout->lines++) {
        for (int size = 0; size < (rom.cells == WIDE ? 1 : SIDES * SIDES); size++) {
            layout->width = CELL_HEIGHT - size % SIDES;
            layout->height = CELL_HEIGHT - size / SIDES;
            if (!suits_the_words(*layout, rom.word_bits) || !agrees(*layout, given, rom.word_bits))
                continue;
            for (unsigned style = 0; style < STYLES; style++)
                if (take_style(layout, style, given))
                    visit(&rom, context);
        }
    }
}

static void keep_if_better(const struct rom *trial, void *context)
{
    struct rom *best = context;
    if (is_legible(trial) && (!best->list || is_better(trial, best)))
        *best = *trial;
}

bool find_layout(struct rom *rom, struct font_layout given)
{
    struct rom best = {0};
    try_layouts(*rom, given, keep_if_better, &best);
    if (best.list)
        *rom = best;
    return best.list;
}

void impose_layout(struct rom *rom, struct font_layout given)
{
    given.lines = given.lines ? given.lines : IN_ROWS;
    given.bit_order = given.bit_order ? given.bit_order : HIGH_BIT_FIRST;
    rom->layout = padded_to_words(given, rom->word_bits);
    size_t count = count_glyphs(rom);
    if (!given.has_first && rom->cells == NARROW && count <= DEL + 1 - ' ')
        rom->layout.first = ' ';
}
