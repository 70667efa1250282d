// The Clocking Wizard (PG065).
#include "import/cores/kinds.h"

#include <inttypes.h>
#include <string.h>

enum role {
    CLOCK_IN,
    CLOCK_OUT,
    CLOCK_ENABLE,
    RESET_HIGH,
    RESET_LOW,
    STOPPED, // tells that a clock is missing, which none ever is
    LOCKED,
};

struct pin {
    const char *name;
    enum role role;
    int number; // of the output that it belongs to
};
typedef LIST_OF(struct pin) pins;

static void add_pin(pins *list, const char *name, enum role role, int number)
{
    APPEND(*list, (struct pin){name, role, number});
}

static void add_clock_input(pins *list, const struct core *core)
{
    const char *name = name_setting(core, "PRIMARY_PORT", "clk_in1");
    const bool pair = strcasestr(text_setting(core, "PRIM_SOURCE", ""), "Differential");
    add_pin(list, pair ? text_of("%s_p", name) : name, CLOCK_IN, 0);
    if (pair)
        add_pin(list, text_of("%s_n", name), CLOCK_IN, 0);
}

static bool starts_safely(const struct core *core)
{
    return flag_setting(core, "USE_SAFE_CLOCK_STARTUP", false);
}

static void add_clock_outputs(pins *list, const struct core *core)
{
    for (int number = 1; number <= MOST_OUTPUTS; number++) {
        if (!flag_setting(core, text_of("CLKOUT%d_USED", number), number == 1))
            continue;
        const char *name =
            name_setting(core, text_of("CLK_OUT%d_PORT", number), text_of("clk_out%d", number));
        const bool gated = CHOICE(core, text_of("CLKOUT%d_DRIVES", number), "BUFG", "BUFH",
                                  "No_buffer", "Buffer", "BUFGCE", "BUFHCE") > 3;
        if (gated && !starts_safely(core))
            add_pin(list, text_of("%s_ce", name), CLOCK_ENABLE, number);
        add_pin(list, name, CLOCK_OUT, number);
    }
}

static void add_status(pins *list, const struct core *core)
{
    const bool low = CHOICE(core, "RESET_TYPE", "ACTIVE_HIGH", "ACTIVE_LOW");
    if (flag_setting(core, "USE_RESET", true))
        add_pin(list, name_setting(core, "RESET_PORT", low ? "resetn" : "reset"),
                low ? RESET_LOW : RESET_HIGH, 0);
    if (flag_setting(core, "USE_POWER_DOWN", false))
        add_pin(list, name_setting(core, "POWER_DOWN_PORT", "power_down"), RESET_HIGH, 0);
    if (flag_setting(core, "USE_INCLK_STOPPED", false))
        add_pin(list, name_setting(core, "INPUT_CLK_STOPPED_PORT", "input_clk_stopped"), STOPPED,
                0);
    if (flag_setting(core, "USE_CLKFB_STOPPED", false))
        add_pin(list, name_setting(core, "CLKFB_STOPPED_PORT", "clkfb_stopped"), STOPPED, 0);
    if (flag_setting(core, "USE_LOCKED", true))
        add_pin(list, name_setting(core, "LOCKED_PORT", "locked"), LOCKED, 0);
}

// Older wizards have their input first, and newer ones last. The instance shows which.
static pins pins_of(const struct core *core, const struct part *part)
{
    pins outputs = {0}, list = {0};
    add_clock_outputs(&outputs, core);
    if (!outputs.count)
        refuse_setting(core, "CLKOUT1_USED", "so the wizard makes no clock");
    const bool input_first =
        is_by_position(part) && part->connections.at[0].driven && outputs.at[0].role == CLOCK_OUT;
    if (input_first)
        add_clock_input(&list, core);
    APPEND_ALL(list, outputs);
    add_status(&list, core);
    if (!input_first)
        add_clock_input(&list, core);
    return list;
}

texts wizard_ports(const struct core *core, const struct part *part)
{
    texts names = {0};
    const pins list = pins_of(core, part);
    EACH (pin, list)
        APPEND(names, pin->name);
    return names;
}

struct wizard read_wizard(const struct core *core, const struct part *part, bool described)
{
    NOT_MODELLED(core, "USE_DYN_RECONFIG", "USE_DYN_PHASE_SHIFT", "USE_INCLK_SWITCHOVER",
                 "USE_SPREAD_SPECTRUM", "USE_CLOCK_SEQUENCING", "ENABLE_CLOCK_MONITOR");
    CHOICE(core, "FEEDBACK_SOURCE", "FDBK_AUTO");

    struct wizard wizard = {.name = core->name, .described = described};
    const pins list = pins_of(core, part);
    EACH (pin, list)
        if (pin->role == CLOCK_OUT)
            APPEND(wizard.clocks,
                   (struct clock){.port = pin->name,
                                  .number = pin->number,
                                  .used = is_connected(part, pin->name, pin - list.at)});
    find_waveforms(core, &wizard);
    return wizard;
}

struct generator wizard_input(const struct core *core, const struct part *part)
{
    const pins list = pins_of(core, part);
    EACH (pin, list)
        if (pin->role == CLOCK_IN)
            return (struct generator){pin->name, (int)(pin - list.at), input_mhz_of(core)};
    return (struct generator){0};
}

static uint64_t bits_of(double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static void add_ports(struct shell *shell, pins list)
{
    texts stops = {0};
    APPEND(stops, "1'b0");
    ADD_LINE(shell, "wire stand_in_stop, stand_in_locked;");
    EACH (pin, list) {
        const bool drives = pin->role == CLOCK_OUT || pin->role == STOPPED || pin->role == LOCKED;
        (drives ? add_output : add_input)(shell, pin->name, 1);
        const bool open = !is_connected(shell->part, pin->name, pin - list.at);
        if (open && pin->role == RESET_LOW)
            note_in(shell->part->place,
                    "%s of %s is open, so it is low, and holds the clocks in reset", pin->name,
                    shell->core->name);
        const char *level = open ? "1'b0" : pin->name;
        if (pin->role == RESET_HIGH || pin->role == RESET_LOW)
            APPEND(stops, text_of("%s%s", pin->role == RESET_LOW ? "!" : "", level));
        if (pin->role == STOPPED || pin->role == LOCKED)
            ADD_LINE(shell, "assign %s = %s;", pin->name,
                     pin->role == LOCKED ? "stand_in_locked" : "1'b0");
    }
    ADD_LINE(shell, "assign stand_in_stop = %s;", joined(stops, " || "));
}

static const char *enable_of(const struct core *core, pins list, const struct clock *clock)
{
    EACH (pin, list)
        if (pin->role == CLOCK_ENABLE && pin->number == clock->number)
            return pin->name;
    return starts_safely(core) ? "stand_in_locked" : NULL;
}

// The time to lock is counted on a clock that the design needs anyway.
static const struct clock *first_used(const struct wizard *wizard)
{
    EACH (clock, wizard->clocks)
        if (clock->used)
            return clock;
    return wizard->clocks.at;
}

void make_wizard(struct shell *shell, const struct wizard *wizard, int first_slot)
{
    static const double HZ_IN_MHZ = 1e6, IDLE_MHZ = 100;
    const pins list = pins_of(shell->core, shell->part);
    add_ports(shell, list);
    EACH (clock, wizard->clocks) {
        const char *enable = enable_of(shell->core, list, clock);
        const double hz = (clock->mhz ? clock->mhz : IDLE_MHZ) * HZ_IN_MHZ;
        set_parameter(shell, "SLOT", first_slot++);
        set_parameter(shell, "GATED", enable != NULL);
        set_data_file(shell, text_of("%016" PRIx64 "\n%016" PRIx64 "\n%016" PRIx64 "\n",
                                     bits_of(hz), bits_of(clock->phase), bits_of(clock->duty)));
        set_pin(shell, "stop", "stand_in_stop");
        set_pin(shell, "enable", enable ? enable : "1'b1");
        set_pin(shell, "out", clock->port);
        set_pin(shell, "locked", clock == first_used(wizard) ? "stand_in_locked" : "");
        place_stand_in(shell, "wizard_output_stand_in");
    }
}
