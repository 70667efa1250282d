// The XADC Wizard (PG091), with its DRP ports. The board here has no analogue inputs, so settings
// change nothing that a design could read, and the ports are those that the instance names.
#include <fnmatch.h>

#include "import/cores/kinds.h"

static const struct quiet_port {
    const char *pattern;
    int width;
    bool output;
} quiet_ports[] = {
    {"daddr_in", 7, false},   {"di_in", 16, false},     {"dwe_in", 1, false},
    {"v[pn]_in", 1, false},   {"vaux[pn]*", 1, false},  {"do_out", 16, true},
    {"channel_out", 5, true}, {"muxaddr_out", 5, true}, {"*alarm_out", 1, true},
    {"ot_out", 1, true},      {"jtag*_out", 1, true},
};

static void add_quiet_port(struct shell *shell, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(quiet_ports); i++) {
        const struct quiet_port *port = &quiet_ports[i];
        if (!is_identifier(name) || fnmatch(port->pattern, name, 0) != 0)
            continue;
        (port->output ? add_output : add_input)(shell, name, port->width);
        if (port->output)
            ADD_LINE(shell, "assign %s = %d'd0;", name, port->width);
        return;
    }
    refuse_in(shell->part->place, "%s is an XADC, whose port %s cannot be simulated",
              shell->core->name, name);
}

void make_converter(struct shell *shell)
{
    static const char *const inputs[] = {"dclk_in", "reset_in", "den_in"};
    static const char *const outputs[] = {"drdy_out", "busy_out", "eoc_out", "eos_out"};
    const struct part *part = shell->part;
    if (is_by_position(part))
        refuse_in(part->place, "%s is an XADC; connect its ports by name", part->module);
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        pass_input(shell, connection_of(part, inputs[i]).port, inputs[i], 1, false);
    for (size_t i = 0; i < COUNT_OF(outputs); i++)
        pass_output(shell, true, outputs[i], 1);
    place_stand_in(shell, "converter_stand_in");
    EACH (each, part->connections)
        if (!has_text(shell->names, each->port))
            add_quiet_port(shell, each->port);
    note_in(part->place,
            "%s is an XADC, which has nothing to measure here: it reads 0, on channel 0",
            part->module);
}

bool describe_converter(struct core *core, const struct part *part)
{
    if (!connection_of(part, "daddr_in").port || !connection_of(part, "dclk_in").port)
        return false;
    core->kind = "xadc_wiz";
    return true;
}
