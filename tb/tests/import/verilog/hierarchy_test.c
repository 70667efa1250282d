// Tests of finding the top and the modules under it.
#include "tests/import/verilog/suite.h"

#include "import/modules/hierarchy.h"

#include <string.h>

#define USER "part p (.x(a), .y(q));"

static void put_part(const char *path, const char *value)
{
    put_sample(
        path,
        text_of("module part (input [7:0] x, output [7:0] y); assign y = %s; endmodule", value));
}

static void a_stale_copy_is_named_and_can_be_chosen(void)
{
    put_part("a backup/part.v", "1");
    put_part("part.v", "2");
    const char *notes = notes_on(USER);
    EXPECT_PART(notes, "part.v:1:1: note: took this copy of module part, not a backup/part.v");
    EXPECT_PART(printed, "y = 2");
    sample.use = advised_use(notes);
    EXPECT_TEXT(notes_on(USER), "");
    EXPECT_PART(printed, "y = 1");
}

static void copies_that_are_alike_need_no_note(void)
{
    put_part("a/part.v", "1");
    put_part("b/part.v", "/* the same */ 1");
    EXPECT_TEXT(notes_on(USER), "");
}

static void the_copy_that_fits_wins(void)
{
    put_sample("a.v", "module part (input [7:0] x, output [7:0] y); endmodule");
    put_sample("b.v", "module part (input [7:0] x, output [7:0] z); assign z = 1; endmodule");
    put_part("deep/er/part.v", "3");
    notes_on(USER);
    EXPECT_PART(printed, "y = 3");
}

static void the_copy_beside_its_user_wins(void)
{
    put_part("lab1/part.v", "1");
    put_part("lab2/part.v", "2");
    put_sample("lab2/top.v", "module top (input [7:0] a, output [7:0] q); " USER " endmodule");
    EXPECT_TEXT(refusal_of(import_sample), "");
    EXPECT_PART(printed, "y = 2");
}

static void a_module_that_a_broken_file_hides_gets_the_cause(void)
{
    put_sample("part.v", "modul part (input x); endmodule");
    put_sample("top.v", "module top (input a, q); " USER " endmodule");
    EXPECT_PART(refusal_of(import_sample), "part.v:1:");
}

static void packages_come_before_their_users(void)
{
    put_sample("z.sv", "package sizes; localparam N = base::M; endpackage");
    put_sample("zz.sv", "package base; localparam M = 1; endpackage package idle; endpackage");
    notes_on("assign q = sizes::N;");
    EXPECT(strstr(printed, "package base") == printed);
    EXPECT_PART(printed, "endpackage package sizes");
    EXPECT(!strstr(printed, "idle"));
}

static void memory_files_of_one_name_stay_apart(void)
{
    put_sample("day/sky.mem", "1");
    put_sample("night/sky.mem", "2");
    notes_on("reg m [0:0], n [0:0];\n"
             "initial begin $readmemh(\"D:\\lab\\day\\sky.mem\", m); $readmemh(\"night/sky.mem\", "
             "n); end");
    if (!EXPECT_INT(data.count, 2))
        return;
    EXPECT_TEXT(data.at[0].text, "1\n");
    EXPECT_TEXT(data.at[1].text, "2\n");
    EXPECT_PART(printed, text_of("\"%s\" , n", data.at[1].name));
}

// The simulator has files of its own, which such a design might be given.
static void a_missing_memory_file_is_named(void)
{
    EXPECT_PART(notes_on("reg m [0:0]; initial $readmemh(\"palette.mem\", m);"),
                "top.v:2:32: note: this reads palette.mem, which is not in the design's folder");
}

static const char *notes_on_generators(const char *body)
{
    notes_on(body);
    place_generators(&hierarchy, find_parts(&hierarchy), 100);
    return new_notes();
}

static void a_generators_input_is_traced(void)
{
    EXPECT_TEXT(
        notes_on_generators("wire c, d = c; IBUF i (.I(clk), .O(c)); PLLE2_BASE p (.CLKIN1(d));"),
        "");
    EXPECT_PART(
        notes_on_generators("always @(posedge clk) q <= ~q;\nPLLE2_BASE p (.CLKIN1(q[0]));"),
        "top.v:3:1: note: PLLE2_BASE does not get the board's clock");
    EXPECT_PART(notes_on_generators("genvar i; for (i = 1; i < 3; i = i + 1)\n"
                                    "PLLE2_BASE #(.CLKOUT0_DIVIDE(i)) p (.CLKIN1(clk));"),
                "top.v:3:1: note: all copies of this PLLE2_BASE share its clocks");
}

void hierarchy_tests(void)
{
    RUN_IN_FOLDER(a_stale_copy_is_named_and_can_be_chosen);
    RUN_IN_FOLDER(copies_that_are_alike_need_no_note);
    RUN_IN_FOLDER(the_copy_that_fits_wins);
    RUN_IN_FOLDER(the_copy_beside_its_user_wins);
    RUN_IN_FOLDER(a_module_that_a_broken_file_hides_gets_the_cause);
    RUN_IN_FOLDER(packages_come_before_their_users);
    RUN_IN_FOLDER(memory_files_of_one_name_stay_apart);
    RUN_IN_FOLDER(a_missing_memory_file_is_named);
    RUN_IN_FOLDER(a_generators_input_is_traced);
}
