// The words that Verilog and SystemVerilog reserve.
#ifndef IMPORT_VERILOG_KEYWORDS_H
#define IMPORT_VERILOG_KEYWORDS_H

#include <stdbool.h>

bool is_keyword(const char *word, bool system_verilog);

// Whether SystemVerilog takes it as a name without a backslash.
bool is_plain_name(const char *word);

#endif
