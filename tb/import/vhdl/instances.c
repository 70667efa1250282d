// Instances: of other circuits of the netlist, and of black boxes, whose names get their case back.
#include "import/modules/library.h"
#include "import/vhdl/foreign.h"
#include "import/vhdl/writer.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// What a black box turns out to be.
struct box {
    const char *name;
    const struct unit *module; // NULL for a core, and for what is missing
    bool is_primitive;
};

const char *module_name(const struct synthesis *synthesis, const struct circuit *circuit)
{
    size_t index = 0;
    while (synthesis->circuits.at[index] != circuit)
        index++;
    return index ? text_of("%s$part%zu", synthesis->name, index) : synthesis->name;
}

static struct box identify(const struct synthesis *synthesis, const char *name)
{
    if (starts_with_any_case(name, FOREIGN_PREFIX))
        name += strlen(FOREIGN_PREFIX);
    const char *known = module_named(synthesis->vhdl, name);
    if (known)
        return (struct box){known, look_up(&synthesis->hierarchy->chosen, known), false};
    const struct unit *primitive = find_primitive(synthesis->request, name);
    return (struct box){primitive ? primitive->name : name, primitive, primitive != NULL};
}

// A core's port that the user named is among its settings.
static const char *port_name(const struct synthesis *synthesis, struct box box, const char *name)
{
    const struct symbol *symbol = box.module ? find_any_case(box.module, name) : NULL;
    if (symbol)
        return symbol->name;
    EACH (core, synthesis->vhdl->library->project->cores)
        EACH (setting, core->settings)
            if (strcmp(core->name, box.name) == 0 && strcasestr(setting->name, "_PORT") &&
                strcasecmp(setting->value, name) == 0)
                return setting->value;
    return name;
}

static const char *string_of(const char *bits)
{
    const char *text = "";
    for (; strlen(bits) >= 8; bits += 8) {
        const int letter = (int)strtol(text_of("%.8s", bits), NULL, 2);
        text = text_of("%s%s%c", text, letter == '"' || letter == '\\' ? "\\" : "", letter);
    }
    return text_of("\"%s\"", text);
}

static const char *value_of(const struct generic *generic, const char *bits, bool wants_text)
{
    const uint64_t number = strtoull(bits, NULL, 2);
    if (strcmp(generic->type, "string") == 0)
        return string_of(bits);
    if (strcmp(generic->type, "integer") == 0)
        return text_of("%" PRId32, (int32_t)number);
    if (strcmp(generic->type, "real") == 0) {
        double real;
        memcpy(&real, &number, sizeof real);
        return text_of("%.17e", real);
    }
    if (wants_text && strlen(bits) == 1)
        return number ? "\"TRUE\"" : "\"FALSE\"";
    return literal(bits, VALUE);
}

// In raw VHDL they stand as NAME => "BITS", in their order.
static const char *settings_of(const struct writer *writer, const struct gate *gate,
                               const struct circuit *circuit, struct box box)
{
    if (!circuit->generics.count)
        return "";
    const char *at =
        strstr(writer->synthesis->raw_vhdl, text_of("rtl of %s is\n", writer->circuit->name));
    at = at ? strstr(at, text_of("\n  %s : ", gate->name)) : NULL;
    texts settings = {0};
    EACH (generic, circuit->generics) {
        at = at ? strstr(at, text_of(" %s => \"", generic->name)) : NULL;
        if (!at)
            refuse_in(writer->place, "generic %s has a type that cannot be given to %s",
                      generic->name, box.name);
        at = strchr(at, '"') + 1;
        const struct symbol *symbol = box.module ? find_any_case(box.module, generic->name) : NULL;
        const bool wants_text = symbol && symbol->declared.value.first->kind == STRING;
        if (symbol || (box.module && !box.is_primitive))
            APPEND(settings, text_of(".\\%s (%s)", symbol ? symbol->name : generic->name,
                                     value_of(generic, text_before(at, "\""), wants_text)));
    }
    return settings.count ? text_of("#(%s)", joined(settings, ", ")) : "";
}

static const char *connect_output(struct writer *writer, struct net *net)
{
    const char *name = name_of(net, VALUE);
    net->wanted[VALUE] = true;
    declare_net(writer, "wire %s %s;", range_of(net), name);
    if (net->joins)
        emit(writer, "assign %s = %s;", name, net->joins);
    return net->joins ? net->joins : net->readers.count ? name : "";
}

void write_instance(struct writer *writer, const struct gate *gate)
{
    const struct synthesis *synthesis = writer->synthesis;
    const struct circuit *circuit = find_circuit(synthesis->circuits, gate->kind);
    const struct box box = circuit->self ? (struct box){.name = module_name(synthesis, circuit)}
                                         : identify(synthesis, gate->kind);
    move_to(writer, gate);
    texts links = {0};
    EACH (pin, gate->inputs)
        APPEND(links, text_of(".\\%s (%s)", port_name(synthesis, box, pin->port),
                              operand(writer, pin->net, VALUE)));
    EACH (net, gate->outputs)
        APPEND(links, text_of(".\\%s (%s)", port_name(synthesis, box, (*net)->port),
                              connect_output(writer, *net)));
    emit(writer, "\\%s %s \\%s$ (%s);", box.name,
         circuit->self ? "" : settings_of(writer, gate, circuit, box), gate->name,
         joined(links, ", "));
}
