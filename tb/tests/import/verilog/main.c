// Runs the tests of reading Verilog, and holds their helpers.
#include "tests/import/verilog/suite.h"

#include "base/process.h"
#include "import/modules/hierarchy.h"
#include "import/verilog/print.h"

#include <string.h>

struct hierarchy hierarchy;
data_files data;
const char *printed;

void import_sample(void *unused)
{
    (void)unused;
    struct project *project = arena_alloc(1, sizeof *project);
    *project = read_project(&sample);
    hierarchy = find_hierarchy(&sample, read_library(project));
    data = (data_files){0};
    collect_memory_files(&hierarchy, &data);
    run_synthesis_passes(&hierarchy, &data);
    char *text = text_of("%s", print_units(hierarchy.units).text);
    for (char *end = text; (end = strchr(end, '\n'));)
        *end = ' ';
    printed = joined(words_of(text), " ");
}

const char *notes_on(const char *body)
{
    put_sample("top.v", text_of("module top (input clk, input [7:0] a, b, output reg [7:0] q);\n"
                                "%s\nendmodule\n",
                                body));
    EXPECT_TEXT(refusal_of(import_sample), "");
    EXPECT_THAT(!hierarchy.top->problem, "%s: %s", body, hierarchy.top->problem);
    return new_notes();
}

static void long_chains_become_tables(void)
{
    static const char *const FORMS[][3] = {
        {"always @* case (a)", "%d: q = %d;", "default: q = b; endcase"},
        {"always @* begin q = 0;", "if (a[6:0] == %d && b < 9) q = %d;", "end"},
        {"always @(posedge clk)", "if (a == b + %d) q <= %d; else", "q <= 0;"},
        {"assign q =", "a == %d ? %d :", "0;"},
    };
    for (size_t form = 0; form < COUNT_OF(FORMS); form++) {
        texts lines = {0};
        for (int i = 0; i < 100; i++)
            APPEND(lines, text_of(FORMS[form][1], i, 7 * i % 256));
        notes_on(text_of("%s %s %s", FORMS[form][0], joined(lines, "\n"), FORMS[form][2]));
        EXPECT_INT(data.count, 2);
        EXPECT_THAT(strlen(printed) < 1000, "form %zu is left as it was", form);
    }
}

static void a_chain_that_reads_what_it_writes_is_left(void)
{
    texts lines = {0};
    for (int i = 0; i < 100; i++)
        APPEND(lines, text_of("if (q == %d) q = %d;", i, i + 1));
    notes_on(text_of("always @* begin q = a; %s end", joined(lines, "\n")));
    EXPECT_INT(data.count, 0);
}

static void nothing_of_a_design_reaches_the_computer(void)
{
    EXPECT_PART(
        notes_on("import \"DPI-C\" function int system(string s);\n"
                 "initial begin $system(\"ls\"); $c(\"abort();\"); q = $fopen(\"f\", \"w\"); "
                 "$writememh(\"f\", q); end"),
        "top.v:3:50: note: $fopen is for simulation only");
    EXPECT_THAT(!strchr(printed, '$') && !strstr(printed, "DPI"), "%s", printed);
}

static void damaged_sources_are_taken_or_refused_in_a_line(void)
{
    static const char *const PATHS[] = {"tb/tests/design/habits/habits.txt",
                                        "tb/tests/design/habits/modern.txt",
                                        "tb/tests/design/lab/lab.v"};
    put_sample("sizes.vh", "`define START 3");
    for (size_t i = 0; i < COUNT_OF(PATHS); i++)
        EXPECT(run_on_damaged("top.v", read_file(PATHS[i], MIB), 300, import_sample) < 300);
}

static void deep_nesting_is_refused(void)
{
    texts opening = {0};
    for (int i = 0; i < 100000; i++)
        APPEND(opening, i < 10 ? "begin" : i % 2 ? "(" : "if");
    put_sample("top.v", text_of("module top (input a); always @* %s", joined(opening, " ")));
    EXPECT_TEXT(refusal_of(import_sample), "");
    EXPECT_PART(hierarchy.top->problem, "nested over 400 deep");
}

int main(void)
{
    preprocessor_tests();
    constant_tests();
    hierarchy_tests();
    note_tests();
    RUN_IN_FOLDER(long_chains_become_tables);
    RUN_IN_FOLDER(a_chain_that_reads_what_it_writes_is_left);
    RUN_IN_FOLDER(nothing_of_a_design_reaches_the_computer);
    RUN_IN_FOLDER(damaged_sources_are_taken_or_refused_in_a_line);
    RUN_IN_FOLDER(deep_nesting_is_refused);
    return check_summary();
}
