// Paths and folders, and reading and writing whole files.
#ifndef BASE_FILES_H
#define BASE_FILES_H

#include "base/errors.h"

enum {
    MIB = 1 << 20,
    LARGEST_FILE = 32 * MIB
};

// After the last / or \, as paths in projects are often from Windows. libc's basename knows only /.
const char *base_name(const char *path);
const char *stem_of(const char *path); // the base name without its extension
const char *folder_of(const char *path);
bool has_extension(const char *path, const char *extension);      // as in "xdc"; in any case
bool has_any_extension(const char *path, const char *extensions); // as in "vhd vhdl"
int shared_folders(const char *a, const char *b); // how many, at the start of both paths
const char *absolute_path(const char *path);      // the path itself, if there is no such file

// With a leading ~ spelt out, which a shell does not always do after NAME=.
const char *from_home(const char *path);

bool is_file(const char *path);
bool is_empty_file(const char *path);
bool is_folder(const char *path);

// Both are sorted: all the names in a folder, and the paths of those that match a shell pattern.
texts names_in(const char *folder);
texts files_in(const char *folder, const char *pattern);

struct file {
    const char *path;
    const uint8_t *data;
    size_t size;
};

// Refuses a file that is empty, or is larger than `limit` bytes, without reading it.
struct file read_file(const char *path, size_t limit);
bool has_at(struct file file, size_t offset, const char *magic);
uint32_t little_endian_32(const uint8_t *bytes);

// A file of ours or a tool's, byte for byte; "" where there is none.
const char *read_own_text(const char *path);

void close_at_job_end(int descriptor);
void make_folder(const char *path); // and those above it
void remove_tree(const char *path);
void move_file(const char *from, const char *to);

// Replaces the file in one step, unless it holds that text already.
void write_text(const char *path, const char *text);

// Writes a set of files, all or none: each takes the place of its `path` only at keep_outputs().
FILE *open_output(const char *path);
void keep_outputs(void);

#endif
