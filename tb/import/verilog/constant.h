// The values of constant expressions, and the widths of simple ones. What it is not sure of, it
// calls unknown.
#ifndef IMPORT_VERILOG_CONSTANT_H
#define IMPORT_VERILOG_CONSTANT_H

#include "import/verilog/tree.h"

struct constant {
    bool known;
    int64_t value;
    int bits;
    bool is_signed;
    bool by_default; // it rests on a parameter, which an instance may set otherwise
};

struct constant evaluate(struct span expression);

// Whether it holds nothing that changes while the design runs. Its value may still be unknown.
bool is_constant(struct span expression);

// The two ends of [LEFT:RIGHT], [BASE+:WIDTH] or [INDEX], of which `open` is the bracket.
struct bounds {
    bool known;
    int64_t left, right;
};
struct bounds bounds_at(struct token *open);

// In bits, or 0.
int bits_of_symbol(const struct symbol *symbol);
int bits_in(struct span expression);

// Whether its declaration shows that it has no sign.
bool is_unsigned(const struct symbol *symbol);

// The parts of a number such as 8'shFF. `digits` is in lower case, without _.
struct number {
    int size; // or 0
    bool is_signed, based;
    int radix;
    const char *digits;
};
struct number split_number(const char *text);

#endif
