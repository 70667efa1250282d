// The cores that Vivado's Hardware Manager talks to: ILA (PG172) and VIO (PG159).
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "import/cores/kinds.h"

enum {
    MOST_ILA_PROBES = 1024,
    MOST_VIO_PROBES = 256,
};

static int probe_width(const struct core *core, const char *probe)
{
    return number_setting(core, text_of("C_%s_WIDTH", probe), 1, 1, WIDEST_WORD);
}

static void add_probes(struct shell *shell, const char *prefix, int count)
{
    for (int i = 0; i < count; i++) {
        const char *probe = text_of("%s%d", prefix, i);
        add_input(shell, probe, probe_width(shell->core, probe));
    }
}

void make_ila(struct shell *shell)
{
    const struct core *core = shell->core;
    CHOICE(core, "C_MONITOR_TYPE", "Native");
    add_input(shell, "clk", 1);
    if (flag_setting(core, "C_TRIGOUT_EN", false)) {
        add_output(shell, "trig_out", 1);
        add_input(shell, "trig_out_ack", 1);
        ADD_LINE(shell, "assign trig_out = 1'b0;");
    }
    if (flag_setting(core, "C_TRIGIN_EN", false)) {
        add_input(shell, "trig_in", 1);
        add_output(shell, "trig_in_ack", 1);
        ADD_LINE(shell, "assign trig_in_ack = 1'b0;");
    }
    add_probes(shell, "probe", number_setting(core, "C_NUM_OF_PROBES", 1, 0, MOST_ILA_PROBES));
    note_in(shell->part->place,
            "%s is an ILA, and an empty box here; \"make wave\" or xterminal-board's --trace shows "
            "signals",
            core->name);
}

void make_vio(struct shell *shell)
{
    const struct core *core = shell->core;
    const int outputs = number_setting(core, "C_NUM_PROBE_OUT", 1, 0, MOST_VIO_PROBES);
    add_input(shell, "clk", 1);
    add_probes(shell, "probe_in", number_setting(core, "C_NUM_PROBE_IN", 1, 0, MOST_VIO_PROBES));
    for (int i = 0; i < outputs; i++) {
        const char *probe = text_of("probe_out%d", i);
        const int width = probe_width(core, probe);
        const struct word value =
            word_setting(core, text_of("C_%s_INIT_VAL", probe), 16, WIDEST_WORD);
        add_output(shell, probe, width);
        ADD_LINE(shell, "assign %s = %s;", probe, constant_of(&value, width));
    }
    note_in(shell->part->place, "%s is a VIO, and an empty box here%s", core->name,
            outputs ? "; its outputs keep their initial values" : "");
}

// Gives one more than the highest N of the ports PREFIXN, and sets their widths.
static int describe_probes(struct core *core, const struct part *part, const char *prefix)
{
    int count = 0;
    EACH (each, part->connections) {
        const char *digits = each->port + strlen(prefix);
        if (!starts_with(each->port, prefix) || !isdigit((unsigned char)*digits))
            continue;
        const long number = strtol(digits, NULL, 10);
        if (number >= count && number < MOST_ILA_PROBES)
            count = (int)number + 1;
        if (each->width)
            set_number(core, text_of("C_%s_WIDTH", each->port),
                       connection_of(part, each->port).width);
    }
    return count;
}

bool describe_debug_core(struct core *core, const struct part *part)
{
    const int probes = describe_probes(core, part, "probe");
    const int inputs = describe_probes(core, part, "probe_in");
    const int outputs = describe_probes(core, part, "probe_out");
    if (probes) {
        core->kind = "ila";
        set_number(core, "C_NUM_OF_PROBES", probes);
        set_number(core, "C_TRIGOUT_EN", connection_of(part, "trig_out").port != NULL);
        set_number(core, "C_TRIGIN_EN", connection_of(part, "trig_in").port != NULL);
    } else if (inputs || outputs) {
        core->kind = "vio";
        set_number(core, "C_NUM_PROBE_IN", inputs);
        set_number(core, "C_NUM_PROBE_OUT", outputs);
        if (outputs)
            note_in(part->place, "%s has no .xci, so its outputs start at 0", core->name);
    }
    return probes || inputs || outputs;
}
