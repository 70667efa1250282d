// What a memory core holds at power-up.
#ifndef IMPORT_CORES_CONTENT_H
#define IMPORT_CORES_CONTENT_H

#include "import/cores/shell.h"

enum {
    DEEPEST_MEMORY = 1 << 24,
    MOST_MEMORY_BITS = 1 << 26, // over ten times what an XC7A100T has
};

struct content {
    const char *path; // a .coe, or the .mif that Vivado made of it; NULL for none
    int width, depth;
    int cell;         // the stand-in holds a word as cells of that many bits, the lowest first
    struct word fill; // for the words that the file leaves out
};

// The file that a setting names, or else its .mif. Refuses a core that has neither.
// NULL in a trial.
const char *find_content(const struct shell *shell, const char *setting);

// The cells, for $readmemh. Those that it leaves out are 0.
const char *content_text(const struct content *content);

bool was_made_from(const char *mif, const char *coe);

struct extent {
    int width, depth; // of the smallest memory that holds the file
};
struct extent measure_content(const char *path);

#endif
