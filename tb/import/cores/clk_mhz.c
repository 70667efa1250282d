// CLK_MHZ: the frequencies of wizards that have no .xci. If all have one, it overrides theirs.
#include <stdlib.h>
#include <string.h>

#include "import/cores/clocks.h"

enum {
    LOWEST_MHZ = 4,
    HIGHEST_MHZ = 800,
};

static const char DIGITS[] = "0123456789";

struct output {
    const struct wizard *wizard;
    struct clock *clock;
};
typedef LIST_OF(struct output) outputs;

enum selection {
    EVERY,
    UNKNOWN,
    UNKNOWN_AND_USED,
};

static outputs select_outputs(wizards all, enum selection selection)
{
    outputs selected = {0};
    EACH (wizard, all)
        EACH (clock, wizard->clocks)
            if (selection == EVERY || (wizard->described && (selection == UNKNOWN || clock->used)))
                APPEND(selected, (struct output){wizard, clock});
    return selected;
}

static void set_mhz(const struct output *output, const char *text)
{
    const char *end = text + strspn(text, DIGITS);
    if (*end == '.')
        end += 1 + strspn(end + 1, DIGITS);
    const double mhz = strtod(text, NULL);
    if (*end || mhz < LOWEST_MHZ || mhz > HIGHEST_MHZ)
        refuse("%s cannot make \"%s\" MHz; give a number from %d to %d, as in CLK_MHZ=25.175",
               output->wizard->name, text, LOWEST_MHZ, HIGHEST_MHZ);
    output->clock->mhz = mhz;
}

static const char *name_of(const struct output *output)
{
    return text_of("%s.%s", output->wizard->name, output->clock->port);
}

// A port such as clk_25m suggests a figure, which only the user can confirm.
static const char *example_for(const struct output *output, size_t index)
{
    const char *digits = output->clock->port + strcspn(output->clock->port, DIGITS);
    const long mhz = strtol(digits, NULL, 10);
    if (mhz > MOST_OUTPUTS && mhz <= HIGHEST_MHZ)
        return text_of("%ld", mhz);
    return index == 0 ? "25.175" : "100";
}

static noreturn void ask_for(const struct request *request, outputs needed, size_t given)
{
    const struct wizard *first = needed.at[0].wizard;
    const bool one_wizard = first == needed.at[needed.count - 1].wizard;
    texts modules = {0}, names = {0}, examples = {0};
    EACH (output, needed) {
        add_text_once(&modules, output->wizard->name);
        APPEND(examples, example_for(output, names.count));
        APPEND(names, one_wizard ? output->clock->port : name_of(output));
    }
    refuse("%s %s no .xci under %s%s; give the %s of %s%s%s, as in CLK_MHZ=%s",
           joined(modules, " and "), one_wizard ? "has" : "have", request->design,
           given ? text_of(", and CLK_MHZ has %zu figure%s", given, given > 1 ? "s" : "") : "",
           needed.count > 1 ? "frequencies" : "frequency", one_wizard ? "its " : "",
           joined(names, ", "), needed.count > 1 ? " in that order" : "", joined(examples, ","));
}

static bool are_first_outputs(outputs list)
{
    EACH (output, list)
        if (output->clock->number != 1)
            return false;
    return true;
}

static outputs outputs_for(const struct request *request, wizards all, texts *values)
{
    const outputs needed = select_outputs(all, UNKNOWN_AND_USED);
    const outputs unknown = select_outputs(all, UNKNOWN);
    if (!needed.count)
        return select_outputs(all, EVERY);
    if (values->count == unknown.count)
        return unknown;
    if (values->count == 1 && are_first_outputs(needed))
        while (values->count < needed.count)
            APPEND(*values, values->at[0]);
    if (values->count != needed.count)
        ask_for(request, needed, values->count);
    return needed;
}

void apply_clk_mhz(const struct request *request, wizards all)
{
    texts values = split_text(request->clk_mhz, ", ");
    const outputs targets = outputs_for(request, all, &values);
    if (!values.count)
        return;
    if (!targets.count) {
        note("note: CLK_MHZ changes nothing, as the design has no Clocking Wizard");
        return;
    }
    if (values.count > targets.count)
        refuse("CLK_MHZ has %zu figures, and the design's Clocking Wizards make only %zu; leave "
               "out the rest",
               values.count, targets.count);

    texts settings = {0};
    for (size_t i = 0; i < values.count; i++) {
        set_mhz(&targets.at[i], values.at[i]);
        APPEND(settings, text_of("%s to %s MHz", name_of(&targets.at[i]), values.at[i]));
    }
    if (targets.count > 1)
        note("note: CLK_MHZ sets %s", joined(settings, ", "));
}
