// Walks down from the top. Each entity that Verilog or the board holds is synthesised with all the
// VHDL under it, once for each set of generics.
#include "import/vhdl/vhdl.h"

#include "import/vhdl/ghdl.h"

#include <string.h>

enum {
    DEEPEST = 200,
    MOST_VARIANTS = 64, // of one instance
};

// An instance of an entity, which may stand for several: one module under each test.
struct use {
    const struct instance *instance;
    const struct design_unit *entity;
    texts tests, modules;
};

struct walk {
    struct synthesis common;
    struct vhdl *vhdl;
    struct hierarchy *hierarchy;
    struct table variants; // an entity with its generics -> its module
    struct table visited;  // a module with its parameters
    units made;
    LIST_OF(struct use) uses;
    struct ghdl ghdl;
    int depth;
};

static void visit(struct walk *walk, const struct unit *module);

static struct unit *variant_of(struct walk *walk, const struct design_unit *entity, texts generics)
{
    const char *key = text_of("%s %s", entity->key, joined(generics, ";"));
    struct unit *module = look_up(&walk->variants, key);
    if (module)
        return module;
    struct synthesis synthesis = walk->common;
    synthesis.entity = entity;
    synthesis.name = entity->stub == walk->hierarchy->top && !walk->variants.count
                         ? entity->stub->name
                         : text_of("%s$%zu", entity->key, walk->variants.count);
    run_ghdl(&walk->ghdl, &synthesis, generics);
    const units modules = write_modules(&synthesis);
    put(&walk->variants, key, module = modules.at[modules.count - 1]);
    EACH (each, modules)
        visit(walk, *each);
    APPEND_ALL(walk->made, modules);
    return module;
}

static void add_use(struct walk *walk, const struct instance *instance,
                    const struct design_unit *entity)
{
    const char *module = variant_of(walk, entity, generics_from_instance(entity, instance))->name;
    size_t at = 0;
    while (at < walk->uses.count && walk->uses.at[at].instance != instance)
        at++;
    if (at == walk->uses.count)
        APPEND(walk->uses, (struct use){.instance = instance, .entity = entity});
    struct use *use = &walk->uses.at[at];
    if (has_text(use->tests, test_of_parameters(instance)))
        return;
    if (use->tests.count == MOST_VARIANTS)
        refuse_in(instance->module->place, "this instance has over %d sets of generics",
                  MOST_VARIANTS);
    APPEND(use->tests, test_of_parameters(instance));
    APPEND(use->modules, module);
}

static struct symbol *parameter_for(const struct unit *module, const struct link *link,
                                    size_t position)
{
    EACH (each, module->declarators)
        if (each->symbol->kind == PARAMETER && each->symbol->scope == module->scope &&
            (link->port ? strcmp(link->port->text, each->symbol->name) == 0 : position-- == 0))
            return each->symbol;
    return NULL;
}

// For the time of the visit, the module's parameters have the instance's values.
static void visit_instance(struct walk *walk, const struct instance *instance,
                           const struct unit *module)
{
    struct binding {
        struct symbol *parameter;
        struct span before;
    };
    LIST_OF(struct binding) bindings = {0};
    const char *key = text_of("%s %s", module->name, test_of_parameters(instance));
    if (look_up(&walk->visited, key) || walk->depth == DEEPEST)
        return;
    put(&walk->visited, key, walk);
    put(&walk->visited, module->name, walk);
    EACH (link, instance->parameters) {
        struct symbol *parameter =
            parameter_for(module, link, (size_t)(link - instance->parameters.at));
        if (parameter && length_of(link->value)) {
            APPEND(bindings, (struct binding){parameter, parameter->declared.value});
            parameter->declared.value = link->value;
        }
    }
    visit(walk, module);
    while (bindings.count--)
        bindings.at[bindings.count].parameter->declared.value = bindings.at[bindings.count].before;
}

static void visit(struct walk *walk, const struct unit *module)
{
    walk->depth++;
    EACH (instance, module->instances) {
        const struct unit *inner = look_up(&walk->hierarchy->chosen, instance->module->text);
        const struct design_unit *entity = entity_of(walk->vhdl, inner);
        if (entity)
            add_use(walk, instance, entity);
        else if (inner)
            visit_instance(walk, instance, inner);
    }
    walk->depth--;
}

static void rewrite(const struct use *use)
{
    const struct instance *instance = use->instance;
    EACH (link, instance->ports) {
        const struct formal *port =
            link->port ? find_formal(use->entity->ports, link->port->text) : NULL;
        if (port && is(link->port + 1, "("))
            link->port->text = free_name(port->name->text);
    }
    drop(instance->settings);
    const char *rest = span_text(
        (struct span){instance->name ? instance->name : instance->open, step_over(instance->open)});
    const char *text = "";
    for (size_t i = 0; i + 1 < use->tests.count; i++)
        text =
            text_of("%sif (%s) \\%s %s; else ", text, use->tests.at[i], use->modules.at[i], rest);
    replace(only(instance->module),
            text_of("%s\\%s ", text, use->modules.at[use->modules.count - 1]));
}

static void replace_stubs(struct walk *walk, struct unit *top)
{
    struct hierarchy *hierarchy = walk->hierarchy;
    units kept = {0};
    EACH (unit, hierarchy->units)
        if (!entity_of(walk->vhdl, *unit) && *unit != top)
            APPEND(kept, *unit);
    EACH (unit, walk->made)
        if (*unit != top)
            APPEND(kept, *unit);
    APPEND(kept, top);
    hierarchy->top = top;
    hierarchy->units = kept;
    hierarchy->chosen = (struct table){0};
    EACH (unit, kept) {
        reparse(*unit);
        if ((*unit)->kind == MODULE)
            put(&hierarchy->chosen, (*unit)->name, *unit);
    }
    EACH (unit, kept)
        link_instances(hierarchy, *unit);
}

// Such a module goes to Verilator as it is, so it cannot be given an entity's module.
static void refuse_if_unparsed(const struct vhdl *vhdl, const struct hierarchy *hierarchy,
                               const struct unit *unit)
{
    EACH_TOKEN(token, unit->span)
    if (unit->problem && entity_of(vhdl, look_up(&hierarchy->chosen, token->text)))
        refuse_in(unit->stop->place, "%s", unit->problem);
}

bool synthesise_vhdl(const struct request *request, struct vhdl *vhdl, struct hierarchy *hierarchy,
                     data_files *data)
{
    bool any = false;
    EACH (unit, hierarchy->units)
        any |= entity_of(vhdl, *unit) != NULL;
    if (!any)
        return false;
    EACH (unit, hierarchy->units)
        refuse_if_unparsed(vhdl, hierarchy, *unit);

    struct walk walk = {
        .common = {.request = request, .vhdl = vhdl, .hierarchy = hierarchy, .data = data},
        .vhdl = vhdl,
        .hierarchy = hierarchy,
        .ghdl = start_ghdl(request)};
    const struct design_unit *entity = entity_of(vhdl, hierarchy->top);
    struct unit *top = hierarchy->top;
    if (entity)
        top = variant_of(&walk, entity, generics_from_project(entity, vhdl->library->project));
    else
        visit(&walk, top);
    // Verilog that VHDL names only under a `generate` that is not taken.
    EACH (unit, hierarchy->units)
        if (*unit != top && !entity_of(vhdl, *unit) && !look_up(&walk.visited, (*unit)->name))
            visit(&walk, *unit);
    EACH (use, walk.uses)
        rewrite(use);
    replace_stubs(&walk, top);
    forget_other_runs(&walk.ghdl);
    return entity != NULL;
}
