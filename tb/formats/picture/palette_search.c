// Which of a project's palettes is a picture's.
#include "formats/picture/colour_map.h"

#include <ctype.h>
#include <string.h>

#include "formats/picture/project.h"

// What speaks for a palette, the least first.
enum tie {
    NO_TIE,
    UNNAMED,     // palette.mem
    LIKE_NAME,   // palette_ship for ship2.mem
    SAME_MODULE, // as the $readmemh
    SAME_NAME
};

// The words of a name, less those that say only what kind of thing it names.
struct subject {
    char *text;
    bool is_palette;
};

static bool is_one_of(const char *word, size_t length, const char *words)
{
    return strcasestr(words, text_of(" %.*s ", (int)length, word)) != NULL;
}

// "ship2Palette" has three.
static size_t length_of_word(const char *at)
{
    const uint8_t *word = (const uint8_t *)at;
    size_t length = 1;
    while (isdigit(*word) ? isdigit(word[length])
                          : islower(word[length]) || word[length] > INT8_MAX ||
                                (isupper(word[length]) && isupper(word[length - 1])))
        length++;
    return length;
}

static struct subject subject_of(const char *name)
{
    static const char palettes[] =
        " palette palettes pallet pallete pallette palete pal clut cmap lut "
        "colormap colourmap color colour colors colours col ";
    static const char fillers[] = " rom ram mem mapper table image img data index indexed "
                                  "indices idx get rgb init ";
    struct subject subject = {arena_alloc(2 * strlen(name) + 1, 1), false};
    char *end = subject.text;
    for (size_t length; *name && *name != '.'; name += length) {
        bool is_word = isalnum((uint8_t)*name) || (uint8_t)*name > INT8_MAX;
        length = is_word ? length_of_word(name) : 1;
        if (isdigit((uint8_t)*name) && starts_with_any_case(name + length, "bit")) {
            length += strlen("bit");
        } else if (is_word && is_one_of(name, length, palettes)) {
            subject.is_palette = true;
        } else if (is_word && !is_one_of(name, length, fillers) &&
                   !(subject.is_palette && is_one_of(name, length, " map "))) {
            for (size_t i = 0; i < length; i++)
                *end++ = (char)tolower((uint8_t)name[i]);
            *end++ = ' ';
        }
    }
    return subject;
}

// The table's own name counts first, then its module's, then its file's.
static enum tie tie_of(const struct colour_table *table, const char *picture)
{
    const char *names[] = {table->name, table->module, basename(table->path)};
    const char *wanted = subject_of(basename(picture)).text, *own = "";
    bool is_palette = false;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct subject subject = subject_of(names[i]);
        is_palette |= subject.is_palette;
        // A channel's name, such as "B", says nothing.
        if (!*own && (subject.is_palette || i > 0))
            own = subject.text;
    }
    if (is_palette && *own && strcmp(own, wanted) == 0)
        return SAME_NAME;
    if (table->module_text && names_file(table->module_text, table->module_length, picture))
        return SAME_MODULE;
    if (!is_palette)
        return NO_TIE;
    if (!*own)
        return UNNAMED;
    return strncmp(own, wanted, strlen(own)) == 0 ? LIKE_NAME : NO_TIE;
}

// Steps between neighbours, against those between pixels far apart. In the true colours of a
// shaded picture the first are much the smaller.
static double roughness(const struct numbered *picture, const struct pixel *colours)
{
    const uint32_t *numbers = picture->numbers;
    uint64_t sums[2] = {0}, counts[2] = {0};
    for (size_t i = 1; i < picture->count; i++) {
        size_t others[] = {i - 1, (i + picture->count / 3) % picture->count};
        for (size_t far = 0; far < COUNT_OF(others); far++) {
            size_t other = others[far];
            counts[far] += numbers[i] != numbers[other];
            sums[far] += colours ? colour_distance(colours[numbers[i]], colours[numbers[other]])
                                 : colour_distance(picture->plain[i], picture->plain[other]);
        }
    }
    return sums[1] && counts[0]
               ? (double)sums[0] / (double)counts[0] * (double)counts[1] / (double)sums[1]
               : 1;
}

// A palette with a weak tie must not spoil a picture whose words are colours or greys.
static bool is_plausible(const struct numbered *picture, const struct colour_table *table)
{
    enum {
        FEWEST_PIXELS = 64 // to tell by
    };
    const double leeway = 1.25;
    return table->count <= (2U << picture->bits) &&
           (picture->count < FEWEST_PIXELS ||
            roughness(picture, table->pixels) <= leeway * roughness(picture, NULL));
}

static bool show_the_same(const struct numbered *picture, const struct colour_table *one,
                          const struct colour_table *other)
{
    return memcmp(one->pixels, other->pixels, (picture->highest + 1) * sizeof *one->pixels) == 0;
}

struct reading {
    const char *picture;
    size_t lists; // read so far
    const struct project_file *file;
    const struct colour_table *tables;
};

static void read_tables(void *argument)
{
    enum {
        MOST_LISTS = 32
    };
    struct reading *reading = argument;
    const struct project_file *file = reading->file;
    struct colour_table named = {.path = file->path, .name = "", .module = ""};
    reading->tables = NULL;
    if (file->source.start)
        reading->tables = find_hdl_colours(file->source);
    else if (tie_of(&named, reading->picture) != NO_TIE && reading->lists++ < MOST_LISTS)
        reading->tables = read_colour_tables(file->path);
}

static bool is_loaded(const struct project_file *file, const char *picture)
{
    for (; file; file = file->next)
        if (file->source.start &&
            names_file(file->source.start, strlen(file->source.start), picture))
            return true;
    return false;
}

static bool is_neighbour(const struct project_file *file)
{
    return file->steps_up <= 1 && file->steps_down <= 1;
}

struct palette_choice search_for_palette(const struct numbered *picture)
{
    const struct project_file *files = files_around(picture->path), *best_file = NULL;
    const struct colour_table *best = NULL;
    enum tie best_tie = NO_TIE;
    bool is_ambiguous = false;
    struct reading reading = {.picture = picture->path};
    for (const struct project_file *file = files; file; file = file->next) {
        reading.file = file;
        try_step(read_tables, &reading);
        for (const struct colour_table *table = reading.tables; table; table = table->next) {
            if (table->count <= picture->highest || table->count > MOST_COLOURS ||
                table->may_be_numbers)
                continue;
            enum tie tie = tie_of(table, picture->path);
            if (tie > best_tie) {
                best = table;
                best_file = file;
                best_tie = tie;
                is_ambiguous = false;
            } else if (best && tie == best_tie && file->steps_up == best_file->steps_up) {
                is_ambiguous |= !show_the_same(picture, table, best);
            }
        }
    }
    // Dots of one bit are plain enough, unless a palette has their name.
    if (!best || (picture->highest <= 1 && best_tie < SAME_NAME))
        return (struct palette_choice){0};
    // A large one that nothing ties to it is another picture's, or the terminal's own.
    bool is_tied = best_tie > UNNAMED || is_loaded(files, picture->path);
    if (!is_tied && best->count / 2 > picture->highest + 1)
        return (struct palette_choice){0};
    if (best_tie < SAME_MODULE && !is_plausible(picture, best))
        return (struct palette_choice){.doubtful = best->path};
    bool is_placed = is_tied || (is_neighbour(best_file) && picture->has_few_gaps);
    if (is_ambiguous || !is_placed)
        return (struct palette_choice){.doubtful = best->path};
    return (struct palette_choice){best, NULL, best_tie == UNNAMED};
}

const struct colour_table *choose_palette(const struct numbered *picture, const char *path)
{
    const struct colour_table *best = read_colour_tables(path);
    for (const struct colour_table *table = best->next; table; table = table->next)
        if (table->count > picture->highest &&
            (best->count <= picture->highest ||
             tie_of(table, picture->path) > tie_of(best, picture->path)))
            best = table;
    return best;
}
