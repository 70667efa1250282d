// What is wrong with a top's pins. Where the picture can be shown in spite of it, that is a note.
#include "import/pins/binding.h"

#include <string.h>

enum {
    PORTS_NAMED = 6
};

static const struct signal *signal_of(const struct binding *binding, const struct port_bit *bit)
{
    return signal_on(binding->board, bit->pin);
}

// A clock, both syncs and some colour.
static bool shows_picture(const struct binding *binding)
{
    bool clock = false, colour = false;
    uint32_t syncs = 0;
    EACH (bit, binding->bits) {
        const struct signal *signal = signal_of(binding, bit);
        if (!signal || bit->port->direction == (is_input(signal) ? OUTPUT : INPUT))
            continue;
        clock |= signal->word == WORD_CLOCK;
        colour |= is_colour(signal);
        syncs |= is_sync(signal) ? signal->lowest_bit : 0;
    }
    return clock && colour && __builtin_popcount(syncs) == 2;
}

static bool is_lenient(const struct binding *binding)
{
    return !binding->top->ours && shows_picture(binding);
}

static void complain(const struct binding *binding, struct place place, const char *text,
                     const char *meanwhile)
{
    if (!is_lenient(binding))
        refuse_in(place, "%s", text);
    note_in(place, "%s. %s", text, meanwhile);
}

// Takes the lines that miss a port only by the case of its name. Gives the first.
static struct complaint forgive_case(struct binding *binding)
{
    struct complaint first = {0};
    EACH (bit, binding->bits) {
        EACH (stray, binding->strays) {
            if (bit->pin || strcasecmp(stray->ports, bit->label) != 0 ||
                bit_on_pin(binding, stray->pin))
                continue;
            if (!first.text)
                first = (struct complaint){
                    stray->place,
                    text_of("port %s of %s has no pin: this line says %s, and case matters",
                            bit->label, binding->top->name, stray->ports)};
            bit->pin = stray->pin;
            bit->place = stray->place;
            *stray = binding->strays.at[--binding->strays.count];
            break;
        }
    }
    return first;
}

// Its pin may come from a board file, by way of a Clocking Wizard, which is not followed.
static void find_unpinned_clock(struct binding *binding)
{
    const char *pin = clock_pin(binding->board);
    struct port_bit *clock = NULL;
    int count = 0;
    EACH (bit, binding->bits) {
        if (!bit->pin && bit->port->direction == INPUT && !strcasestr(bit->label, "ps2") &&
            (strcasestr(bit->label, "clk") || strcasestr(bit->label, "clock"))) {
            clock = bit;
            count++;
        }
    }
    if (count != 1 || bit_on_pin(binding, pin))
        return;
    clock->pin = pin;
    clock->place = whole_file(binding->path);
    if (is_lenient(binding))
        note_in(clock->place,
                "port %s of %s has no pin, and is taken for the %g MHz clock; for Vivado, add "
                "\"set_property PACKAGE_PIN %s [get_ports {%s}]\"",
                clock->label, binding->top->name, binding->board->mhz, pin, clock->label);
    else
        clock->pin = NULL;
}

// Such a port is taken for a reset that is active low, and is left inactive.
static bool sounds_active_low(const char *name)
{
    static const char *const patterns[] = {"*rstn",  "*rst_n", "*resetn", "*reset_n", "*clrn",
                                           "*clr_n", "nrst",   "n_rst",   "nreset",   "n_reset"};
    for (size_t i = 0; i < COUNT_OF(patterns); i++)
        if (fits_pattern(patterns[i], name, true))
            return true;
    return false;
}

static void check_missing_pins(struct binding *binding)
{
    const struct port_bit *first = NULL;
    size_t count = 0;
    texts low = {0}, high = {0};
    EACH (bit, binding->bits) {
        if (bit->pin)
            continue;
        first = first ? first : bit;
        count++;
        if (bit->port->direction != INPUT)
            continue;
        bit->pulled_up |= sounds_active_low(bit->port->name);
        add_text_once(bit->pulled_up ? &high : &low, bit->port->name);
    }
    if (!first)
        return;
    if (binding->faults.count && !is_lenient(binding))
        refuse_for(binding->faults.at);
    const char *more =
        count > 1 ? text_of(" (nor %s %zu more)", count == 2 ? "has" : "have", count - 1) : "";
    complain(binding, whole_file(binding->path),
             text_of("port %s of %s has no pin%s; add \"set_property PACKAGE_PIN <pin> [get_ports "
                     "{%s}]\", or remove the port",
                     first->label, binding->top->name, more, first->label),
             text_of("Vivado will refuse the design as it is%s%s",
                     low.count ? text_of("; 0 is read from %s", some_of(low, PORTS_NAMED)) : "",
                     high.count ? text_of("; 1 is read from %s", some_of(high, PORTS_NAMED)) : ""));
}

// The port that got the pin first keeps it, as in Vivado. Gives the first such clash.
static struct complaint settle_clashes(struct binding *binding, texts *losers)
{
    struct complaint first = {0};
    EACH (bit, binding->bits) {
        struct port_bit *other = bit->pin ? (struct port_bit *)bit_on_pin(binding, bit->pin) : bit;
        if (other == bit)
            continue;
        const bool same_file = strcmp(other->place.path, bit->place.path) == 0;
        struct port_bit *loser = same_file && other->place.line > bit->place.line ? other : bit;
        const struct port_bit *keeper = loser == bit ? other : bit;
        const char *text =
            text_of("pin %s is used twice, by %s here and by %s %s; give each its own", bit->pin,
                    loser->label, keeper->label,
                    same_file ? text_of("on line %d", keeper->place.line)
                              : text_of("at %s", place_text(keeper->place)));
        const struct signal *signal = signal_of(binding, bit);
        if (is_sync(signal) || is_colour(signal) || (signal && signal->word == WORD_CLOCK))
            refuse_in(loser->place, "%s", text);
        if (!first.text)
            first = (struct complaint){loser->place, text};
        add_text_once(losers, loser->label);
        loser->pin = NULL;
    }
    return first;
}

static void check_clashes(struct binding *binding)
{
    texts losers = {0};
    const struct complaint clash = settle_clashes(binding, &losers);
    if (clash.text)
        complain(binding, clash.place, clash.text,
                 text_of("Vivado will refuse the design as it is; here %s %s no pin",
                         some_of(losers, PORTS_NAMED), losers.count == 1 ? "has" : "have"));
}

static void check_directions(const struct binding *binding)
{
    const struct port *told = NULL;
    EACH (bit, binding->bits) {
        const struct signal *signal = signal_of(binding, bit);
        if (!signal || bit->port == told ||
            bit->port->direction != (is_input(signal) ? OUTPUT : INPUT) ||
            (is_ps2(signal) && !binding->top->ours))
            continue;
        told = bit->port;
        if (is_input(signal))
            complain(binding, bit->place,
                     text_of("%s is an output, but pin %s is the board's %s, an input; check the "
                             "pin and the port's direction",
                             bit->label, bit->pin, signal->name),
                     "Here it drives nothing");
        else
            note_in(bit->place, "%s is an input, but pin %s is the board's %s, an output",
                    bit->label, bit->pin, signal->name);
    }
}

static void note_idle_pins(const struct binding *binding)
{
    texts named = {0};
    const struct port_bit *first = NULL, *last = NULL;
    bool inputs = false;
    EACH (bit, binding->bits) {
        if (!bit->pin || signal_of(binding, bit) || (last && last->port == bit->port))
            continue;
        const struct pad *pad = pad_on(binding->board, bit->pin);
        APPEND(named, text_of("%s (%s%s%s)", bit->pin, bit->label, pad ? ", " : "",
                              pad ? pad->device : ""));
        first = first ? first : bit;
        last = bit;
        inputs |= bit->port->direction != OUTPUT;
    }
    if (first)
        note_in(first->place, "the virtual board has nothing on pin%s %s%s",
                named.count == 1 ? "" : "s", some_of(named, PORTS_NAMED),
                inputs ? "; inputs there stay at rest" : "");
}

static void note_first(complaints list, const char *ending)
{
    if (!list.count)
        return;
    const char *more = list.count > 1 ? text_of(" (and %zu more)", list.count - 1) : "";
    if (list.at->place.path)
        note_in(list.at->place, "%s%s%s", list.at->text, ending, more);
    else
        note("note: %s%s", list.at->text, more);
}

void check_binding(struct binding *binding)
{
    const char *top = binding->top->name;
    if (binding->top->ours && binding->faults.count)
        refuse_for(binding->faults.at);
    const struct complaint wrong_case = forgive_case(binding);
    find_unpinned_clock(binding);
    if (wrong_case.text)
        complain(binding, wrong_case.place, wrong_case.text,
                 "Such lines count here, but not in Vivado");
    check_missing_pins(binding);
    check_clashes(binding);
    check_directions(binding);
    const char *clock = clock_pin(binding->board);
    if (!bit_on_pin(binding, clock))
        refuse("%s: no port of %s is on pin %s, the %g MHz clock; is this file for a %s?",
               binding->path, top, clock, binding->board->mhz, binding->board->name);

    note_first(binding->faults, ". The command is left out");
    note_first(binding->remarks, "");
    const size_t strays = binding->strays.count;
    if (strays)
        note_in(binding->strays.at->place, "%s has no port %s; left out %zu such line%s", top,
                binding->strays.at->ports, strays, strays == 1 ? "" : "s");
    note_idle_pins(binding);
}
