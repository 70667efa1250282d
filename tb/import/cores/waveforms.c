// An MMCM or a PLL multiplies its input up to the VCO's frequency, and divides each output from
// that.
#include <math.h>

#include "import/cores/clocks.h"

enum {
    DEFAULT_MHZ = 100, // the wizard's own
    HIGHEST_MHZ = 1600,
    MOST_MULTIPLIER = 64,
    MOST_INPUT_DIVIDER = 106,
    MOST_DIVIDER = 128,
    USUAL_FACTOR = 10, // the multiplier, and the first output's divider
    TURN = 360,
    PERCENT = 100,
};

// Of an Artix-7 of speed grade -1 (DS181).
static const struct limits {
    double lowest_vco, highest_vco, lowest_compared; // MHz
    int steps; // to a unit of the multiplier, and of the first output's divider
} MMCM = {600, 1200, 10, 8}, PLL = {800, 1600, 19, 1};

double input_mhz_of(const struct core *core)
{
    return real_setting(core, "PRIM_IN_FREQ", DEFAULT_MHZ, 1, HIGHEST_MHZ);
}

static double clock_setting(const struct core *core, const char *start, int number, const char *end,
                            double usual, double least, double most)
{
    return real_setting(core, text_of("%sCLKOUT%d_%s", start, number, end), usual, least, most);
}

static double requested_mhz(const struct core *core, const struct clock *clock)
{
    return clock_setting(core, "", clock->number, "REQUESTED_OUT_FREQ", DEFAULT_MHZ, 0.01,
                         HIGHEST_MHZ);
}

// The primitive counts its outputs from 0. A PLL's settings also go by the name MMCM.
static double divider_of(const struct core *core, int output)
{
    enum {
        CASCADED = 4,
        CASCADING = 6
    };
    if (output == 0)
        return clock_setting(core, "MMCM_", 0, "DIVIDE_F", USUAL_FACTOR, 1, MOST_DIVIDER);
    const double divider = clock_setting(core, "MMCM_", output, "DIVIDE", 1, 1, MOST_DIVIDER);
    if (output == CASCADED && flag_setting(core, "MMCM_CLKOUT4_CASCADE", false))
        return divider * clock_setting(core, "MMCM_", CASCADING, "DIVIDE", 1, 1, MOST_DIVIDER);
    return divider;
}

// 0 if the core's settings do not say. An .xci's own figure is rounded, so the dividers come first;
// but a script may hold dividers that the wizard would work out anew.
static double stated_mhz(const struct core *core, const struct clock *clock)
{
    static const double NEAR = 0.05;
    const double rounded =
        clock_setting(core, "C_", clock->number, "OUT_FREQ", 0, 0.01, HIGHEST_MHZ);
    const bool overridden = flag_setting(core, "OVERRIDE_MMCM", false);
    if (!overridden && !has_setting(core, "MMCM_CLKFBOUT_MULT_F") &&
        !has_setting(core, "MMCM_CLKOUT0_DIVIDE_F"))
        return rounded;
    const double mhz =
        input_mhz_of(core) *
        real_setting(core, "MMCM_CLKFBOUT_MULT_F", USUAL_FACTOR, 1, MOST_MULTIPLIER) /
        number_setting(core, "MMCM_DIVCLK_DIVIDE", 1, 1, MOST_INPUT_DIVIDER) /
        divider_of(core, clock->number - 1);
    const double wanted = rounded ? rounded : requested_mhz(core, clock);
    return overridden || fabs(mhz / wanted - 1) < NEAR ? mhz : rounded;
}

static double nearest_mhz(double vco, double wanted, int steps)
{
    double divider = round(vco / wanted * steps) / steps;
    if (divider < 2) // which has no fractions
        divider = round(divider);
    return vco / fmin(fmax(divider, 1), MOST_DIVIDER);
}

// Puts in `reached` what that VCO gives for each output, and gives the sum of the relative errors.
static double try_vco(double vco, const struct limits *limits, const double *wanted, size_t count,
                      double *reached)
{
    double error = 0;
    for (size_t i = 0; i < count; i++) {
        reached[i] = nearest_mhz(vco, wanted[i], i == 0 ? limits->steps : 1);
        error += fabs(reached[i] / wanted[i] - 1);
    }
    return error;
}

// As the wizard does: the setting that comes nearest to all that is asked for.
static void search_frequencies(const struct core *core, struct wizard *wizard)
{
    static const double SAME = 1e-9, WORTH_A_NOTE = 1e-3;
    const struct limits *limits =
        CHOICE(core, "PRIMITIVE", "MMCM", "PLL", "Auto") == 1 ? &PLL : &MMCM;
    const size_t count = wizard->clocks.count;
    double wanted[MOST_OUTPUTS], reached[MOST_OUTPUTS], best_vco = 0, least_error = INFINITY;
    for (size_t i = 0; i < count; i++)
        wanted[i] = requested_mhz(core, &wizard->clocks.at[i]);

    const double input = input_mhz_of(core);
    for (int divider = 1; input / divider >= limits->lowest_compared; divider++) {
        for (int step = MOST_MULTIPLIER * limits->steps; step >= 2 * limits->steps; step--) {
            const double vco = input / divider * step / limits->steps;
            if (vco < limits->lowest_vco || vco > limits->highest_vco)
                continue;
            const double error = try_vco(vco, limits, wanted, count, reached);
            if (error < least_error - SAME) {
                least_error = error;
                best_vco = vco;
            }
        }
    }
    if (!best_vco)
        refuse_setting(core, "PRIM_IN_FREQ", "from which the wizard can make no clock");

    try_vco(best_vco, limits, wanted, count, reached);
    for (size_t i = 0; i < count; i++) {
        wizard->clocks.at[i].mhz = reached[i];
        if (fabs(reached[i] / wanted[i] - 1) > WORTH_A_NOTE)
            note_in(
                core->place,
                "%s of %s cannot be %g MHz, and is %g here; Vivado may settle on another figure",
                wizard->clocks.at[i].port, core->name, wanted[i], reached[i]);
    }
}

static void find_shape(const struct core *core, struct clock *clock)
{
    const int number = clock->number;
    double phase = clock_setting(core, "", number, "REQUESTED_PHASE", 0, -TURN, TURN);
    double duty = clock_setting(core, "", number, "REQUESTED_DUTY_CYCLE", PERCENT / 2.0, 0.1, 99.9);
    phase = clock_setting(core, "C_", number, "PHASE", phase, -TURN, TURN);
    duty = clock_setting(core, "C_", number, "DUTY_CYCLE", duty, 0.1, 99.9) / PERCENT;
    if (flag_setting(core, "OVERRIDE_MMCM", false)) {
        phase = clock_setting(core, "MMCM_", number - 1, "PHASE", phase, -TURN, TURN) -
                real_setting(core, "MMCM_CLKFBOUT_PHASE", 0, -TURN, TURN) *
                    real_setting(core, "MMCM_CLKFBOUT_MULT_F", USUAL_FACTOR, 1, MOST_MULTIPLIER) /
                    divider_of(core, number - 1);
        duty = clock_setting(core, "MMCM_", number - 1, "DUTY_CYCLE", duty, 0.001, 0.999);
    }
    clock->phase = phase - TURN * floor(phase / TURN);
    clock->duty = duty;
}

void find_waveforms(const struct core *core, struct wizard *wizard)
{
    bool all_stated = true;
    EACH (clock, wizard->clocks) {
        find_shape(core, clock);
        clock->mhz = stated_mhz(core, clock);
        all_stated &= clock->mhz > 0;
    }
    if (!all_stated && !wizard->described)
        search_frequencies(core, wizard);
}
