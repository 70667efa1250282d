// generate FIRST COUNT: prints a design of that many parts, each made from its seed. Unlike those
// of tb/tests/design/seeded, they are mostly idle, as games are: counters of many speeds, tests on
// those, and registers that wait for the tests. So logic is cached, skipped and woken again.
#include "tests/chance.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    COUNTERS = 5,
    WIRES = 10,
    REGISTERS = 10,
    LATCHES = 2,
    WORDS = 11,
};

static const int WIDTHS[] = {1, 1, 3, 8, 10, 10, 16, 17, 32, 33, 64, 70};

static struct {
    int wires, latches; // that may be read so far
    int limits[COUNTERS];
} part;

static int any_width(void)
{
    return WIDTHS[below(sizeof WIDTHS / sizeof *WIDTHS)];
}

static void operand(void)
{
    const int kind = below(10), counter = below(COUNTERS);
    if (kind == 0)
        printf("%d'd%d", 10 + below(30), below(1000));
    else if (kind == 1)
        printf("sw[%d +: 3]", below(13));
    else if (kind == 2)
        printf("c%d%s", counter, ONE_OF("", "[9:5]", "[7:0]", "[11:3]"));
    else if (kind == 3)
        printf("m[r%d %% %d]", below(REGISTERS), WORDS);
    else if (kind == 4 && part.latches)
        printf("l%d", below(part.latches));
    else if (kind < 7 && part.wires)
        printf("w%d", below(part.wires));
    else
        printf("r%d", below(REGISTERS));
}

// A counter, perhaps moved, cut or clipped, against a limit.
static void counter_test(void)
{
    const int counter = below(COUNTERS), offset = below(part.limits[counter]);
    const int form = below(7);
    if (form == 0)
        printf("c%d - 12'd%d", counter, offset);
    else if (form == 1)
        printf("((c%d + r%d) & %d)", counter, below(REGISTERS), (64 << below(5)) - 1);
    else if (form == 2)
        printf("(c%d - %d >> %d)", counter, offset, below(4));
    else if (form == 3)
        printf("(c%d < %d ? 0 : c%d - %d)", counter, offset, counter, offset);
    else if (form == 4)
        printf("(%d - c%d)", offset, counter);
    else
        printf("c%d", counter);
    printf(" %s ", ONE_OF("==", "==", "<", ">=", ">", "!="));
    if (below(4))
        printf("12'd%d", below(part.limits[counter]));
    else
        printf("(%s%d & 255)", ONE_OF("r", "r", "c"), below(COUNTERS));
}

// NOLINTBEGIN(misc-no-recursion): expressions and statements nest, down to `depth`
static void expression(int depth);

static void condition(int depth)
{
    const int kind = below(depth ? 8 : 4);
    printf("(");
    if (kind == 0) {
        printf("%ssw[%d]", ONE_OF("", "!"), below(16));
    } else if (kind < 4) {
        counter_test();
    } else if (kind < 7) {
        condition(depth - 1);
        printf(" %s ", ONE_OF("&&", "&&", "||", "^", "&& !"));
        condition(depth - 1);
    } else {
        const char *sign = ONE_OF("", "$signed");
        printf("%s(", sign);
        expression(depth - 1);
        printf(") %s %s(", ONE_OF("<", "<=", "==", ">"), sign);
        operand();
        printf(")");
    }
    printf(")");
}

static void expression(int depth)
{
    const int kind = depth ? below(9) : 0;
    if (kind == 0) {
        operand();
        return;
    }
    printf("%s", kind == 1 ? "{" : kind == 2 ? ONE_OF("(~", "(-", "(^", "($signed") : "(");
    if (kind == 3 || kind == 4) {
        condition(depth - 1);
        printf(" ? ");
    }
    printf("(");
    expression(depth - 1);
    printf(")");
    if (kind == 5)
        printf(" %s (r%d & 7)", ONE_OF("<<", ">>", ">>>"), below(REGISTERS));
    else if (kind == 6)
        printf(" %s %d", ONE_OF("<<", ">>", "*", "/", "%"), 1 + below(12));
    else if (kind != 2)
        printf("%s", kind == 1  ? ", "
                     : kind < 5 ? " : "
                                : ONE_OF(" + ", " - ", " & ", " | ", " ^ "));
    if (kind == 1)
        operand();
    else if (kind != 2 && kind != 5 && kind != 6)
        expression(depth - 1);
    printf(kind == 1 ? "}" : ")");
}

// It sets the two registers from `first`, and with the first pair the memory.
static void statement(int depth, int first, const char *sign)
{
    const int kind = below(depth ? 6 : 2), target = first + below(2);
    if (kind >= 2) {
        printf("if ");
        condition(1);
        printf(" begin ");
        statement(depth - 1, first, sign);
        if (kind == 5)
            statement(depth - 1, first, sign);
        printf("end %s", kind == 4 ? "else " : "\n");
        if (kind == 4)
            statement(depth - 1, first, sign);
        return;
    }
    if (kind == 0 && first == 0)
        printf("m[r%d %% %d] %s ", below(REGISTERS), WORDS, sign);
    else
        printf("r%d %s r%d + ", target, sign, below(2) ? target : below(REGISTERS));
    expression(2);
    puts(";");
}
// NOLINTEND(misc-no-recursion)

// The first always runs. The others may wait for a switch, or for the end of the one before.
static void counter(int number)
{
    static const int LIMITS[] = {4, 37, 800, 800, 1056, 4000};
    const int limit = part.limits[number], kind = number ? below(5) : 0;
    printf("always @(posedge clk) ");
    if (kind == 1)
        printf("if (c%d == 0 || c0[3:0] == 5) ", number - 1);
    else if (kind == 2)
        printf("if (!sw[%d]) ", below(16));
    if (kind == 3)
        printf("c%d <= c%d == 0 ? %d : c%d - 1;\n", number, number, limit - 1, number);
    else
        printf("c%d <= c%d >= %d ? 0 : c%d + %d;\n", number, number, limit - 1, number,
               kind == 4 ? 1 + below(5) : 1);
    if (number + 1 < COUNTERS)
        part.limits[number + 1] = LIMITS[below(sizeof LIMITS / sizeof *LIMITS)];
}

static void declare(void)
{
    for (int i = 0; i < COUNTERS; i++)
        printf("reg [11:0] c%d = 0;\n", i);
    for (int i = 0; i < REGISTERS; i++)
        printf("reg [%d:0] r%d = %d;\n", any_width() - 1, i, below(2));
    for (int i = 0; i < LATCHES; i++)
        printf("reg [%d:0] l%d = 0;\n", any_width() - 1, i);
    printf("reg [%d:0] m [0:%d];\n"
           "integer i; initial for (i = 0; i < %d; i = i + 1) m[i] = 37 * i;\n",
           any_width() - 1, WORDS - 1, WORDS);
}

static void make_part(int seed)
{
    chance = (uint64_t)seed * 0x9E3779B97F4A7C15U;
    part.wires = part.latches = 0;
    part.limits[0] = 800;
    printf("module part%d (input clk, input [15:0] sw, output reg [15:0] led);\n", seed);
    declare();
    for (int i = 0; i < COUNTERS; i++)
        counter(i);
    for (; part.wires < WIRES; part.wires++) {
        printf("wire [%d:0] w%d = ", any_width() - 1, part.wires);
        expression(3);
        puts(";");
        if (part.wires % (WIRES / LATCHES) == 2) {
            printf("always @* if (c%d[%d]) l%d = ", below(COUNTERS), below(6), part.latches);
            printf("r%d + c0;\n", below(REGISTERS));
            part.latches++;
        }
    }
    for (int first = 0; first < REGISTERS; first += 2) {
        const char *sign = below(4) ? "<=" : "=";
        printf("always @(%s) begin\n", ONE_OF("posedge clk", "posedge clk", "posedge clk",
                                              "negedge clk", "posedge c0[1]", "posedge c1[2]"));
        statement(3, first, sign);
        statement(3, first, sign);
        puts("end");
    }
    puts("always @* case (c0[9:7] ^ sw[2:0])");
    for (int i = 0; i < 8; i++)
        printf("%d: led = w%d ^ r%d ^ r%d >> 16;\n", i, i + 2, i + 2, below(REGISTERS));
    puts("endcase\nendmodule");
}

int main(int count, char **words)
{
    if (count != 3)
        return EXIT_FAILURE;
    const int first = (int)strtol(words[1], NULL, 10),
              end = first + (int)strtol(words[2], NULL, 10);
    for (int seed = first; seed < end; seed++)
        make_part(seed);
    printf(
        "module idling (input clk, input [15:0] sw, output [15:0] led);\nwire [15:0] sum%d = 0;\n",
        first);
    for (int seed = first; seed < end; seed++)
        printf(
            "wire [15:0] led%d; wire [15:0] sum%d = sum%d ^ led%d;\npart%d p%d (clk, sw, led%d);\n",
            seed, seed + 1, seed, seed, seed, seed, seed);
    printf("assign led = sum%d;\nendmodule\n", end);
    return EXIT_SUCCESS;
}
