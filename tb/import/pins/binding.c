#include "import/pins/binding.h"

#include <stdlib.h>
#include <string.h>

enum {
    MOST_PORT_BITS = 512 // the largest package of the known boards has 210 pins
};

int width_of(const struct port *port)
{
    const long long span = llabs((long long)port->left - port->right);
    return span < MOST_PORT_BITS ? (int)span + 1 : MOST_PORT_BITS + 1;
}

struct binding new_binding(const struct top *top)
{
    struct binding binding = {.top = top};
    EACH (port, top->ports) {
        const int width = width_of(port);
        if (binding.bits.count + (size_t)width > MOST_PORT_BITS)
            refuse("%s has more port bits than the board has pins; name the real top with TOP=",
                   top->name);
        for (int i = 0; i < width; i++) {
            const int index = port->left > port->right ? port->left - i : port->left + i;
            const char *indexed = text_of("%s[%d]", port->name, index);
            APPEND(binding.bits, {.port = port,
                                  .position = width - 1 - i,
                                  .label = width > 1 ? indexed : port->name,
                                  .indexed = indexed});
        }
    }
    return binding;
}

// A vector's bare name means all its bits.
static bool means(const struct binding *binding, const char *pattern, const struct port_bit *bit)
{
    const bool any_case = binding->top->any_case;
    return fits_pattern(pattern, bit->indexed, any_case) ||
           fits_pattern(pattern, bit->port->name, any_case);
}

static void assign(struct binding *binding, const struct assignment *assignment)
{
    struct port_bit *found = NULL;
    EACH (bit, binding->bits) {
        if (!means(binding, assignment->ports, bit))
            continue;
        if (found) {
            APPEND(
                binding->faults,
                {assignment->place,
                 text_of("%s is more than one bit, and pin %s takes one; write a line for each bit",
                         assignment->ports, assignment->pin)});
            return;
        }
        found = bit;
    }
    if (!found) {
        APPEND(binding->strays, *assignment);
        return;
    }
    found->pin = assignment->pin;
    found->place = assignment->place;
}

void apply_xdc(struct binding *binding, const struct xdc *xdc)
{
    if (!binding->path || (xdc->assignments.count && !uses_of(binding).count))
        binding->path = xdc->path;
    EACH (fault, xdc->faults)
        APPEND(binding->faults, *fault);
    EACH (remark, xdc->remarks)
        APPEND(binding->remarks, *remark);
    EACH (assignment, xdc->assignments)
        assign(binding, assignment);
    EACH (pattern, xdc->pull_ups)
        EACH (bit, binding->bits)
            bit->pulled_up |= means(binding, *pattern, bit);
}

const struct port_bit *bit_on_pin(const struct binding *binding, const char *pin)
{
    EACH (bit, binding->bits)
        if (bit->pin && strcmp(bit->pin, pin) == 0)
            return bit;
    return NULL;
}

const struct port_bit *driver_of(const struct binding *binding, const struct pad *pad)
{
    const struct port_bit *bit = pad ? bit_on_pin(binding, pad->pin) : NULL;
    return bit && bit->port->direction != INPUT ? bit : NULL;
}

pin_uses uses_of(const struct binding *binding)
{
    pin_uses uses = {0};
    EACH (bit, binding->bits)
        if (bit->pin)
            APPEND(uses, {bit->pin, bit->port->direction});
    return uses;
}
