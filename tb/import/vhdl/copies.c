#include "import/vhdl/copies.h"

#include "base/files.h"
#include "import/project/paths.h"
#include "import/vhdl/foreign.h"
#include "import/vhdl/generics.h"
#include "import/vhdl/ghdl_bugs.h"

#include <string.h>

struct gathering {
    struct ghdl *ghdl;
    const struct synthesis *synthesis;
    const struct remedies *remedies;
    pieces pieces;
    texts met;        // names of entities and packages
    texts declared;   // names of what is foreign
    texts shells;     // entities around what is foreign
    texts primitives; // their components
};

static void gather(struct gathering *gathering, const struct piece *head);

static int rank_of(const struct project *project, const struct piece *package,
                   const struct piece *user)
{
    const char *path = package->source->path;
    return is_preferred(project, path) << 12 | !package->source->spare << 11 |
           (package->source == user->source) << 10 | shared_folders(path, user->source->path);
}

static const struct piece *find_package(struct gathering *gathering, const char *key,
                                        const struct piece *user)
{
    const struct vhdl *vhdl = gathering->synthesis->vhdl;
    const struct project *project = vhdl->library->project;
    pieces copies = {0};
    const struct piece *best = NULL;
    EACH (each, vhdl->all) {
        if ((*each)->kind != DECLARATIONS || strcmp((*each)->key, key) != 0)
            continue;
        APPEND(copies, *each);
        if (!best || rank_of(project, *each, user) > rank_of(project, best, user))
            best = *each;
    }
    EACH (rival, copies) {
        const char *path = best->source->path, *other = (*rival)->source->path;
        if (has_text(gathering->ghdl->noted, key) || is_preferred(project, path) ||
            (*rival)->source->spare != best->source->spare ||
            strcasecmp(words_text((*rival)->span), words_text(best->span)) == 0)
            continue;
        APPEND(gathering->ghdl->noted, key);
        note_in(line_of(best->name->place),
                "took this copy of package %s, not %s; to take that, add %s", best->name->text,
                path_within(project->folder, other), use_instead(project, other, path));
    }
    return best;
}

// GHDL leaves such a port unconnected when it binds a component, but not in a black box.
static bool has_inout(const struct piece *entity)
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
    const struct piece *entity =
        spelt ? entity_of(synthesis->vhdl, look_up(&synthesis->hierarchy->chosen, spelt)) : NULL;
    const bool as_entity = is(name - 3, "entity");
    if (entity && (as_entity || !(has_inout(entity) || has_text(gathering->remedies->apart, key))))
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

static void gather_piece(struct gathering *gathering, const struct piece *piece)
{
    APPEND(gathering->pieces, (struct piece *)piece);
    EACH_TOKEN(token, piece->span)
    {
        if (token->kind == FLAW)
            refuse_in(line_of(token->place), "%s", token->text);
        if (token->kind != NAME || !is(token - 1, ".") || is(token - 3, ".") ||
            is_name_among(token - 2, "ieee std") ||
            has_text(gathering->met, lower_case(token->text)))
            continue;
        const struct piece *package = find_package(gathering, lower_case(token->text), piece);
        if (package)
            gather(gathering, package);
    }
    const mentions names = instances_in(piece);
    EACH (name, names)
        gather_instance(gathering, *name);
}

static void gather(struct gathering *gathering, const struct piece *head)
{
    if (has_text(gathering->met, head->key))
        return;
    APPEND(gathering->met, head->key);
    gather_piece(gathering, head);
    const pieces bodies = bodies_of(gathering->synthesis->vhdl, head);
    EACH (body, bodies)
        gather_piece(gathering, *body);
}

static const struct piece *head_of(pieces list, const struct piece *architecture)
{
    struct piece *const *head = list.at;
    while ((*head)->kind != ENTITY || strcmp((*head)->key, architecture->key) != 0)
        head++;
    return *head;
}

static void print_copies(const struct vhdl *vhdl, struct copies *copies)
{
    for (size_t i = copies->pieces.count; i-- > 0;)
        add_text_once(&copies->paths, copies->pieces.at[i]->source->path);
    EACH (path, copies->paths) {
        spans list = {0};
        EACH (piece, vhdl->all)
            if ((*piece)->source->path == *path && CONTAINS(copies->pieces, *piece))
                APPEND(list, (*piece)->span);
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
                          const struct remedies *remedies)
{
    struct gathering gathering = {ghdl, synthesis, remedies, .pieces = {0}};
    gather(&gathering, synthesis->entity);
    struct copies copies = {.top = synthesis->entity->name->text, .pieces = gathering.pieces};
    data_files read = {0};
    EACH (piece, copies.pieces) {
        EACH_TOKEN(token, (*piece)->span)
        token->edit = NULL;
        mend_libraries(*piece, remedies);
        mend_files(synthesis->vhdl->library->project, *piece, &read);
        if (remedies->copies_slices)
            mend_slices(*piece);
        if ((*piece)->kind != ARCHITECTURE)
            continue;
        shield_processes(*piece, remedies);
        add_readers(*piece, remedies->latches);
        if (remedies->suspects.count)
            add_probes(head_of(copies.pieces, *piece), *piece, remedies->suspects);
    }
    EACH (repair, remedies->repairs)
        repair->make(repair->token);
    convert_ranges(&remedies->ranges, copies.pieces);
    set_generics(synthesis->entity, generics);
    print_copies(synthesis->vhdl, &copies);
    APPEND(copies.files, (struct data_file){"board.vhd", our_text(&gathering, copies.files)});
    APPEND_ALL(copies.files, read);
    return copies;
}
