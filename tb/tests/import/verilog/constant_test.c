// Tests of the values and widths of constant expressions.
#include "tests/import/verilog/suite.h"

#include "import/verilog/constant.h"

enum {
    UNKNOWN = -999
};

static struct span parsed(const char *expression)
{
    notes_on(text_of("localparam N = 5, SELF = SELF + 1; localparam [2:0] CUT = 9;\n"
                     "reg [N:1] m [0:3]; assign q = %s;",
                     expression));
    return hierarchy.top->processes.at[0].body->subject;
}

static int64_t value_of(const char *expression)
{
    const struct constant constant = evaluate(parsed(expression));
    return constant.known ? constant.value : UNKNOWN;
}

static void operators_bind_as_in_verilog(void)
{
    EXPECT_INT(value_of("2 + 3 * N - 1"), 16);
    EXPECT_INT(value_of("10 - 4 - 3"), 3);
    EXPECT_INT(value_of("1 << 2 + 1 | 1"), 9);
    EXPECT_INT(value_of("2 * -3"), -6);
    EXPECT_INT(value_of("N > 4 ? N < 5 ? 1 : 2 : 3"), 2);
    EXPECT_INT(value_of("$clog2(2 ** N + 1)"), 6);
    EXPECT_INT(value_of("{2'b10, 4'h3}"), 35);
}

static void what_is_unsure_is_unknown(void)
{
    EXPECT_INT(value_of("4'd15 + 4'd1"), UNKNOWN); // 0 or 16, by where it stands
    EXPECT_INT(value_of("4'd1 - 4'd2"), UNKNOWN);
    EXPECT_INT(value_of("4'b0x01"), UNKNOWN);
    EXPECT_INT(value_of("1 / 0"), UNKNOWN);
    EXPECT_INT(value_of("SELF"), UNKNOWN);
    EXPECT_INT(value_of("CUT"), UNKNOWN);
    EXPECT_INT(value_of("a + 1"), UNKNOWN);
}

static void widths_are_counted(void)
{
    EXPECT_INT(bits_in(parsed("{a, b[N:2], b[a +: 3], b[a], 2'b0}")), 18);
    EXPECT_INT(bits_in(parsed("m[a]")), 5);
    EXPECT_INT(bits_in(parsed("a + b")), 0);
}

void constant_tests(void)
{
    RUN_IN_FOLDER(operators_bind_as_in_verilog);
    RUN_IN_FOLDER(what_is_unsure_is_unknown);
    RUN_IN_FOLDER(widths_are_counted);
}
