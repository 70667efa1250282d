// Vivado joins two integers of any ranges. GHDL wants a port's range to cover its signal's, or to
// be the same, unless the value is converted. So the copy has a conversion that changes nothing.
#include "import/vhdl/ghdl_bugs.h"

#define CONVERSION "work.board_bits.any_integer("

static struct token *label_of(struct token *name)
{
    while (!is(name, ":") && name[-1].kind != END_OF_TEXT)
        name--;
    return name - 1;
}

static bool add_once(name_tokens *list, struct token *name)
{
    if (CONTAINS(*list, name))
        return false;
    APPEND(*list, name);
    return true;
}

bool add_range_mismatch(struct range_mismatches *found, design_units list,
                        const struct token *token)
{
    EACH (unit, list) {
        const name_tokens names = instances_in(*unit);
        EACH (name, names) {
            if (token == label_of(*name))
                return add_once(&found->bindings, *name);
            if (token > *name && token < up_to(*name, ";").end)
                return add_once(&found->port_maps, *name);
        }
    }
    return false;
}

static bool is_integer(design_units list, struct span type, int depth)
{
    enum {
        DEEPEST = 8
    };
    const struct token *mark = find_outside(type, "range (") - 1;
    if (is_name_among(mark, "integer natural positive"))
        return true;
    EACH (unit, list)
        EACH_TOKEN(token, (*unit)->span)
    if (depth < DEEPEST && is(token, "subtype") && is_name(token + 1, mark->text))
        return is_integer(list, up_to(token + 3, ";"), depth + 1);
    return false;
}

static formals entity_ports(design_units list, const struct token *name)
{
    EACH (unit, list)
        if ((*unit)->kind == ENTITY && is_name(name, (*unit)->key))
            return (*unit)->ports;
    return (formals){0};
}

// Its generics and ports: from the last declaration before the instance, or else from a package.
static struct span component_header(design_units list, const struct token *name)
{
    struct token *near = NULL, *far = NULL;
    EACH (unit, list) {
        const bool has_instance = name >= (*unit)->span.first && name < (*unit)->span.end;
        EACH_TOKEN(token, (*unit)->span)
        {
            if (!is(token, "component") || is_among(token - 1, "end :") ||
                !is_name(token + 1, name->text))
                continue;
            if (has_instance && token < name)
                near = token;
            else if ((*unit)->kind == DECLARATIONS)
                far = token;
        }
    }
    return near || far ? up_to((near ? near : far) + 2, "end") : (struct span){0};
}

static bool has_mode(const struct formal *port, const char *modes)
{
    return is_among(port->type.first - 1, modes);
}

static const char *converted_formal(const struct formal *port)
{
    return has_mode(port, "out buffer inout") ? text_of(CONVERSION "%s)", port->name->text)
                                              : port->name->text;
}

static bool takes_a_value(const struct formal *port)
{
    return !has_mode(port, "out buffer");
}

// An output is converted on the formal's side, so every association gets its formal's name.
static void convert_port_map(design_units list, struct token *name)
{
    const formals ports =
        is(name - 3, "entity") ? entity_ports(list, name) : ports_in(component_header(list, name));
    struct token *map = up_to(name, "port ;").end;
    const spans links = is(map, "port") ? split(within(map + 2), ",") : (spans){0};
    for (size_t i = 0; i < links.count; i++) {
        const struct span link = links.at[i];
        struct token *arrow = find_outside(link, "=>");
        const bool is_named = arrow < link.end;
        const struct formal *port = is_named          ? find_formal(ports, link.first->text)
                                    : i < ports.count ? &ports.at[i]
                                                      : NULL;
        if (!port || !length_of(link))
            continue;
        const struct span actual = {is_named ? arrow + 1 : link.first, link.end};
        const bool converts = !is(actual.first, "open") && is_integer(list, port->type, 0);
        const char *formal = converts ? converted_formal(port) : port->name->text;
        if (converts && takes_a_value(port))
            wrap(actual, CONVERSION, ")");
        if (is_named)
            replace(only(link.first), formal);
        else
            put_before(link.first, text_of("%s =>", formal));
    }
}

// The instance gets a block that spells out the binding. The component there has another name, or
// GHDL would still check the default binding.
static void convert_binding(design_units list, struct token *name)
{
    const struct span header = component_header(list, name);
    const formals locals = ports_in(header), ports = entity_ports(list, name);
    texts links = {0};
    EACH (local, locals) {
        const struct formal *port = find_formal(ports, local->name->text);
        if (!port)
            return;
        const bool converts = is_integer(list, port->type, 0);
        APPEND(links,
               text_of(converts && takes_a_value(port) ? "%s => " CONVERSION "%s)" : "%s => %s",
                       converts ? converted_formal(port) : port->name->text, port->name->text));
    }
    if (!links.count)
        return;
    struct token *label = label_of(name);
    replace((struct span){label + 2, name + 1}, "board_local");
    wrap((struct span){label, up_to(name, ";").end + 1},
         text_of("board_%s : block component board_local %s end component; "
                 "for all : board_local use entity work.%s port map (%s); begin",
                 label->text, words_text(header), name->text, joined(links, ", ")),
         "end block;");
}

void convert_ranges(const struct range_mismatches *found, design_units list)
{
    EACH (name, found->port_maps)
        convert_port_map(list, *name);
    EACH (name, found->bindings)
        convert_binding(list, *name);
}
