// The files that hold an IP core's settings. An .xci is XML up to Vivado 2022.1, and JSON after it.
#include "import/vivado/vivado.h"

#include "formats/encoding/archive.h"
#include "formats/encoding/source.h"
#include "formats/encoding/users_text.h"
#include "import/project/paths.h"
#include "import/project/xml.h"

#include <fnmatch.h>
#include <jansson.h>
#include <string.h>

#define ADVICE "copy it again from the Vivado project"

static void add_xml_settings(struct core *core, const struct element *root, const char *prefix)
{
    for (const struct element *each = root; each; each = element_after(each)) {
        const char *id = attribute(each, "referenceId");
        if (is_element(each, "configurableElementValue") && starts_with(id, prefix))
            APPEND(core->settings, {id + strlen(prefix), text_in(each), each->place});
    }
}

static void read_xml(struct core *core, const char *text)
{
    const struct element *root = parse_xml(core->place.path, text, ADVICE);
    for (const struct element *each = root; each; each = element_after(each)) {
        if (is_element(each, "componentRef"))
            core->kind = attribute(each, "name");
        else if (is_element(each, "instanceName") && each->pieces.count)
            core->name = text_in(each);
    }
    add_xml_settings(core, root, "PARAM_VALUE.");
    add_xml_settings(core, root, "MODELPARAM_VALUE.");
}

// Jansson keeps the order of keys, but not their places; so each is looked for after the last.
struct cursor {
    const char *at;
    struct place place;
};

static struct place place_of_key(struct cursor *cursor, const char *key)
{
    const char *found = strstr(cursor->at, text_of("\"%s\"", key));
    if (!found) {
        cursor->at = "";
        return whole_file(cursor->place.path);
    }
    for (; cursor->at < found; cursor->at++)
        cursor->place.line += *cursor->at == '\n';
    return cursor->place;
}

static const char *json_text(const json_t *value)
{
    if (json_is_boolean(value))
        return json_is_true(value) ? "true" : "false";
    if (json_is_number(value))
        return text_of("%.15g", json_number_value(value));
    return json_is_string(value) ? json_string_value(value) : "";
}

// Each is "NAME": [ { "value": "TEXT", ... } ].
static void add_json_settings(struct core *core, const char *text, json_t *parameters,
                              const char *group)
{
    struct cursor cursor = {text, {core->place.path, 1, 0}};
    place_of_key(&cursor, group);
    const char *name;
    json_t *entry;
    json_object_foreach (json_object_get(parameters, group), name, entry) {
        const json_t *value = json_object_get(json_array_get(entry, 0), "value");
        const struct place place = place_of_key(&cursor, name);
        if (!value)
            refuse_in(place, "%.60s has no value; " ADVICE, name);
        APPEND(core->settings, {name, json_text(value), place});
    }
}

static void release_json(void *root)
{
    json_decref(root);
}

static void read_json(struct core *core, const char *text)
{
    json_error_t error;
    json_t *root = json_loads(text, 0, &error);
    if (!root)
        refuse_in(((struct place){core->place.path, error.line, error.column}),
                  "broken JSON: %s; " ADVICE, error.text);
    at_job_end(release_json, root);

    const json_t *instance = json_object_get(root, "ip_inst");
    const char *name = json_text(json_object_get(instance, "xci_name"));
    core->name = *name ? name : core->name;
    char *kind = arena_alloc(UINT8_MAX + 1, 1); // in VENDOR:LIBRARY:KIND:VERSION
    sscanf(json_text(json_object_get(instance, "component_reference")), "%*[^:]:%*[^:]:%255[^:]",
           kind);
    core->kind = kind;
    json_t *parameters = json_object_get(instance, "parameters");
    add_json_settings(core, text, parameters, "component_parameters");
    add_json_settings(core, text, parameters, "model_parameters");
}

static const char *text_of_core(const char *path)
{
    if (!has_extension(path, "xcix"))
        return read_users_text(path);
    return decode_listing(unzip_member(read_file(path, LARGEST_FILE), "xci", LARGEST_FILE)).start;
}

static void read_settings(void *argument)
{
    struct core *core = argument;
    const char *text = text_of_core(core->place.path);
    const char first = text[strspn(text, " \t\n")];
    if (first == '{')
        read_json(core, text);
    else if (first)
        read_xml(core, text);
    if (!*core->kind)
        refuse("%s names no IP core; " ADVICE, core->place.path);
}

bool is_core_file(const char *path)
{
    return has_any_extension(path, "xci xcix xco bd");
}

struct core block_design(const char *name, struct place place)
{
    return (struct core){
        .name = name,
        .kind = "",
        .place = place,
        .problem = text_of("%s: %s is a block design, which cannot be simulated; connect its parts "
                           "in a Verilog module of that name, and remove this file",
                           place_text(place), name),
    };
}

struct core read_core(const char *path)
{
    if (has_extension(path, "bd"))
        return block_design(stem_of(path), whole_file(path));
    struct core core = {.name = stem_of(path), .kind = "", .place = whole_file(path)};
    if (has_extension(path, "xco"))
        core.problem = text_of("%s is a core of ISE, which is not read; upgrade it in Vivado, and "
                               "put its .xci in this file's place",
                               path);
    else
        core.problem = try_step(read_settings, &core);
    return core;
}

// Vivado writes a core's sources beside its .xci, in a folder that has the core's name.
bool belongs_to_core(const char *path, const char *folder, const char *core)
{
    static const char *const kinds[] = {"hdl/*",  "sim/*", "synth/*",    "simulation/*",
                                        "misc/*", "ip/*",  "ipshared/*", "*_v[0-9]*_[0-9]*/*"};
    const char *within = path_within(folder, path);
    if (within == path || strstr(within, "_wrapper.")) // a block design's wrapper is the user's
        return false;
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (fnmatch(kinds[i], within, 0) == 0)
            return true;
    return starts_with(within, core);
}
