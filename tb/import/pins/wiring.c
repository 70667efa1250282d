// Writes a bound top as `module board`.
#include "import/pins/binding.h"

#include "base/files.h"
#include "verilator/clock_ports.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST_STRING = 64
};

const char *string_literal(const char *text)
{
    struct draft *draft = open_draft();
    for (const unsigned char *c = (const unsigned char *)text; *c; c++)
        fprintf(draft->out, isalnum(*c) || strchr(" @_-.", *c) ? "%c" : "\\%03o", *c);
    return text_of("\"%s\"", close_draft(draft));
}

static const char *declaration(const struct signal *signal)
{
    return signal->width > 1 ? text_of("wire [%d:0] %s", signal->width - 1, signal->name)
                             : text_of("wire %s", signal->name);
}

static void emit_inputs(FILE *out, const struct board *board, bool ours)
{
    fprintf(out, "    // Registered%s.\n",
            ours ? ", so that all the logic hangs on the one clock edge"
                 : ": where a port drives a loop of logic, Verilator 5.006 loses changes");
    fprintf(out, "    reg [31:0] pins = 32'h%X;\n", inputs_at_rest(board));
    fprintf(out, "    always @(%s) pins <= pins_in;\n\n",
            ours ? "posedge clk" : "posedge " INPUTS_TOGGLE " or negedge " INPUTS_TOGGLE);
    EACH (each, board->signals) {
        const struct signal *signal = *each;
        if (signal->word == WORD_CLOCK)
            fprintf(out, "    %s = %s;\n", declaration(signal), ours ? "clk" : CRYSTAL_NET);
        else if (signal->word == WORD_IN)
            fprintf(out, "    %s = pins[%d +: %d];\n", declaration(signal), shift_of(signal),
                    signal->width);
    }
}

// What the board puts on that bit's pin.
static const char *level_for(const struct binding *binding, const struct port_bit *bit)
{
    const struct pad *pad = pad_on(binding->board, bit->pin);
    if (!pad || !is_input(pad->signal))
        return bit->pulled_up || (pad && pad->rests_high) ? "1'b1" : "1'b0";
    return text_of(pad->signal->width > 1 ? "%s%s[%d]" : "%s%s", pad->inverted ? "!" : "",
                   pad->signal->name, pad->bit);
}

// Port n of the top is on the wire port_n, whose top bit is the port's leftmost.
static const char *net_of(const struct binding *binding, const struct port_bit *bit)
{
    return text_of("port_%td[%d]", bit->port - binding->top->ports.at, bit->position);
}

static void emit_port_wire(FILE *out, const struct binding *binding, const struct port_bit *bits)
{
    const struct port *port = bits->port;
    const int width = width_of(port);
    texts levels = {0};
    for (int i = 0; i < width; i++)
        APPEND(levels, level_for(binding, &bits[i]));
    fprintf(out, "    %s [%d:0] port_%td%s;  // %s\n", port->direction == INOUT ? "tri1" : "wire",
            width - 1, port - binding->top->ports.at,
            port->direction == INPUT ? text_of(" = {%s}", joined(levels, ", ")) : "", port->name);

    // Open drain: either side may pull an inout pin low.
    for (int i = 0; port->direction == INOUT && i < width; i++)
        if (is_input(signal_on(binding->board, bits[i].pin)))
            fprintf(out, "    assign %s = %s ? 1'bz : 1'b0;\n", net_of(binding, &bits[i]),
                    levels.at[i]);
}

static const char *string_parameter(const char *setting)
{
    const int name_length = (int)strcspn(setting, "=");
    const char *text = setting + name_length + (setting[name_length] != '\0');
    if (strlen(text) > LONGEST_STRING)
        refuse("%.*s is %zu bytes long; the most is %d", name_length, setting, strlen(text),
               LONGEST_STRING);
    for (const char *c = text; *c; c++)
        if ((unsigned char)*c < ' ' || *c == '\x7F')
            refuse("%.*s holds a control character (0x%02X)", name_length, setting, *c);
    return text_of(".%.*s(%s)", name_length, setting, string_literal(text));
}

static void emit_instance(FILE *out, const struct top *top)
{
    texts parameters = {0};
    EACH (setting, top->strings)
        APPEND(parameters, string_parameter(*setting));
    if (top->baud)
        APPEND(parameters, text_of(".BAUD(%u)", top->baud));
    EACH (setting, top->parameters) {
        const char *equals = strchr(*setting, '=');
        if (equals)
            APPEND(parameters,
                   text_of(".%.*s(%s)", (int)(equals - *setting), *setting, equals + 1));
    }
    fprintf(out, "    \\%s ", top->module ? top->module : top->name);
    if (parameters.count)
        fprintf(out, "#(\n        %s\n    ) ", joined(parameters, ",\n        "));
    fputs("dut (", out);
    for (size_t i = 0; i < top->ports.count; i++)
        fprintf(out, "%s\n        .\\%s (port_%zu)", i ? "," : "", top->ports.at[i].name, i);
    fputs("\n    );\n\n", out);
}

// The level that the design gives that bit of an output.
static const char *level_of(const struct binding *binding, const struct signal *signal, int bit)
{
    const struct pad *pad = pad_behind(binding->board, signal, bit);
    const struct port_bit *driver = driver_of(binding, pad);
    return driver ? text_of("%s%s", pad->inverted ? "!" : "", net_of(binding, driver))
                  : text_of("1'b%d", signal->rests_high);
}

// Declares the word's signals. Gives their names, from its top bit down.
static const char *emit_signals(FILE *out, const struct binding *binding, enum word word)
{
    const char *names = NULL;
    EACH (each, binding->board->signals) {
        const struct signal *signal = *each;
        if (signal->word != word)
            continue;
        texts levels = {0};
        for (int i = signal->width - 1; i >= 0; i--)
            APPEND(levels, level_of(binding, signal, i));
        fprintf(out, "    %s = {%s};\n", declaration(signal), joined(levels, ", "));
        names = names ? text_of("%s, %s", signal->name, names) : signal->name;
    }
    return names ? names : "1'b0";
}

// The finer bits of colour, as boards/pins.h has them.
static const char *fine_colour(const struct binding *binding)
{
    const char *levels = "";
    EACH (each, binding->board->signals) {
        const struct signal *signal = *each;
        for (int i = 0; is_colour(signal) && i < signal->width; i++)
            levels = signal->pins > signal->width
                         ? text_of("%s ^ %s, %s", level_of(binding, signal, i),
                                   level_of(binding, signal, i - signal->width), levels)
                         : text_of("1'b0, %s", levels);
    }
    return levels;
}

static const char *ps2_line(const struct binding *binding, const char *name)
{
    const struct board *board = binding->board;
    const struct port_bit *bit = driver_of(binding, pad_of(board, signal_named(board, name), 0));
    return bit ? text_of("%s & %s", name, net_of(binding, bit)) : name;
}

static const char *board_module(const struct binding *binding, int clock_count)
{
    const struct top *top = binding->top;
    struct draft *draft = open_draft();
    FILE *out = draft->out;
    fprintf(out, "// Generated: %s on the board, wired as its constraints say.\n", top->name);
    fputs("module board (\n", out);
    if (top->ours)
        fputs("    input  wire        clk,\n", out);
    else
        emit_clock_ports(out, clock_count);
    fprintf(out,
            "    input  wire [31:0] pins_in,\n"
            "    output wire [31:0] pins_out,\n"
            "    output wire [%d:0] pins_panel,\n",
            shift_of(signal_named(binding->board, "DP")));
    fputs(top->ours
              ? "    output reg  [31:0] clock_hz  // set by a clock generator's stand-in\n);\n"
              : "    output wire [63:0] pins_segments,\n"
                "    output wire [1:0]  pins_ps2  // data and clock, as on the wires\n);\n",
          out);
    if (!top->ours)
        emit_clock_nets(out, clock_count);
    emit_inputs(out, binding->board, top->ours);
    fputc('\n', out);
    for (size_t i = 0; i < binding->bits.count; i += (size_t)width_of(binding->bits.at[i].port))
        emit_port_wire(out, binding, &binding->bits.at[i]);
    fputc('\n', out);
    emit_instance(out, top);
    fprintf(out, "    assign pins_out = {%s%s};\n", fine_colour(binding),
            emit_signals(out, binding, WORD_OUT));
    fprintf(out, "    assign pins_panel = {%s};\n", emit_signals(out, binding, WORD_PANEL));
    if (!top->ours) {
        fprintf(out, "    assign pins_segments = {%s};\n",
                emit_signals(out, binding, WORD_SEGMENTS));
        fprintf(out, "    assign pins_ps2 = {%s, %s};\n", ps2_line(binding, "PS2_DATA"),
                ps2_line(binding, "PS2_CLK"));
    }
    fputs("endmodule\n", out);
    return close_draft(draft);
}

struct wiring wire_top(const struct request *request, const struct project *project,
                       const struct top *top, int clock_count)
{
    struct binding binding = bind_top(request, project, top);
    check_binding(&binding);
    return (struct wiring){binding.board, board_module(&binding, clock_count),
                           design_struct(request, &binding)};
}
