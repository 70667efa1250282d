#include "formats/list/write.h"

#include <string.h>
#include <strings.h>

static void put_word(FILE *out, const struct listing *listing, size_t address, const char *after)
{
    for (int shift = (listing->bits - 1) / 4 * 4; shift >= 0; shift -= 4)
        putc_unlocked("0123456789ABCDEF"[listing->digit(listing->words, address, shift)], out);
    fputs(after, out);
}

static void write_coe(FILE *out, const struct listing *listing)
{
    fprintf(out, "; %s\nmemory_initialization_radix=16;\nmemory_initialization_vector=\n",
            listing->comment);
    for (size_t i = 0; i < listing->count; i++)
        put_word(out, listing, i, i + 1 < listing->count ? ",\n" : ";\n");
}

static void write_mif(FILE *out, const struct listing *listing)
{
    fprintf(out,
            "-- %s\nWIDTH=%d;\nDEPTH=%zu;\nADDRESS_RADIX=UNS;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n",
            listing->comment, listing->bits, listing->count);
    for (size_t i = 0; i < listing->count; i++) {
        fprintf(out, "%zu : ", i);
        put_word(out, listing, i, ";\n");
    }
    fputs("END;\n", out);
}

static void write_hex(FILE *out, const struct listing *listing)
{
    if (!listing->is_bare)
        fprintf(out, "// %s\n", listing->comment);
    for (size_t i = 0; i < listing->count; i++)
        put_word(out, listing, i, "\n");
}

bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, ending) == 0;
}

bool write_listing(const char *path, const struct listing *listing)
{
    if (has_ending(path, ".coe"))
        write_coe(open_output(path), listing);
    else if (has_ending(path, ".mif"))
        write_mif(open_output(path), listing);
    else if (has_ending(path, ".hex") || has_ending(path, ".mem"))
        write_hex(open_output(path), listing);
    else
        return false;
    return true;
}
