// `module board` as Icarus runs it, and our own constraint files. pins.txt has the Nexys A7's
// signals, their words and lowest bits in boards/pins.h, and their pins from bit 0.
#include "tests/import/pins/suite.h"

#include "base/process.h"

#include <stdlib.h>
#include <string.h>

enum {
    NAME,
    WORD,
    LOWEST_BIT,
    FIRST_PIN,
};
typedef LIST_OF(texts) rows;

static texts lines_of(const char *path)
{
    texts lines = {0};
    char *rest = NULL;
    for (char *line = strtok_r(text_of("%s", read_own_text(path)), "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest))
        APPEND(lines, line);
    return lines;
}

static rows reference(void)
{
    rows table = {0};
    const texts lines = lines_of("tb/tests/import/pins/pins.txt");
    EACH (line, lines)
        APPEND(table, words_of(*line));
    return table;
}

// Each word of the board is a port, so what goes in must come out bit for bit.
static void every_pin_reaches_its_bit(void)
{
    texts pairs = {0};
    const rows table = reference();
    EACH (row, table) {
        const long lowest = strtol(row->at[LOWEST_BIT], NULL, 10);
        for (size_t i = FIRST_PIN; i < row->count; i++)
            APPEND(pairs,
                   text_of("%s[%ld]=%s", row->at[WORD], lowest + (long)i - FIRST_PIN, row->at[i]));
    }
    top = top_with("in:clock[0:0] in:inputs[31:0] out:outputs[15:0] out:panel[31:0]");
    bind_with(pin_lines(joined(pairs, " ")));
    EXPECT_PART(wiring.design_c,
                ".inputs = 0xFFFF03FF,\n    .outputs = 0xFFFF,\n    .panel = 0xFFFFFFFF,");
    EXPECT_TEXT(simulate("module top (input [0:0] clock, input [31:0] inputs,"
                         "output [15:0] outputs, output [31:0] panel);"
                         "assign outputs = bench.i < 16 ? 1 << bench.i : 0, panel = 1 << bench.i;"
                         "endmodule",
                         "for (i = 0; i < 32; i = i + 1) begin in = 1 << i; clock = i[0]; #1;"
                         "if (board.dut.inputs !== (in & 32'hFFFF03FF) || out !== in[15:0] ||"
                         "panel !== in || board.dut.clock !== clock) $write(\"%0d \", i); end "
                         "$write(\"done\");"),
                "done");
}

static void a_rising_range_keeps_its_indices(void)
{
    top = top_with("in:clk out:led[2:3]");
    bind_with(pin_lines("clk=E3 led[2]=H17 led[3]=K15"));
    EXPECT_TEXT(simulate("module top (input clk, output [2:3] led); assign led[2] = 1, led[3] = 0;"
                         "endmodule",
                         "#1 $write(\"%h %h\", panel, out);"),
                "ffff0001 4000"); // digits and the UART rest high
}

static void either_side_pulls_ps2_low(void)
{
    top = top_with("in:clk in:pull inout:c in:d out:seen");
    bind_with(pin_lines("clk=E3 pull=J15 c=F4 d=B2 seen=H17"));
    EXPECT_PART(wiring.design_c, ".inouts = 0x1,");
    EXPECT_TEXT(simulate("module top (input clk, pull, d, inout c, output seen);"
                         "assign c = pull ? 1'b0 : 1'bz, seen = c; endmodule",
                         "for (i = 0; i < 8; i = i + 1) begin in = {i[2], 14'b0, i[1:0]};"
                         "#1 $write(\"%b%b \", board.pins_ps2, panel[0]); end"),
                "000 011 100 111 000 000 100 100 ");
}

static void inputs_with_nothing_on_them_are_at_rest(void)
{
    top = top_with(VGA_PORTS " in:pmod in:pulled in:card in:rst_n in:rst");
    bind_with(text_of("%sset_property PULLUP true [get_ports pulled]",
                      pin_lines(NEXYS_VGA " pmod=C17 pulled=D18 card=A1")));
    EXPECT_PART(new_notes(), "0 is read from rst; 1 is read from rst_n");
    EXPECT_TEXT(
        simulate("module top (input clk, pmod, pulled, card, rst_n, rst, output hs, vs, red);"
                 "initial #1 $write(\"%b\", {pmod, pulled, card, rst_n, rst}); endmodule",
                 ""),
        "01110");
}

static const char *name_as_verilog_reads_it(const char *name)
{
    top = top_with("in:clk");
    top.ours = true;
    top.baud = 9600;
    APPEND(top.strings, text_of("NAME=%s", name));
    APPEND(top.parameters, "N=2'b11");
    const char *result = bind_with(pin_lines("clk=E3"));
    if (strcmp(result, "clk=E3") != 0)
        return result;
    return simulate("module top #(parameter NAME = \"\", BAUD = 0, N = 0) (input clk);"
                    "initial if (BAUD == 9600 && N == 3) $write(\"%0s\", NAME); endmodule",
                    "");
}

static void text_reaches_verilog_unchanged(void)
{
    const char *const names[] = {"张三",
                                 "a\"); $finish; // \\n %d `x $(y) '=", text_of("%064d", 7)};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        EXPECT_TEXT(name_as_verilog_reads_it(names[i]), names[i]);
    EXPECT_TEXT(name_as_verilog_reads_it(text_of("%065d", 7)),
                "NAME is 65 bytes long; the most is 64");
    EXPECT_TEXT(name_as_verilog_reads_it("a\nb"), "NAME holds a control character (0x0A)");
}

static size_t count_lines(texts lines, const char *first, const char *second)
{
    size_t count = 0;
    EACH (line, lines)
        count += **line != '#' && strstr(*line, first) && strstr(*line, second);
    return count;
}

// The file has just those signals, each bit on its pin, and what Vivado needs beside.
static void check_our_constraints(const char *name, const char *signal_names)
{
    const char *path = text_of("constraints/%s.xdc", name);
    const texts wanted = words_of(signal_names), lines = lines_of(path);
    texts ports = {0}, pairs = {0};
    const rows table = reference();
    EACH (row, table) {
        const char *signal = row->at[NAME], *word = row->at[WORD];
        const size_t width = row->count - FIRST_PIN;
        if (!has_text(wanted, signal))
            continue;
        APPEND(ports,
               text_of("%s:%s[%zu:0]", strchr("ci", *word) ? "in" : "out", signal, width - 1));
        for (size_t i = width; i-- > 0;)
            APPEND(pairs, width > 1 ? text_of("%s[%zu]=%s", signal, i, row->at[FIRST_PIN + i])
                                    : text_of("%s=%s", signal, row->at[FIRST_PIN]));
        if (strcmp(word, "inputs") == 0)
            EXPECT_THAT(count_lines(lines, "set_false_path -from", signal), "no false path from %s",
                        signal);
    }
    top = top_with(joined(ports, " "));
    top.ours = true;
    EXPECT_TEXT(bind_with(read_own_text(path)), joined(pairs, " "));
    EXPECT_TEXT(new_notes(), "");
    EXPECT_INT(count_lines(lines, "PACKAGE_PIN", ""), pairs.count);
    EXPECT_INT(count_lines(lines, "PACKAGE_PIN", "IOSTANDARD LVCMOS33"), pairs.count);
    EXPECT_INT(count_lines(lines, "PS2_", "PULLUP true"),
               count_lines(lines, "PS2_", "PACKAGE_PIN"));
    EXPECT(count_lines(lines, "set_property CFGBVS VCCO", "[current_design]"));
    EXPECT(count_lines(lines, "set_property CONFIG_VOLTAGE 3.3", "[current_design]"));
    EXPECT(count_lines(lines, "-period 10.000", "[get_ports CLK100MHZ]"));
}

#define VGA "CLK100MHZ BTNC VGA_R VGA_G VGA_B VGA_HS VGA_VS"
#define XTERM VGA " PS2_CLK PS2_DATA SEG AN LED"

static void our_tops_have_their_pins(void)
{
    check_our_constraints("VGASim", VGA);
    check_our_constraints("xterm", XTERM);
    check_our_constraints("xterm_serial", XTERM " UART_TXD_IN UART_RTS UART_RXD_OUT UART_CTS");
}

static void the_wave_layout_finds_its_nets(void)
{
    top = top_with("in:clk");
    bind_with(pin_lines("clk=E3"));
    texts nets = {0};
    const texts lines = lines_of("scripts/sim/wave.gtkw");
    EACH (line, lines)
        if (strncmp(*line, "TOP.board.", strlen("TOP.board.")) == 0)
            APPEND(nets, *line + strlen("TOP."));
    EXPECT(nets.count > 0);
    EXPECT_TEXT(simulate("module top (input clk); endmodule",
                         text_of("i = {%s}; $write(\"found\");", joined(nets, ", "))),
                "found");
}

void wiring_tests(void)
{
    RUN_IN_FOLDER(every_pin_reaches_its_bit);
    RUN_IN_FOLDER(a_rising_range_keeps_its_indices);
    RUN_IN_FOLDER(either_side_pulls_ps2_low);
    RUN_IN_FOLDER(inputs_with_nothing_on_them_are_at_rest);
    RUN_IN_FOLDER(text_reaches_verilog_unchanged);
    RUN_IN_FOLDER(our_tops_have_their_pins);
    RUN_IN_FOLDER(the_wave_layout_finds_its_nets);
}
