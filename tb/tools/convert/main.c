// The converter: users' pictures, fonts and text in; memory files out.
#include <limits.h>
#include <string.h>

#include "formats/font/export.h"
#include "formats/font/font.h"
#include "formats/font/glyph_set.h"
#include "formats/list/write.h"
#include "formats/picture/export.h"
#include "formats/text/table.h"
#include "formats/text/text.h"
#include "tools/convert/options.h"

enum {
    TEXT_FILE_LIMIT = MIB
};

// One picture to one file. Gives false if the call asks for the screen instead.
static bool convert_sprite(const struct options *options)
{
    struct layout written = options->written;
    bool asked = written.width || written.bits || options->keeps_size;
    if (options->operand_count > 1 || names_a_folder(options->output)) {
        if (asked)
            wrong_call("--write-size and --write-bits take one picture, and a file as OUTPUT");
        return false;
    }
    if (written.bits)
        check_depth(written.bits);
    struct file file = read_file(options->operands[0], PICTURE_FILE_LIMIT);
    struct picture picture = read_picture(file, options->layout);
    struct layout fallback = is_word_list(file) ? (struct layout){0} : options->layout;
    if (fallback.blue_first)
        wrong_call("blue may be first only in a list that is read");
    if (options->keeps_size) {
        written.width = is_on_its_side(picture) ? picture.height : picture.width;
        written.height = is_on_its_side(picture) ? picture.width : picture.height;
    } else if (!written.width) {
        written.width = fallback.width ? fallback.width : SCREEN_WIDTH;
        written.height = fallback.width ? fallback.height : SCREEN_HEIGHT;
    }
    if (!written.bits) {
        written.bits = fallback.bits ? fallback.bits : SCREEN_BITS;
        written.tone = fallback.tone;
    }
    export_picture(picture, options->output, written);
    return true;
}

static void convert_picture(const struct options *options)
{
    if (convert_sprite(options))
        return;
    struct screen *screen = arena_alloc(1, sizeof *screen);
    screen->slide_count = options->operand_count;
    for (int slide = 0; slide < screen->slide_count; slide++) {
        struct file file = read_file(options->operands[slide], PICTURE_FILE_LIMIT);
        place_picture(screen, slide, read_picture(file, options->layout));
    }
    export_screen(screen, options->output, options->written.order);
}

static struct font *own_font(const struct options *options, int cells)
{
    const char *path = cells == WIDE ? options->cjk_font : options->font;
    struct font_layout layout = cells == WIDE ? options->cjk_font_layout : options->font_layout;
    return path ? read_font(read_file(path, FONT_FILE_LIMIT), cells, layout) : NULL;
}

static void convert_font(const struct options *options)
{
    if (options->operand_count + (options->font != NULL) + (options->cjk_font != NULL) > 1)
        wrong_call("font takes one font");
    struct options named = *options;
    if (options->operand_count)
        named.font = options->operands[0];
    int cells = options->cjk_font ? WIDE : NARROW;
    const struct font *font = own_font(&named, cells);
    struct font_output output = {options->written_font_layout, options->written.bits,
                                 options->written_glyphs};
    export_font(font ? font : read_terminus(), cells, options->output, output);
}

static void need_glyphs(struct glyph_set *set, struct source source)
{
    while (*source.at) {
        const char *at = source.at;
        need_glyph(set, next_code(&source.at), &source, at);
    }
}

static void convert_text(const struct options *options)
{
    struct source source =
        decode_prose(read_file(options->operands[0], TEXT_FILE_LIMIT), options->encoding);
    struct font *narrow = own_font(options, NARROW);
    struct glyph_set *set = new_shell_set(narrow, own_font(options, WIDE));
    if (options->strings)
        need_glyphs(set, assemble_table(read_file(options->strings, TEXT_FILE_LIMIT)).quoted);
    note_borrowed_glyphs(set, false);
    for (int i = 0; i < options->label_count; i++) {
        const char *label = options->labels[i];
        const char *name = text_before(label, "=");
        need_glyphs(set, checked_utf8(source_of(name, label + strlen(name) + 1)));
    }
    note_borrowed_glyphs(set, true);
    struct text *text = read_text(source, offer_glyph, set);
    note_borrowed_glyphs(set, !options->quiet_fonts);
    write_text_memory(text, options->output);
    write_glyph_set(set, options->output);
}

static void convert_serial(const struct options *options)
{
    struct font *narrow = own_font(options, NARROW);
    write_glyph_set(new_serial_set(narrow, own_font(options, WIDE)), options->output);
}

static void convert_banner(const struct options *options)
{
    write_banner(composed(checked_utf8(source_of("BANNER", options->operands[0]))),
                 options->output);
}

static void convert_tables(const struct options *options)
{
    for (int i = 0; i < options->operand_count; i++) {
        const char *path = options->operands[i];
        struct table table = assemble_table(read_file(path, TEXT_FILE_LIMIT));
        const char *name = text_before(basename(path), ".");
        write_table(&table, open_memory(options->output, name));
    }
}

static void convert_palette(const struct options *options)
{
    write_palette(options->output);
}

static const struct command {
    const char *name;
    void (*run)(const struct options *);
    int fewest, most;
    const char *operands;
} commands[] = {
    {"picture", convert_picture, 1, MOST_SLIDES, "one to four files"},
    {"font", convert_font, 0, 1, "one font"},
    {"text", convert_text, 1, 1, "one file"},
    {"serial", convert_serial, 0, 0, "only options"},
    {"banner", convert_banner, 1, 1, "one text"},
    {"table", convert_tables, 1, INT_MAX, "one file or more"},
    {"palette", convert_palette, 0, 0, "only options"},
};

static void run_command(void *argument)
{
    const struct options *options = argument;
    const struct command *command = commands;
    while (strcmp(command->name, options->command) != 0)
        if (++command == commands + COUNT_OF(commands))
            wrong_call("unknown command \"%s\"", options->command);
    if (options->operand_count < command->fewest || options->operand_count > command->most)
        wrong_call("%s takes %s", command->name, command->operands);
    if (!options->output || !*options->output)
        wrong_call("%s needs -o OUTPUT", command->name);
    command->run(options);
    keep_outputs();
}

int main(int argc, char **argv)
{
    struct options options = parse_options(argc, argv);
    const char *refusal = run_job(run_command, &options);
    if (refusal) {
        fprintf(stderr, "%s\n", refusal);
        return 1;
    }
    fputs(job_notes(), stdout);
    return 0;
}
