// Which file fills a memory. An .xci names a .coe, often on another computer; and the .mif that
// Vivado made when it generated the core shows what that file held.
#include <string.h>

#include "base/files.h"
#include "import/cores/content.h"

// Beside the .xci, or since Vivado 2020.2 at the same place under PROJECT.gen. NULL for none.
static const char *own_mif(const struct core *core)
{
    static const char SOURCES[] = ".srcs/";
    const char *path = text_of("%s/%s.mif", folder_of(core->place.path), core->name);
    const char *sources = strstr(path, SOURCES);
    if (!is_file(path) && sources)
        path = text_of("%.*s.gen/%s", (int)(sources - path), path, sources + strlen(SOURCES));
    return is_file(path) ? path : NULL;
}

// Among files of that name, the one that the core was generated from; unless the user or the path
// chooses. NULL for none.
static const char *copy_that_made(const char *mif, const struct shell *shell, const char *name)
{
    texts copies = {0};
    EACH (path, shell->project->files) {
        if (strcasecmp(base_name(*path), base_name(name)) != 0)
            continue;
        if (is_preferred(shell->project, *path))
            return NULL;
        APPEND(copies, *path);
    }
    if (is_file(text_of("%s/%s", folder_of(shell->core->place.path), name)))
        return NULL;
    EACH (path, copies)
        if (was_made_from(mif, *path))
            return *path;
    return NULL;
}

const char *find_content(const struct shell *shell, const char *setting)
{
    if (!shell->data)
        return NULL;
    const struct core *core = shell->core;
    const char *name = text_setting(core, setting, "no_coe_file_loaded");
    const char *mif = own_mif(core);
    const char *coe = mif ? copy_that_made(mif, shell, name) : NULL;
    if (coe)
        return coe;

    coe = find_project_file(shell->project, name, core->place.path);
    if (coe && mif && !was_made_from(mif, coe))
        note_in(whole_file(coe),
                "this fills %s here, but Vivado last generated that core from other words",
                core->name);
    if (coe)
        return coe;

    if (!mif)
        mif = find_project_file(shell->project, text_of("%s.mif", core->name), core->place.path);
    if (!mif)
        refuse("%s is filled from %s; copy that file into %s", core->place.path, base_name(name),
               shell->project->folder);
    note_in(whole_file(core->place.path), "%s is missing, so %s is filled from %s", base_name(name),
            core->name, mif);
    return mif;
}
