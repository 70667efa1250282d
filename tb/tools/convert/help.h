// What --help prints. The manual page takes its options from it.
#ifndef TOOLS_CONVERT_HELP_H
#define TOOLS_CONVERT_HELP_H

void print_help(const char *program);

#endif
