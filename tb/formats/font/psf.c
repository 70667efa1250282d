// The Linux console's fonts, versions 1 and 2: a header, the glyphs, and perhaps a table that
// lists the characters of each.
#include <string.h>

#include "formats/font/font.h"

enum {
    PSF1_HEADER_SIZE = 4,
    PSF1_HAS_512 = 1,
    PSF1_HAS_TABLE = 6,
    PSF2_HEADER_SIZE = 32,
    PSF2_HAS_TABLE = 1,
    STARTS_SEQUENCE = 0xFFFE, // marks in the table; in version 2, their low bytes alone
    ENDS_GLYPH = 0xFFFF,
};

struct psf {
    struct file file;
    int version;
    size_t start, count, glyph_size, width, height;
    bool has_table;
};

bool is_psf_font(struct file file)
{
    return has_at(file, 0, "\x36\x04") || has_at(file, 0, "\x72\xB5\x4A\x86");
}

static void need_bytes(struct file file, uint64_t end, const char *part)
{
    if (end > file.size)
        refuse("%s: the file ends at byte %zu, within the PSF %s", file.path, file.size, part);
}

static struct psf read_header(struct file file)
{
    const uint8_t *data = file.data;
    if (data[0] == 0x36) {
        need_bytes(file, PSF1_HEADER_SIZE, "header");
        return (struct psf){.file = file,
                            .version = 1,
                            .start = PSF1_HEADER_SIZE,
                            .has_table = data[2] & PSF1_HAS_TABLE,
                            .count = data[2] & PSF1_HAS_512 ? 512 : 256,
                            .glyph_size = data[3],
                            .height = data[3],
                            .width = CELL_WIDTH};
    }
    need_bytes(file, PSF2_HEADER_SIZE, "header");
    return (struct psf){.file = file,
                        .version = 2,
                        .start = little_endian_32(data + 8),
                        .has_table = data[12] & PSF2_HAS_TABLE,
                        .count = little_endian_32(data + 16),
                        .glyph_size = little_endian_32(data + 20),
                        .height = little_endian_32(data + 24),
                        .width = little_endian_32(data + 28)};
}

static uint32_t next_in_table(const struct psf *psf, size_t *offset)
{
    const uint8_t *at = psf->file.data + *offset;
    need_bytes(psf->file, *offset + (psf->version == 1 ? 2 : 1), "table of characters");
    if (psf->version == 1) {
        *offset += 2;
        return at[0] | at[1] << 8;
    }
    if (*at >= (uint8_t)STARTS_SEQUENCE) {
        ++*offset;
        return 0xFF00 | *at;
    }
    char utf8[5] = "";
    size_t left = psf->file.size - *offset;
    memcpy(utf8, at, left < 4 ? left : 4);
    const char *end = utf8;
    uint32_t code = next_code(&end);
    *offset += end - utf8;
    return code;
}

void read_psf_font(struct font *font, struct file file)
{
    struct psf psf = read_header(file);
    int cells = psf.width > CELL_WIDTH ? WIDE : NARROW;
    if (psf.height != CELL_HEIGHT || psf.width != (size_t)cells * CELL_WIDTH ||
        psf.glyph_size != (size_t)cells * CELL_HEIGHT)
        refuse("%s: the PSF header gives glyphs of %zux%zu in %zu bytes, not 8x16 or 16x16",
               file.path, psf.width, psf.height, psf.glyph_size);
    need_bytes(file, psf.start + (uint64_t)psf.count * psf.glyph_size, "glyphs");

    iconv_t cp437 = open_decoder("CP437");
    size_t table = psf.start + psf.count * psf.glyph_size;
    for (size_t i = 0; i < psf.count; i++) {
        struct glyph glyph = glyph_from_bytes(file.data + psf.start + i * psf.glyph_size, cells);
        if (!psf.has_table) {
            add_glyph(font, i <= UINT8_MAX ? decode_number(cp437, i) : 0, glyph);
            continue;
        }
        bool in_sequences = false; // of a letter and its marks, which the terminal does not join
        for (uint32_t code; (code = next_in_table(&psf, &table)) != ENDS_GLYPH;) {
            in_sequences |= code == STARTS_SEQUENCE;
            if (!in_sequences)
                add_glyph(font, code, glyph);
        }
    }
}
