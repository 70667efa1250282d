// A stub is a Verilog module with an entity's name, place, ports and instances, and no logic.
#include "base/cache.h"
#include "import/vhdl/design_units.h"
#include "import/vhdl/vhdl.h"

#include <ctype.h>

struct reading {
    const struct source_file *source;
    design_units found;
};

static void read_source(void *argument)
{
    struct reading *reading = argument;
    reading->found = read_design_units(reading->source);
}

static void add_name(struct vhdl *vhdl, const char *name)
{
    const char *key = lower_case(users_name(name));
    if (!look_up(&vhdl->names, key))
        put(&vhdl->names, key, text_of("%s", name));
}

// Xilinx's primitives are in capitals, and any other such module is missing in either spelling.
static const char *instance_name(const struct vhdl *vhdl, const char *name)
{
    if (module_named(vhdl, name))
        return module_named(vhdl, name);
    char *capitals = text_of("%s", name);
    for (char *at = capitals; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return capitals;
}

static const char *stub_of(const struct vhdl *vhdl, const struct design_unit *entity)
{
    struct draft *draft = open_draft();
    for (int line = 1; line < entity->name->place.line; line++)
        fputc('\n', draft->out);
    texts ports = {0};
    EACH (port, entity->ports)
        APPEND(ports, text_of("input \\%s ", port->name->text));
    fprintf(draft->out, "module \\%s (%s);", (const char *)look_up(&vhdl->names, entity->key),
            joined(ports, ","));

    const char *content = lower_case(words_text(entity->span));
    const design_units bodies = bodies_of(vhdl, entity);
    size_t count = 0;
    EACH (body, bodies) {
        content = fingerprint(text_of("%s%s", content, words_text((*body)->span)), (texts){0});
        const name_tokens names = instances_in(*body);
        EACH (name, names)
            fprintf(draft->out, "\\%s instance$%zu ();", instance_name(vhdl, (*name)->text),
                    count++);
    }
    // Copies that differ must have stubs that do.
    if (bodies.count)
        fprintf(draft->out, "wire content$ = 'h%s;", content);
    fputs("endmodule\n", draft->out);
    return close_draft(draft);
}

static void add_stub(struct vhdl *vhdl, struct design_unit *entity)
{
    const units *modules = &vhdl->library->modules;
    const size_t before = modules->count;
    add_verilog(vhdl->library, entity->source, stub_of(vhdl, entity));
    if (modules->count == before)
        return;
    struct unit *stub = modules->at[before];
    EACH_TOKEN(token, stub->span)
    token->place.column = 0;
    entity->stub = stub;
    put(&vhdl->stubs, place_text(place_of(stub)), entity);
}

// Verilog may spell an entity's name in any case.
static void respell_instances(const struct vhdl *vhdl, const struct unit *module)
{
    EACH (instance, module->instances) {
        const char *name = module_named(vhdl, instance->module->text);
        const units copies = name ? copies_of(vhdl->library, name) : (units){0};
        if (copies.count && entity_of(vhdl, copies.at[0]))
            instance->module->text = name;
    }
}

struct vhdl *add_vhdl_stubs(struct library *library)
{
    struct vhdl *vhdl = arena_alloc(1, sizeof *vhdl);
    vhdl->library = library;
    EACH (source, library->project->sources) {
        struct reading reading = {.source = source};
        const char *problem = source->language == VHDL ? try_step(read_source, &reading) : NULL;
        if (problem)
            APPEND(library->unread, problem);
        APPEND_ALL(vhdl->all, reading.found);
    }
    if (!vhdl->all.count)
        return vhdl;

    EACH (core, library->project->cores)
        add_name(vhdl, core->name);
    EACH (unit, vhdl->all)
        if ((*unit)->kind == ENTITY)
            add_name(vhdl, free_name((*unit)->name->text));
    EACH (module, library->modules)
        add_name(vhdl, (*module)->name);
    EACH (unit, vhdl->all)
        if ((*unit)->kind == ENTITY)
            add_stub(vhdl, *unit);
    EACH (module, library->modules)
        respell_instances(vhdl, *module);
    return vhdl;
}
