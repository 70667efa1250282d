// Makes an output of an `input` that is driven inside and not outside, and the reverse. To
// synthesis a port only joins two nets, whichever way it is declared.
#include "import/passes/passes.h"
#include "import/verilog/access.h"

static bool has_access(const struct symbol *symbol, bool writing, const void *but)
{
    EACH (access, symbol->accesses)
        if (((*access)->kind != READ) == writing && (*access)->driver != but)
            return true;
    return false;
}

// It may then be driven by something whose ports we do not know.
static bool meets_unknown_port(const struct symbol *symbol)
{
    EACH (instance, symbol->unit->instances) {
        if (instance->by_wildcard)
            return true;
        EACH (link, instance->ports) {
            const struct symbol *port = linked_port(instance, link);
            EACH_TOKEN(token, link->value)
            if (token->symbol == symbol && (!port || port->way == PORT_BOTH))
                return true;
        }
    }
    return false;
}

enum {
    DRIVEN = 1,
    IDLE = 2,
    UNSURE = 4,
};

static unsigned state_outside(const struct instance *instance, struct span value)
{
    const struct symbol *net = value.first->symbol;
    if (!length_of(value))
        return 0;
    if (value.first->kind != NAME || length_of(value) > 1 || !net || net->kind != SIGNAL)
        return UNSURE;
    if (net->way == PORT_IN || has_access(net, true, instance))
        return DRIVEN;
    return net->way == PORT_BOTH || length_of(net->declared.value) || meets_unknown_port(net)
               ? UNSURE
               : IDLE;
}

// Of the nets that the port meets in all instances.
static unsigned states_outside(const struct hierarchy *hierarchy, const struct symbol *port)
{
    unsigned states = 0;
    EACH (unit, hierarchy->units) {
        EACH (instance, (*unit)->instances) {
            if (instance->unit != port->unit)
                continue;
            states |= instance->by_wildcard ? UNSURE : 0;
            EACH (link, instance->ports)
                if (linked_port(instance, link) == port)
                    states |= state_outside(instance, link->value);
        }
    }
    return states;
}

static struct token *direction_of(const struct declarator *declarator)
{
    struct token *type = declarator->type.first;
    return type && is_among(type - 1, "input output") ? type - 1 : NULL;
}

// The names of one declaration share its direction, so each is given its own.
static void reverse_direction(struct unit *unit, struct symbol *port)
{
    port->way = port->way == PORT_IN ? PORT_OUT : PORT_IN;
    const struct token *shared = NULL;
    EACH (each, unit->declarators)
        if (each->symbol == port && direction_of(each))
            shared = direction_of(each);
    EACH (each, unit->declarators) {
        if (!shared || direction_of(each) != shared)
            continue;
        const char *direction = each->symbol->way == PORT_IN ? "input" : "output";
        const bool in_header = is_among(shared - 1, "( ,");
        if (each->name == each->type.end)
            replace(only(direction_of(each)), direction);
        else
            replace(only(each->name - 1),
                    text_of("%s %s %s", in_header ? "," : ";", direction, span_text(each->type)));
    }
}

void fix_port_directions(struct hierarchy *hierarchy)
{
    EACH (each, hierarchy->units) {
        struct unit *unit = *each;
        for (size_t i = 0; unit != hierarchy->top && !unit->problem && i < unit->ports.count; i++) {
            struct symbol *port = unit->ports.at[i]->symbol;
            if (!port || (port->way != PORT_IN && port->way != PORT_OUT))
                continue;
            const bool driven = has_access(port, true, NULL);
            if (driven != (port->way == PORT_IN) ||
                (!driven && (length_of(port->declared.value) || meets_unknown_port(port))) ||
                states_outside(hierarchy, port) != (driven ? IDLE : DRIVEN))
                continue;
            note_in(port->declared.name->place, "%s is declared as an %s, but is driven from %s",
                    port->name, driven ? "input" : "output", driven ? "inside" : "outside");
            reverse_direction(unit, port);
        }
    }
}
