// An outline is a Verilog module with an entity's name, place, ports and instances, and no logic.
#include "base/cache.h"
#include "base/files.h"
#include "import/vhdl/pieces.h"
#include "import/vhdl/vhdl.h"

#include <ctype.h>

struct reading {
    const struct source_file *source;
    pieces found;
};

static void read_source(void *argument)
{
    struct reading *reading = argument;
    reading->found = read_pieces(reading->source);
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

static const char *outline_of(const struct vhdl *vhdl, const struct piece *entity)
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
    const pieces bodies = bodies_of(vhdl, entity);
    size_t count = 0;
    EACH (body, bodies) {
        content = fingerprint(text_of("%s%s", content, words_text((*body)->span)), (texts){0});
        const mentions names = instances_in(*body);
        EACH (name, names)
            fprintf(draft->out, "\\%s instance$%zu ();", instance_name(vhdl, (*name)->text),
                    count++);
    }
    // Copies that differ must have outlines that do.
    if (bodies.count)
        fprintf(draft->out, "wire content$ = 'h%s;", content);
    fputs("endmodule\n", draft->out);
    return close_draft(draft);
}

static void add_outline(struct vhdl *vhdl, struct piece *entity)
{
    const units *modules = &vhdl->library->modules;
    const size_t before = modules->count;
    add_verilog(vhdl->library, entity->source, outline_of(vhdl, entity));
    if (modules->count == before)
        return;
    struct unit *outline = modules->at[before];
    EACH_TOKEN(token, outline->span)
    token->place.column = 0;
    entity->outline = outline;
    put(&vhdl->outlined, place_text(place_of(outline)), entity);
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

struct vhdl *outline_vhdl(struct library *library)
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
    EACH (piece, vhdl->all)
        if ((*piece)->kind == ENTITY)
            add_name(vhdl, free_name((*piece)->name->text));
    EACH (module, library->modules)
        add_name(vhdl, (*module)->name);
    EACH (piece, vhdl->all)
        if ((*piece)->kind == ENTITY)
            add_outline(vhdl, *piece);
    EACH (module, library->modules)
        respell_instances(vhdl, *module);
    return vhdl;
}
