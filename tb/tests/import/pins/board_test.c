// Which board a design is for, and the tables of boards. Pins are from Digilent's master files.
#include "tests/import/pins/suite.h"

#include "boards/board.h"

#include <string.h>

static const char *board_for_pins(const char *ports, const char *pins)
{
    top = top_with(ports);
    put_sample("top.xdc", pin_lines(pins));
    const char *refusal = refusal_of(wire_sample);
    if (*refusal)
        return refusal;
    const char *name = strstr(wiring.design_c, ".board = {\"") + strlen(".board = {\"");
    return text_of("%.*s", (int)strcspn(name, "\""), name);
}

static void put_part(const char *part)
{
    put_sample("lab.xpr", text_of("<Project><Configuration><Option Name='Part' Val='%s'/>"
                                  "</Configuration></Project>",
                                  part));
}

static void pins_tell_the_board(void)
{
    EXPECT_TEXT(board_for_pins(VGA_PORTS, NEXYS_VGA), "Nexys A7");
    EXPECT_TEXT(board_for_pins(VGA_PORTS " in:go", NEXYS_VGA " go=N17"), "Nexys A7");
    EXPECT_TEXT(board_for_pins(VGA_PORTS " in:go", NEXYS_VGA " go=E16"), "Nexys 4");
    // T8 is a switch of the one, and a lamp of the other.
    EXPECT_TEXT(board_for_pins(VGA_PORTS " in:x", NEXYS_VGA " x=T8"), "Nexys A7");
    EXPECT_TEXT(board_for_pins(VGA_PORTS " out:x", NEXYS_VGA " x=T8"), "Nexys 4");
    EXPECT_TEXT(board_for_pins("in:clk out:led", "clk=W5 led=U16"), "Basys 3");
    EXPECT_TEXT(board_for_pins(VGA_PORTS, BASYS_VGA), "Basys 3");
    EXPECT_TEXT(new_notes(), "");
    // 16 switches, 5 buttons, RX and PS/2; 16 lamps, 4 digits, their segments and point.
    EXPECT_PART(wiring.design_c, "0xFFFF01F7, 0xFF0FFFFF, \"P19\", \"R19\"}");
}

static void the_part_picks_among_files_but_does_not_overrule_pins(void)
{
    put_part("xc7a35tcpg236-1");
    EXPECT_TEXT(board_for_pins(VGA_PORTS, NEXYS_VGA), "Nexys A7");
    EXPECT_PART(new_notes(), "which has another FPGA than the project's xc7a35tcpg236-1");
    put_sample("z.xdc", pin_lines(BASYS_VGA));
    EXPECT_TEXT(board_for_pins(VGA_PORTS, NEXYS_VGA), "Basys 3");
}

static void board_names_the_board(void)
{
    sample.board = "NEXYS-4";
    EXPECT_TEXT(board_for_pins(VGA_PORTS, NEXYS_VGA), "Nexys 4");
    sample.board = "nexys4ddr";
    EXPECT_TEXT(board_for_pins(VGA_PORTS, NEXYS_VGA), "Nexys A7");
    EXPECT_PART(board_for_pins(VGA_PORTS, BASYS_VGA),
                "pins of the Basys 3, not of the Nexys A7; leave BOARD out, or give BOARD=basys3");
    sample.board = "zybo";
    EXPECT_PART(board_for_pins(VGA_PORTS, NEXYS_VGA),
                "BOARD: zybo is no board and no file; name one of nexys-a7, basys3, nexys4");
}

static void only_check_board(void *unused)
{
    (void)unused;
    const struct project project = read_project(&sample);
    check_board(&sample, &project);
}

static void an_unknown_board_is_called_that_without_a_top(void)
{
    put_sample("top.v", "broken");
    put_sample("top.xdc", pin_lines("clk=Y9 hs=AA19 vs=Y19 red=V18")); // a ZedBoard
    EXPECT_PART(refusal_of(only_check_board),
                "top.xdc: these are the pins of an unknown board (Y9, AA19, Y19, V18)");
    // Each of these is a simulated pin of the Nexys A7, but none is its clock or a sync.
    put_sample("top.xdc", pin_lines("clk=P17 hs=D7 vs=C4 red=C6"));
    EXPECT_PART(refusal_of(only_check_board), "unknown board");
    // An Arty's clock and Pmod pins are all on a Nexys too.
    put_sample("top.xdc", pin_lines("clk=E3 hs=U14 vs=V14 red=C15"));
    put_part("xc7a35ticsg324-1L");
    EXPECT_PART(refusal_of(only_check_board), "unknown board (part xc7a35ticsg324-1L; E3,");
}

// The example on the page, from its line "name" to the end of its block.
static const char *table_in_the_docs(void)
{
    const char *start = strstr(read_own_text("docs/boards.md"), "    name ");
    if (!start)
        refuse("docs/boards.md has no table");
    const char *end = start;
    while (*end == ' ' || *end == '\n')
        end = strchr(end, '\n') + 1;
    return text_of("%.*s", (int)(end - start), start);
}

#define SCHOOL_PORTS "in:clk out:hs out:vs out:red[2:0] out:blue[1:0] out:digit in:go"
#define SCHOOL_PINS \
    "clk=P17 hs=D7 vs=C4 red[0]=C6 red[1]=C5 red[2]=B7 blue[0]=E5 blue[1]=E7 digit=G2 go=R15"

static void a_teachers_table_works_as_the_docs_say(void)
{
    EXPECT_PART(board_for_pins(SCHOOL_PORTS, SCHOOL_PINS), "unknown board");
    put_sample_as("school.board", table_in_the_docs(), "UTF-16", "\r\n");
    sample.board = sample_path("school.board");
    EXPECT_TEXT(board_for_pins(SCHOOL_PORTS, SCHOOL_PINS), "School board");
    EXPECT_TEXT(new_notes(), "");
    // Red 101 is stretched to 1011, blue 01 to 0101; the digit's high level reads low.
    EXPECT_TEXT(simulate("module top (input clk, go, output hs, vs, digit, output [2:0] red,"
                         "output [1:0] blue); assign {hs, vs, red, blue, digit} = {7'b1010101, go};"
                         "endmodule",
                         "in = 16; #1 $write(\"%h %h\", out[13:0], panel[23:16]);"),
                "1b05 fe");
}

// The same board, written in each version of the format.
static void the_first_versions_words_keep_their_meaning(void)
{
    static const char SAME[] = "VGA_R C6\nVGA_G A6\nVGA_B E5\nVGA_HS D7\nVGA_VS C4\nSW !R1 N4\n";
    static const char *const VERSIONS[] = {
        "CLK100MHZ P17\nBTNC R15\nbtnl !R16\nCPU_RESETN R17",
        "clock 100 P17\nbutton BTNC R15 1,1 BTNC\nbutton BTNL !R16 2,1\n"
        "button CPU_RESETN !R17 2,5 CPU"};
    const char *results[COUNT_OF(VERSIONS)];
    for (size_t i = 0; i < COUNT_OF(VERSIONS); i++) {
        put_sample("old.board", text_of("%s%s", SAME, VERSIONS[i]));
        sample.board = sample_path("old.board");
        EXPECT_TEXT(board_for_pins(VGA_PORTS " in:left", "clk=P17 hs=D7 vs=C4 red=C6 left=R16"),
                    "old");
        results[i] = text_of("%s%s", wiring.board_v, wiring.design_c);
    }
    EXPECT_TEXT(results[0], results[1]);
    // PS/2 and the UART; the second and third buttons; the first switch.
    EXPECT_PART(wiring.design_c, ".at_rest = 0x10067,");
}

static void a_table_in_the_boards_folder_is_found_by_its_pins(void)
{
    const char *home = text_of("%s/home", folder_of(sample.design));
    make_folder(text_of("%s/tb/boards", home));
    make_folder(text_of("%s/tb/import/vivado", home));
    static const char *const copied[] = {"tb/boards/nexys-a7.board", "tb/import/vivado/vivado.tcl"};
    for (size_t i = 0; i < COUNT_OF(copied); i++)
        write_text(text_of("%s/%s", home, copied[i]), read_own_text(copied[i]));
    write_text(text_of("%s/tb/boards/school.board", home), table_in_the_docs());
    sample.home = home;
    EXPECT_TEXT(board_for_pins(SCHOOL_PORTS, SCHOOL_PINS), "School board");
    sample.board = "school";
    EXPECT_TEXT(board_for_pins(SCHOOL_PORTS, SCHOOL_PINS), "School board");
}

static void read_table(void *unused)
{
    (void)unused;
    read_board(sample_path("a.board"));
}

static void a_wrong_table_gets_line_and_cause(void)
{
    static const char *const cases[][2] = {
        {"\nHSYNC B11", "a.board:2: \"HSYNC\" starts no line of a table"},
        {"SW A1 1A", "a.board:1: \"1A\" is no package pin"},
        {"SW A1\nLED A1", "a.board:2: pin A1 is in the table twice"},
        {"SW A1\nSW A2", "a.board:2: SW is in the table twice"},
        {"VGA_R A1 A2 A3 A4 A5", "a.board:1: VGA_R has room for 4 pins"},
        {"clock fast E3", "a.board:1: a clock has from 1 to 1000 MHz"},
        {"colour 5 6", "a.board:1: give the pins of red, green and blue"},
        {"colour 5 6 5\nVGA_B A1 A2 A3 A4 A5 A6", "a.board:2: VGA_B has room for 5 pins"},
        {"button KEY-0 A1", "a.board:1: a button has a name in capitals"},
        {"button UP A1\nbutton UP A2", "a.board:2: UP is in the table twice"},
        {"button UP A1 2,1\nbutton DOWN A2 2,1", "a.board:2: the panel has no room for DOWN"},
        {"button UP A1 1,3 Up", "a.board:1: the panel has no room for UP"},
        {"button LEFT A1", "a.board:1: LEFT is a button of the mouse"},
        {"button CLK50MHZ A1\nclock 50 A2", "a.board:2: CLK50MHZ is in the table twice"},
        {"button LOW A1\nlow Pmod: A1", "a.board:2: pin A1 is in the table twice"},
        {"digit A1 A2", "a.board:1: up to 8 digits have a line each"},
        {"low Pmod A1", "a.board:1: a colon is missing"},
        {"DP # none", "a.board:1: this line names no pin"},
        {"CLK100MHZ E3", "a.board: a board needs a line for VGA_B"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_sample("a.board", cases[i][0]);
        EXPECT_PART(refusal_of(read_table), cases[i][1]);
    }
}

static void damage_never_crashes_the_table_reader(void)
{
    EXPECT(run_on_damaged("a.board", sample_text(table_in_the_docs()), 300, read_table) > 0);
}

void board_tests(void)
{
    RUN_IN_FOLDER(pins_tell_the_board);
    RUN_IN_FOLDER(the_part_picks_among_files_but_does_not_overrule_pins);
    RUN_IN_FOLDER(board_names_the_board);
    RUN_IN_FOLDER(an_unknown_board_is_called_that_without_a_top);
    RUN_IN_FOLDER(a_teachers_table_works_as_the_docs_say);
    RUN_IN_FOLDER(the_first_versions_words_keep_their_meaning);
    RUN_IN_FOLDER(a_table_in_the_boards_folder_is_found_by_its_pins);
    RUN_IN_FOLDER(a_wrong_table_gets_line_and_cause);
    RUN_IN_FOLDER(damage_never_crashes_the_table_reader);
}
