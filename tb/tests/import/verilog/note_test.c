// Tests of the notes on a user's Verilog.
#include "tests/import/verilog/suite.h"

#define EXPECT_NO_NOTE(body) EXPECT_TEXT(notes_on(body), "")

static void latches_are_named(void)
{
    const char *note = "top.v:2:1: note: a latch holds q,";
    EXPECT_PART(notes_on("always @* if (a[0]) q = b;"), note);
    EXPECT_PART(notes_on("always @* if (a[0]) q = b; else q = q;"), note);
    EXPECT_PART(notes_on("always @(a) case (a[1:0]) 0, 1: q = 1; 2: q = 2; endcase"), note);
    EXPECT_NO_NOTE("always @* begin q = 0; if (a[0]) q = b; end");
    EXPECT_NO_NOTE("always @* case (a[1:0]) 0, 1: q = 1; 2, 3: q = 2; endcase");
    EXPECT_NO_NOTE("reg t; always @* begin q = 0; if (a[0]) begin t = b[0]; q = t; end end");
    EXPECT_NO_NOTE("integer i; always @* for (i = 0; i < 8; i = i + 1) q[i] = a[7 - i];");
}

static void two_drivers_are_named(void)
{
    const char *note = "note: q has two drivers, here and on line 2";
    EXPECT_PART(notes_on("always @(posedge clk) q <= a;\nalways @(posedge a[0]) q[1] <= 0;"),
                text_of("top.v:3:24: %s", note));
    EXPECT_PART(notes_on("assign q[3:0] = a;\nassign q[7:3] = b;"), note);
    EXPECT_NO_NOTE("assign q[3:0] = a;\nassign q[7:4] = b;");
    EXPECT_NO_NOTE("initial q = 0; always @(posedge clk) q <= a;");
    EXPECT_NO_NOTE("if (1) assign q = a; else assign q = b;");
    EXPECT_NO_NOTE("assign q = a[0] ? b : 8'bz; assign q = a[1] ? a : 8'bz;");
    EXPECT_NO_NOTE(
        "reg m [0:3]; always @(posedge clk) m[a] <= 0; always @(posedge clk) m[b] <= 1;");
}

static void registers_with_a_set_input_are_named(void)
{
    const char *note = "note: with no initial value, q starts here as this reset sets it";
    EXPECT_PART(notes_on("always @(posedge clk) if (a[0]) q <= 3; else q <= b;"), note);
    EXPECT_PART(printed, "initial q = 3 ;");
    EXPECT_PART(notes_on("always @(posedge clk, negedge a[0]) if (a[0]) q <= b; else q <= 4;"),
                note);
    EXPECT_PART(printed, "initial q = 4 ;");
    EXPECT_NO_NOTE("always @(posedge clk) if (a[0]) q <= 0; else q <= b;");
    EXPECT_NO_NOTE("always @(posedge clk) if (a[0]) q <= 8'bx; else q <= b;");
    EXPECT_NO_NOTE("always @(posedge clk) if (a == 9) q <= 3; else q <= b;");
    EXPECT_NO_NOTE("initial q = 0; always @(posedge clk) if (a[0]) q <= 3; else q <= b;");
    EXPECT_NO_NOTE(
        "reg flag; always @(posedge clk) if (a[0]) flag <= 1; else if (a[1]) flag <= 0;");
}

static void a_counter_with_no_clock_is_named(void)
{
    EXPECT_PART(notes_on("always @(a) q <= q + 1;"),
                "top.v:2:18: note: q feeds itself with no clock edge");
    EXPECT_NO_NOTE("always @(a) begin q = b; q = q + 1; end");
}

static void an_order_that_cannot_be_kept_is_named(void)
{
    EXPECT_PART(notes_on("reg [7:0] t; function [7:0] f(input x); f = t; endfunction\n"
                         "always @(posedge clk) begin t = a; q <= f(0); end wire [7:0] w = f(1);"),
                "note: t may be read a clock early or late");
}

void note_tests(void)
{
    RUN_IN_FOLDER(latches_are_named);
    RUN_IN_FOLDER(two_drivers_are_named);
    RUN_IN_FOLDER(registers_with_a_set_input_are_named);
    RUN_IN_FOLDER(a_counter_with_no_clock_is_named);
    RUN_IN_FOLDER(an_order_that_cannot_be_kept_is_named);
}
