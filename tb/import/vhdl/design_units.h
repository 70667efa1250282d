// A VHDL file cut into its design units. Only their heads are parsed, so a mistake in one harms no
// other.
#ifndef IMPORT_VHDL_DESIGN_UNITS_H
#define IMPORT_VHDL_DESIGN_UNITS_H

#include "base/table.h"
#include "import/modules/library.h"
#include "import/vhdl/lexer.h"

enum design_unit_kind {
    ENTITY,
    ARCHITECTURE,
    DECLARATIONS, // a package, a context or a configuration
    PACKAGE_BODY,
};

// A generic, a port or a signal.
struct formal {
    struct token *name;
    struct span declaration; // which it may share with others
    struct span type, value;
};
typedef LIST_OF(struct formal) formals;

struct design_unit {
    enum design_unit_kind kind;
    const struct source_file *source;
    struct span span;        // with the clauses before it
    struct token *name;      // of an architecture, its own
    const char *key;         // in lower case; of an architecture, its entity's
    formals generics, ports; // of an entity
    const struct unit *stub;
};
typedef LIST_OF(struct design_unit *) design_units;

struct vhdl {
    struct library *library;
    design_units all;   // the likelier first
    struct table stubs; // a stub's place -> its entity
    struct table names; // in lower case -> as the library spells that module
};

design_units read_design_units(const struct source_file *source);

// The entity's architectures, or the package's body.
design_units bodies_of(const struct vhdl *vhdl, const struct design_unit *head);

// The `begin` of the architecture that has the token among its declarations.
struct token *start_of_statements(struct token *token);

formals ports_in(struct span header); // of an entity or a component
formals signals_of(const struct design_unit *architecture);

// Edits in a process that reads the signal, before all others. `name` is in its declaration.
void read_first(struct token *name, struct span type);

// The names of the components and entities that it instantiates.
typedef LIST_OF(struct token *) name_tokens;
name_tokens instances_in(const struct design_unit *unit);

// The entity that a module of the library is the stub of, or NULL.
struct design_unit *entity_of(const struct vhdl *vhdl, const struct unit *module);

// How the library or the project spells the module that VHDL means by this name; or NULL.
const char *module_named(const struct vhdl *vhdl, const char *name);

const struct formal *find_formal(formals list, const char *name);

struct token *token_at(design_units all, struct place place); // or NULL

#endif
