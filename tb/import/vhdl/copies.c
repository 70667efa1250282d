// What GHDL is given: the design units that an entity needs, fixed where Vivado takes what GHDL
// does not. A copy has the lines of its original.
#include "base/files.h"
#include "import/project/paths.h"
#include "import/vhdl/foreign.h"
#include "import/vhdl/ghdl.h"
#include "import/vhdl/ghdl_bugs.h"

#include <string.h>

struct gathering {
    struct ghdl *ghdl;
    const struct synthesis *synthesis;
    const struct fallbacks *fallbacks;
    design_units units;
    texts met;        // names of entities and packages
    texts declared;   // names of what is foreign
    texts shells;     // entities around what is foreign
    texts primitives; // their components
};

static void gather(struct gathering *gathering, const struct design_unit *head);

static int rank_of(const struct project *project, const struct design_unit *package,
                   const struct design_unit *user)
{
    const char *path = package->source->path;
    return is_preferred(project, path) << 12 | !package->source->spare << 11 |
           (package->source == user->source) << 10 | shared_folders(path, user->source->path);
}

static const struct design_unit *find_package(struct gathering *gathering, const char *key,
                                              const struct design_unit *user)
{
    const struct vhdl *vhdl = gathering->synthesis->vhdl;
    const struct project *project = vhdl->library->project;
    design_units copies = {0};
    const struct design_unit *best = NULL;
    EACH (each, vhdl->all) {
        if ((*each)->kind != DECLARATIONS || strcmp((*each)->key, key) != 0)
            continue;
        APPEND(copies, *each);
        if (!best || rank_of(project, *each, user) > rank_of(project, best, user))
            best = *each;
    }
    EACH (copy, copies) {
        const char *path = best->source->path, *other = (*copy)->source->path;
        if (has_text(gathering->ghdl->noted, key) || is_preferred(project, path) ||
            (*copy)->source->spare != best->source->spare ||
            strcasecmp(words_text((*copy)->span), words_text(best->span)) == 0)
            continue;
        APPEND(gathering->ghdl->noted, key);
        note_in(line_of(best->name->place),
                "took this copy of package %s, not %s; to take that, add %s", best->name->text,
                path_within(project->folder, other), use_instead(project, other, path));
    }
    return best;
}

// GHDL leaves such a port unconnected when it binds a component, but not in a black box.
static bool has_inout(const struct design_unit *entity)
{
    EACH (port, entity->ports)
        if (is(port->type.first - 1, "inout"))
            return true;
    return false;
}

static void gather_instance(struct gathering *gathering, const struct token *name)
{
    const struct synthesis *synthesis = gathering->synthesis;
    const char *key = lower_case(name->text), *spelt = module_named(synthesis->vhdl, name->text);
    const struct design_unit *entity =
        spelt ? entity_of(synthesis->vhdl, look_up(&synthesis->hierarchy->chosen, spelt)) : NULL;
    const bool as_entity = is(name - 3, "entity");
    if (entity &&
        (as_entity || !(has_inout(entity) || has_text(gathering->fallbacks->black_boxes, key))))
        gather(gathering, entity);
    const char *foreign = text_of("%s %d", key, as_entity);
    if (entity || has_text(gathering->declared, foreign))
        return;
    APPEND(gathering->declared, foreign);
    const struct unit *primitive = find_primitive(synthesis->request, key);
    if (as_entity)
        APPEND(gathering->shells,
               declare_entity(synthesis->request, synthesis->vhdl, synthesis->hierarchy, name));
    else if (primitive)
        APPEND(gathering->primitives, declare_primitive(primitive));
}

static void gather_unit(struct gathering *gathering, const struct design_unit *unit)
{
    APPEND(gathering->units, (struct design_unit *)unit);
    EACH_TOKEN(token, unit->span)
    {
        if (token->kind == FLAW)
            refuse_in(line_of(token->place), "%s", token->text);
        if (token->kind != NAME || !is(token - 1, ".") || is(token - 3, ".") ||
            is_name_among(token - 2, "ieee std") ||
            has_text(gathering->met, lower_case(token->text)))
            continue;
        const struct design_unit *package = find_package(gathering, lower_case(token->text), unit);
        if (package)
            gather(gathering, package);
    }
    const name_tokens names = instances_in(unit);
    EACH (name, names)
        gather_instance(gathering, *name);
}

static void gather(struct gathering *gathering, const struct design_unit *head)
{
    if (has_text(gathering->met, head->key))
        return;
    APPEND(gathering->met, head->key);
    gather_unit(gathering, head);
    const design_units bodies = bodies_of(gathering->synthesis->vhdl, head);
    EACH (body, bodies)
        gather_unit(gathering, *body);
}

static const struct design_unit *head_of(design_units list, const struct design_unit *architecture)
{
    struct design_unit *const *head = list.at;
    while ((*head)->kind != ENTITY || strcmp((*head)->key, architecture->key) != 0)
        head++;
    return *head;
}

static void print_copies(const struct vhdl *vhdl, struct copies *copies)
{
    for (size_t i = copies->units.count; i-- > 0;)
        add_text_once(&copies->paths, copies->units.at[i]->source->path);
    EACH (path, copies->paths) {
        spans list = {0};
        EACH (unit, vhdl->all)
            if ((*unit)->source->path == *path && CONTAINS(copies->units, *unit))
                APPEND(list, (*unit)->span);
        APPEND(copies->files,
               (struct data_file){text_of("%td.vhd", path - copies->paths.at), print_words(list)});
    }
}

// Only the packages that the copies name, as GHDL reads all that it is given.
static const char *our_text(const struct gathering *gathering, data_files files)
{
    static const char *const PACKAGES[] = {"board_bits", "std_logic_arith", "std_logic_unsigned",
                                           "std_logic_signed", "numeric_std"};
    texts parts = gathering->shells;
    for (size_t i = 0; i < COUNT_OF(PACKAGES); i++) {
        bool is_named = i == 0;
        EACH (file, files)
            is_named |= strcasestr(file->text, text_of("work.%s", PACKAGES[i])) != NULL;
        if (is_named)
            APPEND(parts, own_package(gathering->synthesis->request, PACKAGES[i]));
    }
    return text_of("library ieee; use ieee.std_logic_1164.all;\npackage vcomponents is\n%send;\n%s",
                   joined(gathering->primitives, ""), joined(parts, ""));
}

struct copies make_copies(struct ghdl *ghdl, const struct synthesis *synthesis, texts generics,
                          const struct fallbacks *fallbacks)
{
    struct gathering gathering = {ghdl, synthesis, fallbacks, .units = {0}};
    gather(&gathering, synthesis->entity);
    struct copies copies = {.top = synthesis->entity->name->text, .units = gathering.units};
    data_files read = {0};
    EACH (unit, copies.units) {
        EACH_TOKEN(token, (*unit)->span)
        token->edit = NULL;
        fix_libraries(*unit, fallbacks);
        fix_files(synthesis->vhdl->library->project, *unit, &read);
        if (fallbacks->copies_slices)
            fix_slices(*unit);
        if ((*unit)->kind != ARCHITECTURE)
            continue;
        wrap_processes_in_case(*unit, fallbacks);
        add_readers(*unit, fallbacks->latches);
        if (fallbacks->suspects.count)
            add_probes(head_of(copies.units, *unit), *unit, fallbacks->suspects);
    }
    EACH (repair, fallbacks->repairs)
        repair->make(repair->token);
    convert_ranges(&fallbacks->ranges, copies.units);
    set_generics(synthesis->entity, generics);
    print_copies(synthesis->vhdl, &copies);
    APPEND(copies.files, (struct data_file){"board.vhd", our_text(&gathering, copies.files)});
    APPEND_ALL(copies.files, read);
    return copies;
}
