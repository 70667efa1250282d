// generate FIRST COUNT: prints a design of that many parts, each made from its seed, in the ways
// that students write. Every part folds all its signals into the LEDs.
#include "tests/chance.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    BLOCKS = 3,
    OWNED = 2, // registers of a block
    REGISTERS = BLOCKS * OWNED,
    WIRES = 3, // each of a block with no clock
    BITS = 6,
    LONG_ARRAY = 72, // more words than Verilator unrolls
    SPRITE_PIXELS = 80,
};

// How a block assigns.
enum habit {
    NONBLOCKING,
    BLOCKING,
    EITHER,
    HABITS,
};

static struct {
    int block; // whose statements are being made; BLOCKS and on are the wires'
    enum habit habit, array_habit;
    bool may_call;
} part;

static const char *sign_for(enum habit habit)
{
    return (habit == EITHER ? (enum habit)below(2) : habit) == BLOCKING ? "=" : "<=";
}

static bool is_clocked(void)
{
    return part.block < BLOCKS;
}

static void operand(void)
{
    const int wires = is_clocked() ? WIRES : part.block - BLOCKS; // no loops
    switch (below(7)) {
    case 0:
        printf("sw[%d +: 4]", 2 + below(11));
        break;
    case 1:
        printf("4'd%d", below(16));
        break;
    case 2:
        printf("w%d", wires ? below(wires) : WIRES);
        break;
    case 3:
        printf("m[r%d[2:0]]", below(REGISTERS));
        break;
    default:
        printf("r%d",
               is_clocked() && below(2) ? part.block * OWNED + below(OWNED) : below(REGISTERS));
    }
}

static void expression(void)
{
    operand();
    for (int more = below(3); more > 0; more--) {
        printf(" %s ", ONE_OF("+", "-", "^", "+"));
        operand();
    }
}

static void condition(void)
{
    if (below(2)) {
        printf("sw[%d]", 2 + below(14));
    } else {
        operand();
        printf(" %s ", ONE_OF("<", ">=", "!="));
        operand();
    }
}

static void assignment(void)
{
    const int own = part.block * OWNED;
    const int form = below(6);
    if (!is_clocked())
        printf("w%d", part.block - BLOCKS);
    else if (form == 0)
        printf("{r%d[1:0], r%d[4:2]}", own, own + 1);
    else
        printf("r%d%s", own + below(OWNED), form == 1 ? ONE_OF("[0]", "[5:3]", "[3:1]") : "");
    printf(" %s %s", sign_for(part.habit), below(8) ? "" : "#1 ");
    expression();
    puts(";");
}

static void array_write(void)
{
    const bool in_loop = below(2);
    if (in_loop)
        printf("for (i = 0; i < 8; i = i + 1) if (i[1:0] != r%d[1:0]) m[i]", below(REGISTERS));
    else
        printf("m[r%d[2:0]]", below(REGISTERS));
    // Yosys 0.23 undoes earlier writes when it writes a part of a word that a signal picks.
    const char *bits = ONE_OF("", "", "[3:1]");
    printf("%s %s ", in_loop ? bits : "", sign_for(part.array_habit));
    if (in_loop)
        printf("m[(i + %d) %% 8] + ", 1 + below(7));
    expression();
    puts(";");
}

// NOLINTNEXTLINE(misc-no-recursion): statements nest, down to `depth`
static void statement(int depth)
{
    switch (depth ? below(8) : below(3)) {
    case 0:
        if (part.block == 0)
            array_write();
        else if (part.may_call)
            puts(ONE_OF("chore;", "$display(\"%d\", r0);"));
        else
            assignment();
        break;
    case 3:
    case 4:
        for (int branch = below(3); branch >= 0; branch--) {
            printf("if (");
            condition();
            printf(") begin ");
            statement(depth - 1);
            printf("end %s", branch ? "else " : "\n");
        }
        break;
    case 5:
        printf("case (r%d[1:0])\n", below(REGISTERS));
        for (int label = 0; label < 3; label++) {
            printf(label < 2 ? "%d: " : "default: ", label);
            statement(depth - 1);
        }
        puts("endcase");
        break;
    case 6:
    case 7:
        puts("begin");
        statement(depth - 1);
        statement(depth - 1);
        puts("end");
        break;
    default:
        assignment();
    }
}

static void statements(enum habit habit, enum habit array_habit)
{
    part.habit = habit;
    part.array_habit = array_habit;
    puts("begin");
    for (int i = 0; i < 3; i++)
        statement(2);
    puts("end");
}

// = and <= meet on one register only in different branches. In a row, Yosys loses the <=.
static void clocked_block(void)
{
    const char *clock = ONE_OF("posedge clk", "posedge clk", "posedge clk", "negedge clk",
                               "posedge half", "posedge not_half", "negedge half");
    // The array's block has no asynchronous reset, as no memory has one.
    const int reset = part.block ? below(4) : 3;
    const enum habit habit = (enum habit)below(HABITS);
    if (part.block == 1 && habit != EITHER) {
        printf("task chore; ");
        statements(habit, habit);
        puts("endtask");
        part.may_call = true;
    }
    printf("always @(%s%s)\n", clock,
           reset == 0   ? " or posedge sw[0]"
           : reset == 1 ? ", negedge ready"
                        : "");
    if (reset < 3) {
        printf("if (%s) begin ", reset == 0 ? "sw[0]" : reset == 1 ? "!ready" : "sw[1]");
        for (int i = 0; i < OWNED; i++) {
            printf("r%d %s ", part.block * OWNED + i, sign_for(habit));
            printf("%d; ", below(1 << BITS));
        }
        printf("end else ");
    }
    if (habit == EITHER) {
        printf("if (sw[%d]) ", 2 + below(14));
        statements(BLOCKING, BLOCKING);
        printf("else ");
        statements(NONBLOCKING, NONBLOCKING);
    } else {
        statements(habit, (enum habit)below(EITHER));
    }
    part.may_call = false;
}

static void block_with_no_clock(void)
{
    const int wire = part.block - BLOCKS;
    part.habit = (enum habit)below(EITHER);
    const char *sign = sign_for(part.habit);
    printf("reg [%d:0] early%d;\nalways %s begin\n", BITS - 1, wire,
           ONE_OF("@*", "@(r0)", "@(*)", "@(sw or r1)"));
    printf("w%d %s 0; early%d %s w%d;\n", wire, sign, wire, sign, wire);
    statement(2);
    puts("end");
}

// One test a pixel, in each of the ways that picture converters write them.
static void sprite(void)
{
    const int form = below(5);
    puts(form == 0   ? "always @* case ({r0[3:0], r2[2:0]})"
         : form == 4 ? "always @(posedge clk) if (sw[1]) dot <= r1; else"
                     : "always @* begin dot = r1;");
    for (int pixel = 0; pixel < SPRITE_PIXELS; pixel++) {
        const int a = below(16), b = below(8), colour = below(100);
        if (form == 0)
            printf("7'd%d: dot = %d;\n", pixel + pixel / 4, colour);
        else if (form == 1)
            printf("if (r0[3:0] == %d && r2[2:0] %s %d) dot = %d + SALT;\n", a,
                   ONE_OF("==", "<", "!="), b, colour);
        else if (form == 2)
            printf("if (r0 + r2 >= %d && r0 + r2 < %d) dot = %d; else\n", pixel + a, pixel + a + b,
                   colour);
        else if (form == 3)
            printf("if (r0 == r2 + %d || (r0 > r2 + %d && !sw[2])) dot = %d;\n", a, 40 + b, colour);
        else
            printf("if ({r0[3:0], r2[2:0]} == 7'd%d) dot <= %d; else\n", 8 * a + b, colour);
    }
    puts(form == 0 ? "default: dot = r1; endcase" : form == 4 ? ";" : "; end");
}

static void make_part(int seed)
{
    chance = (uint64_t)seed * 0x9E3779B97F4A7C15U;
    printf("module part%d #(parameter SALT = 0) (input clk, input [15:0] sw, output [15:0] led);\n",
           seed);
    for (int i = 0; i < REGISTERS; i++)
        printf("reg [%d:0] r%d = %d;\n", BITS - 1, i, below(1 << BITS));
    printf("reg [%d:0] w0, w1, w2, m [0:7], dot = 0, held = 0, unset, preset; wire [3:0] w3 = "
           "sw[7:4];\n"
           "integer i, j, k; initial for (k = 0; k < 8; k = k + 1) m[k] = 5 * k;\n"
           "reg half = 0, ready = 0; wire not_half = !half;\n"
           "always @(posedge clk) half %s ~half;\n"
           "always @(posedge clk) if (sw[3] && sw[4] && sw[5]) ready <= sw[6] || sw[7];\n"
           "always @* if (sw[8]) held = r0;\n",
           BITS - 1, sign_for(EITHER));
    // With no initial value.
    printf("always @(posedge clk) if (sw[1]) unset <= %d; else if (sw[9]) unset <= unset + r3;\n"
           "always @(posedge half, posedge sw[0]) if (sw[0]) preset <= %d; else preset <= preset + "
           "1;\n",
           below(1 << BITS), below(1 << BITS));
    for (part.block = 0; part.block < BLOCKS; part.block++)
        clocked_block();
    for (; part.block < BLOCKS + WIRES; part.block++)
        block_with_no_clock();
    sprite();
    printf("reg [1:0] trail [0:%d];\n"
           "integer n; initial for (n = 0; n < %d; n = n + 1) trail[n] = n;\n"
           "always @(posedge clk) if (sw[10]) begin trail[0] <= r4;\n"
           "for (j = 1; j < %d; j = j + 1) trail[j] <= trail[j - 1]; end\n",
           LONG_ARRAY - 1, LONG_ARRAY, seed % 4 ? 3 : LONG_ARRAY);
    puts("assign led = {r0, r1, r2} ^ {r3, r4, r5} >> 2 ^ {w0, w1, w2} ^ {early0, early1, early2} "
         ">> 1 ^\n"
         "{m[sw[13:11]], dot, trail[2], trail[70]} ^ {held ^ r0, unset, preset} >> 2;\nendmodule");
}

int main(int count, char **words)
{
    if (count != 3)
        return EXIT_FAILURE;
    const int first = (int)strtol(words[1], NULL, 10),
              end = first + (int)strtol(words[2], NULL, 10);
    // Yosys is the one that needs instances to have names.
    puts("`ifdef YOSYS\n`define NAME(x) x\n`else\n`define NAME(x)\n`endif");
    for (int seed = first; seed < end; seed++)
        make_part(seed);
    printf(
        "module seeded (input clk, input [15:0] sw, output [15:0] led);\nwire [15:0] sum%d = 0;\n",
        first);
    for (int seed = first; seed < end; seed++)
        printf("wire [15:0] led%d; wire [15:0] sum%d = sum%d ^ led%d;\n"
               "part%d #(%d) `NAME(p%d) (clk, sw, led%d);\n",
               seed, seed + 1, seed, seed, seed, seed, seed, seed);
    printf("assign led = sum%d;\nendmodule\n", end);
    return EXIT_SUCCESS;
}
