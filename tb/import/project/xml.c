#include "import/project/xml.h"

#include <expat.h>
#include <string.h>

// Expat 2.9 warns about the old names.
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
#define XML_GetCurrentLineNumber XML_GetCurrentLineNumber64
#define XML_GetCurrentColumnNumber XML_GetCurrentColumnNumber64
#endif

enum {
    MOST_PIECES = 500000 // elements and bits of text; a large core has 5,000
};

struct reader {
    XML_Parser parser;
    const char *path, *advice;
    struct element *open;
    size_t pieces;
};

static struct place present_place(const struct reader *reader)
{
    return (struct place){reader->path, (int)XML_GetCurrentLineNumber(reader->parser),
                          (int)XML_GetCurrentColumnNumber(reader->parser) + 1};
}

static void count_piece(struct reader *reader)
{
    if (++reader->pieces > MOST_PIECES)
        refuse_in(present_place(reader), "over %d pieces of XML; %s", MOST_PIECES, reader->advice);
}

static const char *local_name(const char *name)
{
    const char *colon = strrchr(name, ':');
    return text_of("%s", colon ? colon + 1 : name);
}

static void start_element(void *data, const char *name, const char **attributes)
{
    struct reader *reader = data;
    count_piece(reader);
    struct element *element = arena_alloc(1, sizeof *element), *parent = reader->open;
    *element = (struct element){
        .name = local_name(name), .place = present_place(reader), .parent = parent};
    for (; *attributes; attributes += 2) {
        APPEND(element->attributes, local_name(attributes[0]));
        APPEND(element->attributes, text_of("%s", attributes[1]));
    }
    *(parent->last_child ? &parent->last_child->next : &parent->first_child) = element;
    reader->open = parent->last_child = element;
}

static void end_element(void *data, const char *name)
{
    (void)name;
    struct reader *reader = data;
    reader->open = reader->open->parent;
}

static void add_text(void *data, const char *text, int length)
{
    struct reader *reader = data;
    if (reader->open->first_child)
        return;
    count_piece(reader);
    APPEND(reader->open->pieces, text_of("%.*s", length, text));
}

static void refuse_doctype(void *data, const char *name, const char *system, const char *public,
                           int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    const struct reader *reader = data;
    refuse_in(present_place(reader),
              "a DOCTYPE, which Vivado never writes and which could pull in other files; %s",
              reader->advice);
}

static void free_parser(void *parser)
{
    XML_ParserFree(parser);
}

const struct element *parse_xml(const char *path, const char *text, const char *advice)
{
    struct element *document = arena_alloc(1, sizeof *document);
    // The text is UTF-8 by now, whatever its declaration says.
    struct reader reader = {XML_ParserCreate("UTF-8"), path, advice, document, 0};
    if (!reader.parser)
        refuse("out of memory");
    at_job_end(free_parser, reader.parser);
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, start_element, end_element);
    XML_SetCharacterDataHandler(reader.parser, add_text);
    XML_SetStartDoctypeDeclHandler(reader.parser, refuse_doctype);

    // Blank lines before the declaration are an error to Expat, and harmless.
    const char *start = text + strspn(text, " \t\n");
    if (start != text && starts_with(start, "<?xml "))
        text = text_of("%.*s<?was%s", (int)(start - text), text, start + strlen("<?xml"));

    if (XML_Parse(reader.parser, text, (int)strlen(text), true) != XML_STATUS_OK) {
        const enum XML_Error error = XML_GetErrorCode(reader.parser);
        const bool cut = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN;
        refuse_in(present_place(&reader), "broken XML: %s; %s",
                  cut ? "the file ends too soon" : XML_ErrorString(error), advice);
    }
    return document->first_child;
}

const struct element *element_after(const struct element *element)
{
    if (element->first_child)
        return element->first_child;
    while (element && !element->next)
        element = element->parent;
    return element ? element->next : NULL;
}

bool is_element(const struct element *element, const char *name)
{
    return strcmp(element->name, name) == 0;
}

const char *attribute(const struct element *element, const char *name)
{
    for (size_t i = 0; i < element->attributes.count; i += 2)
        if (strcmp(element->attributes.at[i], name) == 0)
            return element->attributes.at[i + 1];
    return "";
}

const char *text_in(const struct element *element)
{
    return joined(element->pieces, "");
}
