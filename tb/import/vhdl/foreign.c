#include "import/vhdl/foreign.h"

#include "base/files.h"
#include "import/cores/cores.h"
#include "import/modules/library.h"
#include "import/verilog/constant.h"

#include <inttypes.h>
#include <string.h>

static const struct unit *module_in(const char *text, const char *path, const char *name)
{
    const tokens list = preprocess(text, path, &(struct surroundings){0}).tokens;
    const units found = parse_file(list, false, arena_alloc(1, sizeof(struct scope)));
    EACH (unit, found) {
        if (strcasecmp((*unit)->name, name) == 0) {
            resolve_names(*unit);
            return *unit;
        }
    }
    return NULL;
}

const struct unit *find_primitive(const struct request *request, const char *name)
{
    const texts paths = files_in(text_of("%s/tb/model/xilinx", request->home), "*.v");
    EACH (path, paths)
        if (strcasecmp(stem_of(*path), name) == 0)
            return module_in(read_own_text(*path), *path, name);
    return NULL;
}

const struct symbol *find_any_case(const struct unit *module, const char *name)
{
    const struct symbol *exact = look_up(&module->scope->symbols, free_name(name));
    if (exact && (exact->way || exact->kind == PARAMETER))
        return exact;
    EACH (each, module->declarators)
        if (each->symbol->scope == module->scope &&
            strcasecmp(users_name(each->symbol->name), name) == 0 &&
            (each->symbol->way || each->symbol->kind == PARAMETER))
            return each->symbol;
    return NULL;
}

static bool is_vhdl_name(const char *name)
{
    const struct span words = lex_vhdl(name, "");
    return length_of(words) == 1 && words.first->kind == NAME && !strstr(name, "__") &&
           name[strlen(name) - 1] != '_';
}

// As in Xilinx's own package, where a few truths are strings.
static bool is_boolean(const struct symbol *parameter)
{
    return is_in_list(parameter->declared.value.first->text, "\"TRUE\" \"FALSE\"") &&
           !is_in_list(parameter->name, "SS_EN STARTUP_SYNC") &&
           !starts_with(parameter->unit->name, "PLL");
}

static const char *bit_string(int64_t value, int width)
{
    char *bits = arena_alloc((size_t)width + 1, 1);
    for (int i = 0; i < width; i++)
        bits[width - 1 - i] = i < 63 && value >> i & 1 ? '1' : '0';
    return bits;
}

// "TYPE := DEFAULT", or NULL where the default cannot be told.
static const char *generic_type(const struct symbol *parameter, bool of_primitive)
{
    const struct span value = parameter->declared.value;
    const char *text = length_of(value) == 1 ? value.first->text : "";
    const struct constant constant = evaluate(value);
    const int width = length_of(parameter->declared.range) ? bits_of_symbol(parameter) : 0;
    if (*text == '"' && of_primitive && is_boolean(parameter))
        return text_of("boolean := %s", strchr(text, 'T') ? "true" : "false");
    if (*text == '"')
        return text_of("string := %s", text);
    if (strchr(text, '.'))
        return text_of("real := %s", text);
    if (of_primitive && (width == 1 || strstr(parameter->name, "_INVERTED")))
        return text_of("bit := '%d'", constant.value != 0);
    if (of_primitive && width)
        return text_of("bit_vector := \"%s\"", bit_string(constant.value, width));
    if (!constant.known || constant.value > INT32_MAX)
        return NULL;
    return text_of("integer := %" PRId64, constant.value);
}

static bool rests_on_a_parameter(struct span span, int depth)
{
    enum {
        DEEPEST = 8
    };
    EACH_TOKEN(token, span)
    if (token->symbol && (token->symbol->kind == PARAMETER || depth == DEEPEST ||
                          rests_on_a_parameter(token->symbol->declared.value, depth + 1)))
        return true;
    return false;
}

// A width that an instance may change is left to what is connected.
static const char *port_type(const struct symbol *port)
{
    const char *mode = port->way == PORT_IN ? "in" : port->way == PORT_OUT ? "out" : "inout";
    const int width = bits_of_symbol(port);
    if (width == 1 && !length_of(port->declared.range))
        return text_of("%s std_logic%s", mode, port->way == PORT_IN ? " := '0'" : "");
    if (!width || rests_on_a_parameter(port->declared.range, 0))
        return text_of("%s std_logic_vector", mode);
    return text_of("%s std_logic_vector(%d downto 0)%s", mode, width - 1,
                   port->way == PORT_IN ? " := (others => '0')" : "");
}

struct interface {
    texts declarations, links;
};

static void add_formal(struct interface *interface, const char *name, const char *type)
{
    name = users_name(name);
    if (!type || !is_vhdl_name(name))
        return;
    APPEND(interface->declarations, text_of("%s : %s", name, type));
    APPEND(interface->links, text_of("%s => %s", name, name));
}

static const char *clause(const char *start, texts items, const char *between, const char *end)
{
    return items.count ? text_of(" %s (%s)%s", start, joined(items, between), end) : "";
}

// A parameter's default is left to the module unless the instance names it, as it may rest on
// others.
static bool is_set_at(const struct token *instance, const char *parameter)
{
    struct token *map = (struct token *)instance + 1;
    map = is(map, "(") ? step_over(map) : map;
    const struct span settings = is(map, "generic") ? within(map + 2) : (struct span){0};
    EACH_TOKEN(token, settings)
    if (is_name(token, parameter) && is(token + 1, "=>"))
        return true;
    return length_of(settings) && !is(settings.first + 1, "=>");
}

static struct interface generics_of(const struct unit *module, const struct token *instance)
{
    struct interface generics = {0};
    EACH (each, module->declarators) {
        const struct symbol *symbol = each->symbol;
        if (symbol->kind != PARAMETER || symbol->scope != module->scope)
            continue;
        if (instance ? !rests_on_a_parameter(each->value, 0) || is_set_at(instance, symbol->name)
                     : !is_in_list(symbol->name, "FIRST_SLOT INPUT_MHZ"))
            add_formal(&generics, symbol->name, generic_type(symbol, !instance));
    }
    return generics;
}

static struct interface ports_of(const struct unit *module)
{
    struct interface ports = {0};
    EACH (name, module->ports) {
        const struct symbol *port = look_up(&module->scope->symbols, (*name)->text);
        if (port)
            add_formal(&ports, port->name, port_type(port));
    }
    return ports;
}

static const char *header_of(struct interface generics, struct interface ports)
{
    return text_of("%s%s", clause("generic", generics.declarations, "; ", ";"),
                   clause("port", ports.declarations, "; ", ";"));
}

const char *declare_primitive(const struct unit *primitive)
{
    return text_of("component %s%s end component;\n", primitive->name,
                   header_of(generics_of(primitive, NULL), ports_of(primitive)));
}

// A core's ports are those of its stand-in.
static const struct unit *shell_of_core(const struct request *request,
                                        const struct project *project, const char *core,
                                        const struct token *name)
{
    struct request quiet = *request;
    quiet.clk_mhz = "";
    parts list = {0};
    APPEND(list, (struct part){.module = core, .place = line_of(name->place)});
    return module_in(make_stand_ins(&quiet, project, list, 1).verilog, project->folder, core);
}

const char *declare_entity(const struct request *request, const struct vhdl *vhdl,
                           const struct hierarchy *hierarchy, const struct token *name)
{
    const struct project *project = vhdl->library->project;
    const char *spelt = module_named(vhdl, name->text);
    const struct unit *module = !spelt ? find_primitive(request, name->text)
                                : has_core(project, spelt)
                                    ? shell_of_core(request, project, spelt, name)
                                    : look_up(&hierarchy->chosen, spelt);
    if (!module)
        return "";
    if (module->problem)
        refuse_in(module->stop->place, "%s", module->problem);
    const struct interface generics = generics_of(module, spelt ? name : NULL),
                           ports = ports_of(module);
    const char *header = header_of(generics, ports);
    return text_of("library ieee; use ieee.std_logic_1164.all;\n"
                   "entity %s is%s end;\n"
                   "architecture board_shell of %s is\n"
                   "component " FOREIGN_PREFIX "%s%s end component;\n"
                   "begin board_inner : " FOREIGN_PREFIX "%s%s%s; end;\n",
                   name->text, header, name->text, name->text, header, name->text,
                   clause("generic map", generics.links, ", ", ""),
                   clause("port map", ports.links, ", ", ""));
}
