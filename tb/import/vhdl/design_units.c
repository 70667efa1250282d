#include "import/vhdl/design_units.h"

#include "formats/encoding/users_text.h"

#include <string.h>

static struct token *statement_before(struct token *token)
{
    for (token--; token[-1].kind != END_OF_TEXT && !is(token - 1, ";");)
        token--;
    return token;
}

static struct token *start_of_clauses(struct token *head)
{
    while (is(head - 1, ";")) {
        struct token *clause = statement_before(head);
        if (!is_among(clause, "library use") &&
            !(is_name(clause, "context") && is(clause + 2, ".")))
            break;
        head = clause;
    }
    return head;
}

// Gives the design unit that starts with this keyword, or NULL.
static struct design_unit *unit_at(struct token *token, const struct design_unit *last)
{
    struct design_unit unit = {.kind = DECLARATIONS, .name = token + 1};
    const struct token *key = token + 1;
    if (is(token, "entity") && is(token + 2, "is")) {
        unit.kind = ENTITY;
    } else if (is(token, "architecture") && is(token + 2, "of")) {
        unit.kind = ARCHITECTURE;
        key = token + 3;
    } else if (is(token, "package") && is(token + 1, "body") && is(token + 3, "is")) {
        unit.kind = PACKAGE_BODY;
        key = unit.name = token + 2;
    } else if (!(is(token, "configuration") && is(token + 2, "of")) &&
               !((is(token, "package") || is_name(token, "context")) && is(token + 2, "is"))) {
        return NULL;
    }
    unit.span.first = start_of_clauses(token);
    const bool is_nested = is(token, "package") && last && last->kind == ARCHITECTURE &&
                           !is(statement_before(unit.span.first), "end");
    if (key->kind != NAME || is_nested)
        return NULL;
    unit.key = lower_case(key->text);
    return arena_copy(&unit, sizeof unit);
}

static void add_formals(formals *list, struct span declaration)
{
    struct token *colon = find_outside(declaration, ":"), *sign = find_outside(declaration, ":=");
    const struct span type = {colon + 1 + is_among(colon + 1, "in out inout buffer"), sign};
    const struct span value = {sign < declaration.end ? sign + 1 : sign, declaration.end};
    for (struct token *name = declaration.first; name < colon && colon < sign; name++)
        if (name->kind == NAME)
            APPEND(*list, (struct formal){name, declaration, type, value});
}

static formals read_formals(struct token *open)
{
    formals list = {0};
    const spans declarations = split(within(open), ";");
    EACH (declaration, declarations)
        add_formals(&list, *declaration);
    return list;
}

static formals read_clause(struct span header, const char *keyword)
{
    struct token *clause = find_outside(header, keyword);
    return clause < header.end && is(clause + 1, "(") ? read_formals(clause + 1) : (formals){0};
}

formals ports_in(struct span header)
{
    return read_clause(header, "port");
}

static void read_interface(struct design_unit *entity)
{
    const struct span header = {entity->name, entity->span.end};
    entity->generics = read_clause(header, "generic");
    entity->ports = ports_in(header);
}

design_units read_design_units(const struct source_file *source)
{
    const struct span text = lex_vhdl(read_users_text(source->path), source->path);
    design_units found = {0};
    struct design_unit *last = NULL;
    EACH_TOKEN(token, text)
    {
        struct design_unit *unit = token->kind == OPERATOR ? NULL : unit_at(token, last);
        if (!unit)
            continue;
        if (last)
            last->span.end = unit->span.first;
        else
            unit->span.first = text.first; // a mistake in the first clauses is this unit's
        unit->source = source;
        unit->span.end = text.end;
        APPEND(found, last = unit);
    }
    EACH (unit, found)
        if ((*unit)->kind == ENTITY)
            read_interface(*unit);
    return found;
}

static bool has_own_head(const struct vhdl *vhdl, const struct design_unit *body,
                         enum design_unit_kind kind)
{
    EACH (each, vhdl->all)
        if ((*each)->source == body->source && (*each)->kind == kind &&
            strcmp((*each)->key, body->key) == 0)
            return true;
    return false;
}

// Those in the head's own file come last, as the last architecture is the one that counts.
design_units bodies_of(const struct vhdl *vhdl, const struct design_unit *head)
{
    design_units own = {0}, found = {0};
    texts names = {0};
    for (int pass = 0; pass < 2; pass++) {
        EACH (each, vhdl->all) {
            struct design_unit *body = *each;
            if (body->kind != (head->kind == ENTITY ? ARCHITECTURE : PACKAGE_BODY) ||
                strcmp(body->key, head->key) != 0 || has_text(names, lower_case(body->name->text)))
                continue;
            if (body->source == head->source)
                APPEND(own, body);
            else if (pass && !has_own_head(vhdl, body, head->kind))
                APPEND(found, body);
            else
                continue;
            APPEND(names, lower_case(body->name->text));
        }
    }
    APPEND_ALL(found, own);
    return found;
}

// It is the first that no subprogram has.
struct token *start_of_statements(struct token *token)
{
    for (int open = 0; token->kind != END_OF_TEXT; token = step_over(token)) {
        if (is_among(token, "function procedure") && !is_among(token - 1, "end :"))
            open += is(up_to(token, "is ;").end, "is");
        if (is(token, "begin") && !open--)
            break;
    }
    return token;
}

formals signals_of(const struct design_unit *architecture)
{
    formals signals = {0};
    const struct token *begin = start_of_statements(architecture->name);
    for (struct token *token = architecture->name; token < begin; token = step_over(token))
        if (is(token, "signal") && !is(token - 1, ":"))
            add_formals(&signals, up_to(token, ";"));
    return signals;
}

void read_first(struct token *name, struct span type)
{
    put_after(start_of_statements(name),
              text_of("process (%s) variable board_copy : %s; begin board_copy := %s; end process;",
                      name->text, words_text(type), name->text));
}

name_tokens instances_in(const struct design_unit *unit)
{
    name_tokens names = {0};
    EACH_TOKEN(token, unit->span)
    {
        struct token *name = token + 1 + is_among(token + 1, "component entity");
        while (is(name + 1, ".") && name[2].kind == NAME)
            name += 2;
        const bool is_mapped = is_among(name + 1, "generic port") && is(name + 2, "map");
        if (is_among(token, ": use") && name->kind == NAME &&
            (is_mapped || is(token + 1, "entity")))
            APPEND(names, name);
    }
    return names;
}

struct design_unit *entity_of(const struct vhdl *vhdl, const struct unit *module)
{
    struct design_unit *entity =
        module ? look_up(&vhdl->stubs, place_text(place_of(module))) : NULL;
    return entity && entity->stub == module ? entity : NULL;
}

const char *module_named(const struct vhdl *vhdl, const char *name)
{
    if (copies_of(vhdl->library, free_name(name)).count)
        return free_name(name);
    return look_up(&vhdl->names, lower_case(name));
}

const struct formal *find_formal(formals list, const char *name)
{
    EACH (formal, list)
        if (is_name(formal->name, name))
            return formal;
    return NULL;
}

struct token *token_at(design_units all, struct place place)
{
    EACH (unit, all) {
        EACH_TOKEN(token, (*unit)->span)
        {
            if (token->place.path == place.path && token->place.line == place.line &&
                token->place.column == place.column)
                return token;
        }
    }
    return NULL;
}
