// The command line.
#ifndef TOOLS_CONVERT_OPTIONS_H
#define TOOLS_CONVERT_OPTIONS_H

#include "formats/font/export.h"
#include "formats/picture/picture.h"

enum {
    MOST_LABELS = 16
};

struct options {
    const char *command;
    char **operands;
    int operand_count;
    const char *output;
    struct layout layout, written; // of the lists read, and of the one written
    bool keeps_size;               // the one written has the picture's own size
    const char *font, *cjk_font;
    struct font_layout font_layout, cjk_font_layout, written_font_layout;
    unsigned written_glyphs;
    const char *encoding;
    const char *strings;
    const char *labels[MOST_LABELS]; // "NAME=TEXT"
    int label_count;
    bool quiet_fonts;
};

// Exits after --help, and on a wrong call.
struct options parse_options(int argc, char **argv);
noreturn void wrong_call(const char *format, ...) PRINTS(1);

// A wrong call, unless pixels may have so many bits.
void check_depth(int bits);

void print_help(const char *program);

#endif
