// The modules that a design uses and has no source for, as the cores' step needs to know them.
#include "import/modules/hierarchy.h"
#include "import/verilog/access.h"
#include "import/verilog/constant.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_TRACE = 64,
};

static bool is_driven(struct span value)
{
    const struct symbol *symbol = value.first->symbol;
    if (!length_of(value) || is(value.first, "{") || (value.first->kind == NAME && !symbol))
        return false;
    if (!symbol || symbol->kind != SIGNAL || symbol->way == PORT_IN ||
        length_of(symbol->declared.value) || (length_of(value) > 1 && !is(value.first + 1, "[")))
        return true;
    EACH (access, symbol->accesses)
        if ((*access)->kind != READ)
            return true;
    return false;
}

static void add_connection(struct part *part, size_t position, const struct link *link)
{
    const char *port = link->port ? link->port->text : "";
    size_t at = link->port ? 0 : position;
    while (link->port && at < part->connections.count &&
           strcmp(part->connections.at[at].port, port) != 0)
        at++;
    while (at >= part->connections.count)
        APPEND(part->connections, (struct connection){.port = port});
    struct connection *connection = &part->connections.at[at];
    const int width = bits_in(link->value);
    connection->connected |= length_of(link->value) > 0;
    connection->driven |= is_driven(link->value);
    connection->width = width > connection->width ? width : connection->width;
}

static struct part *find_part(parts list, const char *module)
{
    EACH (part, list)
        if (strcmp(part->module, module) == 0)
            return part;
    return NULL;
}

parts find_parts(const struct hierarchy *hierarchy)
{
    parts missing = {0};
    EACH (unit, hierarchy->units) {
        EACH (instance, (*unit)->instances) {
            if (instance->unit)
                continue;
            const char *module = instance->module->text;
            if (!find_part(missing, module))
                APPEND(missing, (struct part){.module = module, .place = instance->module->place});
            find_part(missing, module)->by_wildcard |= instance->by_wildcard;
            EACH (link, instance->ports)
                add_connection(find_part(missing, module), (size_t)(link - instance->ports.at),
                               link);
        }
    }
    return missing;
}

static struct span linked_to(const struct instance *instance, const char *port, size_t position)
{
    EACH (link, instance->ports)
        if (link->port ? strcmp(link->port->text, port) == 0
                       : link == instance->ports.at + position)
            return link->value;
    return (struct span){0};
}

static bool is_crystal(const struct hierarchy *hierarchy, const struct unit *unit, struct span net,
                       int steps);

static bool is_given_the_crystal(const struct hierarchy *hierarchy, const struct symbol *port,
                                 int steps)
{
    EACH (unit, hierarchy->units)
        EACH (instance, (*unit)->instances)
            EACH (link, instance->ports)
                if (linked_port(instance, link) == port)
                    return is_crystal(hierarchy, *unit, link->value, steps);
    return true; // the top's, or by .*
}

// Whether the net is a pin of the board, through nothing but wires and buffers.
static bool is_crystal(const struct hierarchy *hierarchy, const struct unit *unit, struct span net,
                       int steps)
{
    net = unbracketed(net);
    if (length_of(net) != 1 || ++steps > LONGEST_TRACE)
        return false;
    const struct symbol *symbol = net.first->symbol;
    if (symbol && symbol->way == PORT_IN)
        return is_given_the_crystal(hierarchy, symbol, steps);
    if (symbol && symbol->declared.net && length_of(symbol->declared.value))
        return is_crystal(hierarchy, unit, symbol->declared.value, steps);
    EACH (process, unit->processes)
        if (process->kind == CONTINUOUS && process->body->target.first->text == net.first->text)
            return is_crystal(hierarchy, unit, process->body->subject, steps);
    EACH (instance, unit->instances) {
        const struct span output = linked_to(instance, "O", 0);
        if (is_in_list(instance->module->text, "BUFG BUFH IBUF IBUFG") && length_of(output) == 1 &&
            output.first->text == net.first->text)
            return is_crystal(hierarchy, unit, linked_to(instance, "I", 1), steps);
    }
    return false;
}

static void add_settings(const struct instance *instance, const char *settings)
{
    if (!length_of(instance->settings))
        put_after(instance->module, text_of("#(%s)", settings));
    else
        put_after(instance->settings.first + 1,
                  text_of("%s%s", settings, instance->parameters.count ? "," : ""));
}

// `mhz` is 0 for an input that is not the crystal.
static void note_input(const struct instance *instance, struct generator generator, double mhz)
{
    if (!mhz)
        note_in(instance->module->place,
                "%s does not get the board's clock; it runs here as if its input had the "
                "frequency that it is set up for",
                instance->module->text);
    else if (generator.input_mhz > 0 && fabs(generator.input_mhz - mhz) > 0.1)
        note_in(instance->module->place,
                "%s is set up for an input of %g MHz, but gets the board's %g; on a board its "
                "clocks are %.3g times as fast as here, if it locks at all",
                instance->module->text, generator.input_mhz, mhz, mhz / generator.input_mhz);
}

static bool may_have_twins(const struct hierarchy *hierarchy, const struct unit *holder,
                           const struct instance *generator)
{
    int count = generator->scope->generated;
    EACH (unit, hierarchy->units)
        EACH (instance, (*unit)->instances)
            count += instance->unit == holder ? 1 + instance->scope->generated : 0;
    return count + (holder == hierarchy->top) > 1;
}

int place_generators(const struct hierarchy *hierarchy, parts missing, double crystal_mhz)
{
    int slot = 1;
    EACH (unit, hierarchy->units) {
        EACH (instance, (*unit)->instances) {
            const struct part *part =
                instance->unit ? NULL : find_part(missing, instance->module->text);
            const struct generator generator =
                part ? generator_of(hierarchy->library->project, part) : (struct generator){0};
            if (!generator.input)
                continue;
            const struct span input =
                linked_to(instance, generator.input, (size_t)generator.position);
            const bool crystal = instance->by_wildcard || is_crystal(hierarchy, *unit, input, 0);
            const double mhz = crystal ? crystal_mhz : 0;
            note_input(instance, generator, mhz);
            const int slots = slots_of_primitive(part->module);
            if (slots)
                add_settings(instance, text_of(".FIRST_SLOT(%d), .INPUT_MHZ(%f)", slot, mhz));
            if (slots && ((*unit)->overridden || instance->scope->generated) &&
                may_have_twins(hierarchy, *unit, instance))
                note_in(instance->module->place,
                        "all copies of this %s share its clocks here, so they must have the same "
                        "settings; else give each a module of its own",
                        part->module);
            slot += slots;
        }
        renew_unit(hierarchy, *unit);
    }
    return slot;
}
