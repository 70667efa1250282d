// Vivado's project file.
#include "import/vivado/vivado.h"

#include "formats/encoding/users_text.h"
#include "import/project/xml.h"

#include <string.h>

#define ADVICE "copy the project again, or delete this file to go by the folder alone"

static bool has(const struct element *element, const char *name, const char *value)
{
    return strcmp(attribute(element, name), value) == 0;
}

// The value of <Option Name="name" Val="...">, or of an <Attr>, in that element; or "".
static const char *value_in(const struct element *holder, const char *name)
{
    EACH_CHILD (child, holder)
        if (has(child, "Name", name))
            return attribute(child, "Val");
    return "";
}

static const struct element *child_named(const struct element *parent, const char *name)
{
    static const struct element none = {.name = ""};
    EACH_CHILD (child, parent)
        if (is_element(child, name))
            return child;
    return &none;
}

// From the project's own folder. A variable that is not known leaves a path that leads nowhere,
// and the file is then found by its name.
static const char *expanded(const char *xpr, const char *path)
{
    static const struct {
        const char *variable, *suffix;
    } folders[] = {{"$PSRCDIR", ".srcs"}, {"$PGENDIR", ".gen"}, {"$PRUNDIR", ".runs"}};
    for (size_t i = 0; i < COUNT_OF(folders); i++)
        if (starts_with(path, folders[i].variable))
            return text_of("%s%s%s", stem_of(xpr), folders[i].suffix,
                           path + strlen(folders[i].variable));
    return starts_with(path, "$PPRDIR") ? text_of(".%s", path + strlen("$PPRDIR")) : path;
}

static bool is_built(const struct element *info)
{
    bool limited = false;
    EACH_CHILD (child, info) {
        if (!has(child, "Name", "UsedIn"))
            continue;
        if (has(child, "Val", "synthesis") || has(child, "Val", "implementation"))
            return true;
        limited = true;
    }
    return !limited;
}

static void read_files(struct manifest *manifest, const struct project *project,
                       const struct element *set, bool active)
{
    EACH_CHILD (file, set) {
        if (!is_element(file, "File"))
            continue;
        const struct element *info = child_named(file, "FileInfo");
        add_listed_file(manifest, project,
                        (struct listed_file){
                            .path = expanded(manifest->path, attribute(file, "Path")),
                            .type = attribute(info, "SFType"),
                            .library = value_in(info, "Library"),
                            .constraints = has(set, "Type", "Constrs"),
                            .global = is_true(value_in(info, "IsGlobalInclude")),
                            .idle = is_true(value_in(info, "AutoDisabled")),
                            .unused = !active || !is_built(info) ||
                                      is_true(value_in(info, "UserDisabled")) ||
                                      is_true(value_in(file, "UserDisabled")),
                        });
    }
}

static void read_configuration(struct manifest *manifest, const struct element *configuration)
{
    manifest->top = value_in(configuration, "TopModule");
    EACH_CHILD (child, configuration) {
        const char *name = attribute(child, "Name"), *value = attribute(child, "Val");
        if (is_element(child, "Define") || is_element(child, "Verilog_Define"))
            APPEND(manifest->defines, *value ? text_of("%s=%s", name, value) : name);
        else if (is_element(child, "Generic") && *value)
            APPEND(manifest->parameters, text_of("%s=%s", name, value));
    }
}

// The attribute of the run that makes the bitstream: the last of those marked current. The runs of
// cores have no such mark. Without any, it is the first run's.
static const char *of_current_run(const struct element *root, const char *name)
{
    const char *value = "";
    for (const struct element *run = root; run; run = element_after(run))
        if (is_element(run, "Run") && *attribute(run, name) &&
            (!*value || has(run, "State", "current")))
            value = attribute(run, name);
    return value;
}

static bool is_chosen(const struct element *set, const char *type, const char *name)
{
    return has(set, "Type", type) && (!*name || has(set, "Name", name));
}

struct manifest read_xpr(const struct project *project, const char *path)
{
    const struct element *root = parse_xml(path, read_users_text(path), ADVICE);
    if (!is_element(root, "Project"))
        refuse_in(root->place, "<%.40s> where a Vivado project has <Project>; " ADVICE, root->name);

    struct manifest manifest = empty_manifest(path);
    manifest.part = value_in(child_named(root, "Configuration"), "Part");
    if (!*manifest.part)
        manifest.part = of_current_run(root, "Part");
    const char *constraints = of_current_run(root, "ConstrsSet");
    for (const struct element *set = root; set; set = element_after(set)) {
        if (!is_element(set, "FileSet"))
            continue;
        const bool design = has(set, "Type", "DesignSrcs");
        if (design)
            read_configuration(&manifest, child_named(set, "Config"));
        read_files(&manifest, project, set,
                   design || has(set, "Type", "BlockSrcs") ||
                       is_chosen(set, "Constrs", constraints));
    }
    return manifest;
}
