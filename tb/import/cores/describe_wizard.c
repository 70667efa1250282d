// Works out a Clocking Wizard's ports from its instance, where it has no .xci.
#include <string.h>

#include "import/cores/clocks.h"
#include "import/cores/kinds.h"

// The N of clk_outN, or 0.
static int output_number(const char *port)
{
    const char *digit = starts_with_any_case(port, "clk_out") ? port + strlen("clk_out") : "";
    return *digit >= '1' && *digit < '1' + MOST_OUTPUTS && !digit[1] ? *digit - '0' : 0;
}

static bool is_wizard(const struct part *part)
{
    if (starts_with_any_case(part->module, "clk_wiz"))
        return true;
    EACH (each, part->connections)
        if (strcasecmp(each->port, "clk_in1") == 0 || output_number(each->port))
            return true;
    return false;
}

static noreturn void refuse_ports(const struct part *part, const char *why)
{
    refuse_in(part->place, "%s has no .xci, and %s; copy its .xci from the Vivado project",
              part->module, why);
}

static void add_output_port(struct core *core, const struct part *part, int number,
                            const char *port)
{
    if (number > MOST_OUTPUTS)
        refuse_ports(part, "more ports than a Clocking Wizard's");
    set_number(core, text_of("CLKOUT%d_USED", number), true);
    set_text(core, text_of("CLK_OUT%d_PORT", number), port);
}

static void add_optional_port(struct core *core, const char *what, const char *port)
{
    set_number(core, text_of("USE_%s", what), true);
    set_text(core, text_of("%s_PORT", what), port);
}

// Only the clocks' ports can be renamed freely in the wizard.
static bool take_control_port(struct core *core, const char *port)
{
    if (strcasecmp(port, "locked") == 0) {
        add_optional_port(core, "LOCKED", port);
    } else if (strcasecmp(port, "power_down") == 0) {
        add_optional_port(core, "POWER_DOWN", port);
    } else if (strcasecmp(port, "reset") == 0 || strcasecmp(port, "resetn") == 0) {
        add_optional_port(core, "RESET", port);
        set_text(core, "RESET_TYPE", strcasecmp(port, "reset") ? "ACTIVE_LOW" : "ACTIVE_HIGH");
    } else {
        return false;
    }
    return true;
}

static void describe_by_name(struct core *core, const struct part *part)
{
    texts ports = {0}, renamed = {0}, inputs = {0};
    EACH (each, part->connections)
        add_text_once(&ports, each->port);
    EACH (port, ports) {
        if (take_control_port(core, *port))
            continue;
        if (output_number(*port))
            add_output_port(core, part, output_number(*port), *port);
        else if (starts_with_any_case(*port, "clk_in") || connection_of(part, *port).driven)
            APPEND(inputs, *port);
        else
            APPEND(renamed, *port);
    }
    if (inputs.count != 1)
        refuse_ports(part, inputs.count
                               ? text_of("only one of %s can be its clock", joined(inputs, ", "))
                               : "nothing drives a clock into it");
    set_text(core, "PRIMARY_PORT", inputs.at[0]);
    int number = 1;
    EACH (port, renamed) {
        while (flag_setting(core, text_of("CLKOUT%d_USED", number), false))
            number++;
        add_output_port(core, part, number, *port);
    }
    if (!renamed.count && !flag_setting(core, "CLKOUT1_USED", false))
        add_output_port(core, part, 1, "clk_out1");
}

// The order is outputs, reset, locked; and the input comes before or after them all.
static void describe_by_position(struct core *core, const struct part *part)
{
    enum {
        USUAL_COUNT = 3
    };
    const struct connection *rest = part->connections.at + part->connections.at[0].driven;
    const int count = (int)part->connections.count - 1;
    int outputs = 0;
    while (outputs < count && !rest[outputs].driven)
        outputs++;
    if (outputs == USUAL_COUNT && count == USUAL_COUNT && !rest[1].connected)
        outputs = 1;
    if (!outputs || count - outputs > 2 || (outputs == count && count > 1))
        refuse_ports(part, "the order of its ports does not show what they are");
    for (int number = 1; number <= outputs; number++)
        add_output_port(core, part, number, text_of("clk_out%d", number));
    set_number(core, "USE_RESET", count > outputs);
    set_number(core, "USE_LOCKED", count > outputs + 1);
}

bool describe_wizard(struct core *core, const struct part *part)
{
    if (!is_wizard(part))
        return false;
    core->kind = "clk_wiz";
    set_number(core, "CLKOUT1_USED", false);
    set_number(core, "USE_RESET", false);
    set_number(core, "USE_LOCKED", false);
    (is_by_position(part) ? describe_by_position : describe_by_name)(core, part);
    return true;
}
