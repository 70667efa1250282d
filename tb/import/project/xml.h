// An XML document as a tree. Names lose their namespace prefix. A document with a DOCTYPE is
// refused, so no entity is ever expanded and no other file is read.
#ifndef IMPORT_PROJECT_XML_H
#define IMPORT_PROJECT_XML_H

#include "base/errors.h"

struct element {
    const char *name;
    struct place place;
    texts attributes; // name, value, name, ...
    texts pieces;     // of its text before any child
    struct element *parent, *first_child, *last_child, *next;
};

// NOLINTBEGIN(bugprone-macro-parentheses): `child` is a name that is being declared
#define EACH_CHILD(child, parent) \
    for (const struct element *child = (parent)->first_child; child; (child) = (child)->next)
// NOLINTEND(bugprone-macro-parentheses)

// Gives the root. `advice` ends the line that a broken document is refused with.
const struct element *parse_xml(const char *path, const char *text, const char *advice);

// The next in the order of the document, or NULL.
const struct element *element_after(const struct element *element);

bool is_element(const struct element *element, const char *name);
const char *attribute(const struct element *element, const char *name); // "" if it has none
const char *text_in(const struct element *element);

#endif
