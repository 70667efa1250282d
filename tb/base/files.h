// Paths, and the files that the importer writes.
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/file.h"
#include "base/list.h"

enum {
    LARGEST_FILE = 32 * MIB
};

// After the last / or \, as paths in projects are often from Windows.
const char *base_name(const char *path);
const char *stem_of(const char *path); // the base name without its extension
const char *folder_of(const char *path);
bool has_extension(const char *path, const char *extension); // as in "xdc"; in any case

// With a leading ~ spelt out, which a shell does not always do after NAME=.
const char *from_home(const char *path);

bool is_file(const char *path);
bool is_empty_file(const char *path);
bool is_folder(const char *path);

// The paths in a folder whose names match a shell pattern, sorted.
texts files_in(const char *folder, const char *pattern);

// A file of ours or a tool's, byte for byte; "" where there is none.
const char *read_own_text(const char *path);

void make_folder(const char *path); // and those above it
void remove_tree(const char *path);

// Replaces the file in one step, unless it holds that text already.
void write_text(const char *path, const char *text);

// Collects what is written to `out`, until close_draft gives it as text.
struct draft {
    FILE *out;
    char *text;
    size_t size;
};
struct draft *open_draft(void);
const char *close_draft(struct draft *draft);

#endif
