// The files of the design that a picture belongs to, which may tell what its words mean.
#ifndef FORMATS_PICTURE_PROJECT_H
#define FORMATS_PICTURE_PROJECT_H

#include "formats/encoding/source.h"

struct project_file {
    const char *path;
    size_t size;
    int steps_up;         // from the picture's folder to one that holds this file too
    int steps_down;       // from there to this file's folder
    bool in_project;      // else it is only a neighbour
    struct source source; // of Verilog or VHDL; else its text is NULL
    struct project_file *next;
};

// Small lists and sources, the nearest first: those of the project, if a folder above the picture
// is marked as one; else those of the picture's folder and its neighbours. The search is bounded.
const struct project_file *files_around(const char *picture);

// Whether the text has the file's name at the end of a string, as $readmemh has it.
bool names_file(const char *text, size_t length, const char *path);

// Whether Verilog or VHDL takes that channel, such as "red", from the top of 12 bits.
bool has_at_top(const char *text, const char *channel);

// The source in the picture's project that takes blue from the top of 12 bits. NULL if there is
// none, or if any takes red from there.
const char *source_with_blue_first(const char *picture);

#endif
