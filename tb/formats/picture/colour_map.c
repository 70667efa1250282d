#include "formats/picture/colour_map.h"

#include <string.h>
#include <unistd.h>

#include "formats/picture/pixels.h"

// What follows the picture's name in its palette's.
static const char *const suffixes[][3] = {
    {"_palette"},
    {"_clut"},
    {"24bit"},
    {"_color_red", "_color_green", "_color_blue"},
    {"_red", "_green", "_blue"},
    {"_rcm", "_gcm", "_bcm"},
};

// The path with `old` before its ending changed to `new`, if there is such a file.
static const char *sibling(const char *path, const char *old, const char *new)
{
    const char *dot = strrchr(path, '.');
    size_t length = strlen(old);
    if (!dot || (size_t)(dot - path) < length || memcmp(dot - length, old, length) != 0)
        return NULL;
    const char *other = text_of("%.*s%s%s", (int)(dot - length - path), path, new, dot);
    return access(other, R_OK) == 0 ? other : NULL;
}

static struct list *read_palette(const char *path)
{
    struct list *list = new_list(decode_listing(read_file(path, MIB)));
    if (!read_memory_list(list))
        refuse_at(&list->source, list->source.at, "not a COE, MIF or $readmemh file");
    return list;
}

// Gives false unless the path is the first of three.
static bool find_channels(const char *red, const char *paths[3])
{
    paths[0] = red;
    for (size_t i = 0; i < COUNT_OF(suffixes); i++)
        if (suffixes[i][1] && (paths[1] = sibling(red, suffixes[i][0], suffixes[i][1])) &&
            (paths[2] = sibling(red, suffixes[i][0], suffixes[i][2])))
            return true;
    return false;
}

const char *palette_beside(const char *picture)
{
    for (size_t i = 0; i < COUNT_OF(suffixes); i++) {
        const char *path = sibling(picture, "", suffixes[i][0]), *channels[3];
        path = path ? path : sibling(picture, "_image", suffixes[i][0]);
        // A list that is long is another picture: the same in red, or in 24 bits.
        if (path && (!suffixes[i][1] || find_channels(path, channels)) &&
            read_file(path, LIST_FILE_LIMIT).size <= MIB &&
            read_palette(path)->count <= 3 * (size_t)MOST_COLOURS)
            return path;
    }
    return NULL;
}

// Each channel's byte of the nth colour is at first + n * step of its list.
static struct colour_table colours_from_bytes(struct list *const lists[3], size_t step)
{
    size_t count = lists[0]->count / step, offset = step > 1;
    struct pixel *pixels = arena_alloc(count, sizeof *pixels);
    for (size_t i = 0; i < count; i++)
        pixels[i] =
            (struct pixel){word_at(lists[0], i * step), word_at(lists[1], i * step + offset),
                           word_at(lists[2], i * step + 2 * offset), UINT8_MAX};
    return (struct colour_table){.pixels = pixels, .count = count};
}

static struct colour_table colours_of_list(struct list *list)
{
    const char *paths[3];
    if (find_channels(list->source.path, paths))
        return colours_from_bytes(
            (struct list *[]){list, read_palette(paths[1]), read_palette(paths[2])}, 1);
    if (digit_bits(list) == 8 && list->count % 3 == 0)
        return colours_from_bytes((struct list *[]){list, list, list}, 3);
    struct layout plain = {.width = list->count, .height = 1, .tone = COLOUR, .palette = ""};
    struct run run = pixels_of(list, plain);
    return (struct colour_table){
        .pixels = run.pixels, .count = list->count, .may_be_numbers = run.bits <= 8};
}

struct colour_table *read_colour_tables(const char *path)
{
    struct source source = decode_listing(read_file(path, MIB));
    struct colour_table *table = find_hdl_colours(source);
    if (table)
        return table;
    struct list *list = new_list(source);
    if (!read_memory_list(list))
        refuse_at(&source, list->source.at,
                  "not a COE, MIF or $readmemh file, nor Verilog or VHDL with a table of colours");
    table = arena_alloc(1, sizeof *table);
    *table = colours_of_list(list);
    table->path = path;
    table->name = table->module = "";
    return table;
}

struct pixel *look_up_colours(const struct colour_table *table, const uint32_t *numbers,
                              size_t count)
{
    struct pixel *pixels = arena_alloc(count, sizeof *pixels);
    for (size_t i = 0; i < count; i++) {
        if (numbers[i] >= table->count)
            refuse("%s: the palette has %zu colours, and the picture needs number %u", table->path,
                   table->count, numbers[i]);
        pixels[i] = table->pixels[numbers[i]];
    }
    return pixels;
}
