#include "tests/convert/attempt.h"

#include <stdlib.h>
#include <string.h>

#include "formats/picture/colour_map.h"
#include "formats/picture/project.h"
#include "formats/text/table.h"

// There is no such folder, so a damaged table can name no real file.
#define FOLDER "unsaved/"

struct attempt {
    struct file file;
    struct layout layout;
    struct font_layout font_layout;
    const char *encoding;
    int number; // the slide, or the font's cells
    void *result;
    size_t count;
};

static const char *attempt(void (*read)(void *), struct bytes file, struct attempt attempt)
{
    uint8_t *exact = malloc(file.size ? file.size : 1); // so that a sanitizer sees an overrun
    if (file.size)
        memcpy(exact, file.data, file.size);
    free(file.data);
    attempt.file = (struct file){FOLDER "file", exact, file.size};
    const char *refusal = run_job(read, &attempt);
    free(exact);
    if (!refusal)
        return NULL;
    if (strncmp(refusal, FOLDER, strlen(FOLDER)) != 0 || strchr(refusal, '\n')) {
        fprintf(stderr, "not one line that names the file: %s\n", refusal);
        abort();
    }
    return strchrnul(refusal, ':');
}

static void keep_colours(void *argument)
{
    const struct attempt *attempt = argument;
    struct picture picture = read_picture(attempt->file, attempt->layout);
    uint16_t *colours = attempt->result;
    if (colours && picture.width * picture.height != attempt->count)
        refuse(FOLDER "file: read as %zux%zu", picture.width, picture.height);
    for (size_t i = 0; colours && i < attempt->count; i++) {
        struct pixel pixel = picture.pixels[i];
        colours[i] =
            (pixel.red + 8) / 17 << 8 | (pixel.green + 8) / 17 << 4 | (pixel.blue + 8) / 17;
    }
}

static void keep_slide(void *argument)
{
    const struct attempt *attempt = argument;
    place_picture(attempt->result, attempt->number, read_picture(attempt->file, attempt->layout));
}

static void keep_glyphs(void *argument)
{
    const struct attempt *attempt = argument;
    const struct font *font = read_font(attempt->file, attempt->number, attempt->font_layout);
    struct glyph *glyphs = attempt->result;
    for (uint32_t code = 0; glyphs && code < KEPT_CODES; code++) {
        const struct glyph *glyph = find_glyph(font, code);
        glyphs[code] = glyph ? *glyph : (struct glyph){0};
    }
}

static bool has_glyph(void *context, uint32_t code, const struct source *source, const char *at)
{
    (void)context, (void)source, (void)at;
    return code != NO_GLYPH;
}

// The pager relies on this much of any text that is accepted.
static bool suits_the_pager(const struct text *text)
{
    char *utf8 = arena_alloc(TEXT_WORDS, 1);
    for (size_t i = 0; i < text->length; i++)
        utf8[i] = (char)text->words[i];
    for (const char *next = utf8; *next;) {
        const char *at = next;
        uint32_t code = next_code(&next);
        bool flagged = text->words[at - utf8] & STARTS_WIDE;
        if (code == ESC && (*next != '[' || next[1 + strspn(next + 1, "0123456789:;")] != 'm'))
            return false;
        if ((code_width(code) == 0 && code != ESC && code != '\t' && code != '\n') ||
            (code == REPLACEMENT && next == at + 1) || flagged != (code_width(code) == WIDE))
            return false;
    }
    return strlen(utf8) == text->length && text->length && utf8[text->length - 1] == '\n' &&
           text->words[text->length] == 0;
}

static void keep_text(void *argument)
{
    const struct attempt *attempt = argument;
    const struct text *text =
        read_text(decode_prose(attempt->file, attempt->encoding), has_glyph, NULL);
    if (!suits_the_pager(text)) {
        fputs("a text was accepted that the pager cannot print\n", stderr);
        abort();
    }
    if (attempt->result)
        *(struct text *)attempt->result = *text;
}

static void read_source(void *argument)
{
    const struct attempt *attempt = argument;
    const struct source source = decode_listing(attempt->file);
    const struct colour_table *table = find_hdl_colours(source);
    if (!has_at_top(source.start, "blue") || !table || table->count != attempt->count)
        refuse(FOLDER "file: not the palette and the wiring that were written");
}

static void keep_table(void *argument)
{
    const struct attempt *attempt = argument;
    struct table table = assemble_table(attempt->file);
    size_t size = table.words * table.word_size;
    if (attempt->result)
        memcpy(attempt->result, table.bytes, size < KEPT_TABLE_BYTES ? size : KEPT_TABLE_BYTES);
}

const char *try_picture(struct bytes file, struct layout layout, uint16_t *colours, size_t count)
{
    return attempt(keep_colours, file,
                   (struct attempt){.layout = layout, .result = colours, .count = count});
}

const char *try_slide(struct bytes file, struct screen *screen, int slide)
{
    return attempt(keep_slide, file, (struct attempt){.number = slide, .result = screen});
}

const char *try_font(struct bytes file, int cells, struct glyph glyphs[KEPT_CODES])
{
    return try_font_as(file, cells, (struct font_layout){0}, glyphs);
}

const char *try_font_as(struct bytes file, int cells, struct font_layout layout,
                        struct glyph glyphs[KEPT_CODES])
{
    return attempt(keep_glyphs, file,
                   (struct attempt){.font_layout = layout, .number = cells, .result = glyphs});
}

const char *try_text(struct bytes file, struct text *text)
{
    return try_text_as(file, NULL, text);
}

const char *try_text_as(struct bytes file, const char *encoding, struct text *text)
{
    return attempt(keep_text, file, (struct attempt){.encoding = encoding, .result = text});
}

const char *try_table(struct bytes file, uint8_t bytes[KEPT_TABLE_BYTES])
{
    return attempt(keep_table, file, (struct attempt){.result = bytes});
}

bool check_refusal(const char *file, int line, const char *refusal, const char *part)
{
    if (part ? refusal && strstr(refusal, part) : !refusal)
        return true;
    return check_fail(file, line, "got \"%s\", expected \"%s\"", refusal ? refusal : "no refusal",
                      part ? part : "no refusal");
}

const char *try_source(struct bytes file, size_t colours)
{
    return attempt(read_source, file, (struct attempt){.count = colours});
}
