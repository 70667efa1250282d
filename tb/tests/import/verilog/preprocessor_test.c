// Tests of macros, conditions and included files.
#include "tests/import/verilog/suite.h"

#include <string.h>

static const char *value_of_q(const char *before, const char *value)
{
    notes_on(text_of("%s\nassign q = %s;", before, value));
    const char *start = strstr(printed, "assign q = ");
    start = start ? start + strlen("assign q = ") : "";
    return text_of("%.*s", (int)strcspn(start, ";") - 1, start);
}

static const char *flaw_in(const char *text)
{
    put_sample("top.v", text_of("module top (input a);\n%s\nendmodule", text));
    EXPECT_TEXT(refusal_of(import_sample), "");
    const struct unit *top = hierarchy.top;
    return top->problem
               ? without_folder(text_of("%s: %s", place_text(top->stop->place), top->problem))
               : "";
}

static void macros_are_expanded(void)
{
    EXPECT_TEXT(value_of_q("`define W 4", "`W'd3 + 8 'h F"), "4'd3 + 8'h F");
    EXPECT_TEXT(value_of_q("`define F(x, y = 2) x + \\\n y // why", "`F((1, 2)) - `F(a, `F(b))"),
                "( 1 , 2 ) + 2 - a + b + 2");
    EXPECT_TEXT(value_of_q("`define P (a) // no parameter", "`P"), "( a )");
    EXPECT_TEXT(value_of_q("`define J(x) x``_n", "`J(a)"), "a_n");
}

static void conditions_choose_a_branch(void)
{
    EXPECT_TEXT(value_of_q("`define B", "`ifdef A 1 `ifdef B 2 `endif `elsif B 3 `else 4 `endif"),
                "3");
    EXPECT_TEXT(value_of_q("`define B\n`undef B", "`ifndef B 1 `else 2 `endif"), "1");
    EXPECT_TEXT(value_of_q("", "`ifdef SYNTHESIS 1 `else 2 `endif"), "1");
    EXPECT_TEXT(value_of_q("", "1 /* synthesis translate_off */ + 2 // synopsys translate_on\n"),
                "1");
}

static void macros_come_from_other_files(void)
{
    put_sample("z/settings.v", "`define FAST\n`define SPEED 9");
    put_sample("z/other.v", "`define SLOW\n`define LENT 5\nmodule other; endmodule");
    EXPECT_TEXT(value_of_q("", "`ifdef FAST `SPEED `endif `ifdef SLOW - `endif + `LENT"), "9 + 5");
}

static void numbers_keep_their_low_bits(void)
{
    EXPECT_TEXT(value_of_q("", "{4'hFC, 2'd7, 3'o16, 5'hFF, 1'b10}"),
                "{ 4'hc , 2'd3 , 3'o6 , 5'h1f , 1'b0 }");
    EXPECT_TEXT(value_of_q("", "4294967297 + 'h1_0000_0000"), "32'sd1 + 36'h100000000");
}

static void flaws_have_their_place(void)
{
    EXPECT_TEXT(flaw_in("wire w = `NONE;"), "top.v:2:10: macro `NONE is not defined in any file");
    EXPECT_PART(flaw_in("`include \"C:\\x\\gone.vh\""), "top.v:2:1: this includes gone.vh; copy");
    EXPECT_PART(flaw_in("`define A `A `A\nwire w = `A;"),
                "top.v:3:10: a macro or an included file holds itself");
    EXPECT_PART(flaw_in("`include \"top.v\""), "top.v:1:1: syntax error at \"module\"");
    EXPECT_TEXT(flaw_in("wire w = a\nwire v;"),
                "top.v:3:1: syntax error at \"wire\"; is \";\" missing before it?");
    EXPECT_PART(flaw_in("always @* begin\nw = a;"),
                "top.v:4:1: syntax error at \"endmodule\"; is \"end\" missing");
}

void preprocessor_tests(void)
{
    RUN_IN_FOLDER(macros_are_expanded);
    RUN_IN_FOLDER(conditions_choose_a_branch);
    RUN_IN_FOLDER(macros_come_from_other_files);
    RUN_IN_FOLDER(numbers_keep_their_low_bits);
    RUN_IN_FOLDER(flaws_have_their_place);
}
