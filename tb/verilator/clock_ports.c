#include "verilator/clock_ports.h"

#include <string.h>

// A port for each clock, so that Verilator sees which logic hangs on which.
void emit_clock_ports(FILE *out, int count)
{
    for (int slot = 0; slot < count; slot++)
        fprintf(out, "    input  wire        " CLOCK_PORT "%d,\n", slot);
    fputs("    input  wire        " INPUTS_TOGGLE ",\n"
          "    input  wire        powering,\n    input  wire        awake,\n",
          out);
}

// The same, under names that clock_source can pick by its parameter.
void emit_clock_nets(FILE *out, int count)
{
    fprintf(out,
            "    genvar slot;\n"
            "    generate\n"
            "        for (slot = 0; slot < %d; slot = slot + 1) begin : clock_slot\n"
            "            wire level;\n"
            "        end\n"
            "    endgenerate\n",
            count);
    for (int slot = 0; slot < count; slot++)
        fprintf(out, "    assign clock_slot[%d].level = " CLOCK_PORT "%d;\n", slot, slot);
}

static bool uses_member(const char *body, const char *member)
{
    const size_t length = strlen(member);
    for (const char *at = body; (at = strstr(at, member)); at += length)
        if (at > body && strchr(".>", at[-1]) && !name_length(at + length))
            return true;
    return false;
}

static bool is_read(const struct generated *code, const char *port)
{
    EACH (function, code->functions)
        if (!function->cold && !strstr(function->name, "___eval_debug_assertions") &&
            !strstr(function->name, "__trace_") && uses_member(function->body, port))
            return true;
    return false;
}

slots clocks_read(const struct generated *code)
{
    slots read = {0};
    for (int slot = 0; strstr(header_of(code, "Vboard"), text_of("&" CLOCK_PORT "%d,", slot));
         slot++)
        if (is_read(code, text_of(CLOCK_PORT "%d", slot)))
            APPEND(read, slot);
    return read;
}

texts clock_port_names(slots read)
{
    texts names = {0};
    EACH (slot, read)
        APPEND(names, text_of(CLOCK_PORT "%d", *slot));
    return names;
}

const char *clocks_header(slots read)
{
    struct draft *draft = open_draft();
    fprintf(draft->out, "constexpr int CLOCKS_READ = %zu;\n", read.count);
    fputs("constexpr unsigned SLOTS[MOST_CLOCKS] = {", draft->out);
    EACH (slot, read)
        fprintf(draft->out, "%d, ", *slot);
    fputs("};\n\ninline void set_clocks(Vboard *board, uint32_t levels)\n{\n", draft->out);
    EACH (slot, read)
        fprintf(draft->out, "    board->" CLOCK_PORT "%d = levels >> %td & 1;\n", *slot,
                slot - read.at);
    fputs("}\n", draft->out);
    return close_draft(draft);
}
