#include "formats/list/write.h"

#include <errno.h>
#include <sys/stat.h>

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

bool write_listing(const char *path, const struct listing *listing)
{
    if (has_extension(path, "coe"))
        write_coe(open_output(path), listing);
    else if (has_extension(path, "mif"))
        write_mif(open_output(path), listing);
    else if (has_any_extension(path, "hex mem"))
        write_hex(open_output(path), listing);
    else
        return false;
    return true;
}

FILE *open_memory(const char *folder, const char *name)
{
    if (mkdir(folder, 0777) != 0 && errno != EEXIST)
        refuse_errno(folder);
    return open_output(text_of("%s/%s.mem", folder, name));
}

void write_word(FILE *memory, uint64_t word, int bits)
{
    for (int shift = (bits - 1) / 4 * 4; shift >= 0; shift -= 4)
        putc_unlocked("0123456789ABCDEF"[word >> shift & 15], memory);
    putc_unlocked('\n', memory);
}

void write_memory(const char *folder, const char *name, const uint8_t *bytes, size_t count)
{
    FILE *memory = open_memory(folder, name);
    for (size_t i = 0; i < count; i++)
        write_word(memory, bytes[i], 8);
}
