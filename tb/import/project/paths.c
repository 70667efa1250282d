#include "import/project/paths.h"

#include "base/files.h"

#include <ctype.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

texts steps_of(const char *path)
{
    texts steps = {0};
    const texts names = split_text(path, "/\\");
    EACH (name, names) {
        if (strcmp(*name, "..") == 0)
            steps.count -= steps.count > 0;
        else if (strcmp(*name, ".") != 0)
            APPEND(steps, *name);
    }
    return steps;
}

const char *path_within(const char *folder, const char *path)
{
    const size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : path;
}

bool lies_in(const char *folder, const char *path)
{
    return path_within(folder, path) != path;
}

const char *listed_path(const char *folder, const char *absolute)
{
    const char *root = absolute_path(folder);
    return lies_in(root, absolute) ? text_of("%s/%s", folder, path_within(root, absolute))
                                   : absolute;
}

const char *path_from(const char *from, const char *name)
{
    // `from` is a folder of this computer, where a backslash is a character like any other.
    const char *path = name[0] == '/' ? "" : absolute_path(from);
    const texts steps = split_text(text_of("%.*s", PATH_MAX, name), "/\\");
    EACH (step, steps) {
        if (strcmp(*step, "..") == 0)
            path = strrchr(path, '/') > path ? folder_of(path) : "";
        else if (strcmp(*step, ".") != 0)
            path = text_of("%s/%s", path, *step);
    }
    return path;
}

static bool fits_any(const char *name, const char *const *patterns)
{
    for (; *patterns; patterns++)
        if (fnmatch(*patterns, name, FNM_CASEFOLD) == 0)
            return true;
    return false;
}

static bool has_folder(const char *path, const char *const *patterns)
{
    for (const char *end; (end = strchr(path, '/')); path = end + 1) {
        char name[NAME_MAX + 1];
        snprintf(name, sizeof name, "%.*s", (int)(end - path), path);
        if (fits_any(name, patterns))
            return true;
    }
    return false;
}

bool is_generated(const char *path)
{
    static const char *const folders[] = {"*.runs",          "*.cache",      "*.gen",
                                          "*.ip_user_files", "*.sim",        "*.hw",
                                          "obj_dir",         "node_modules", NULL};
    static const char *const files[] = {"*_stub.v",    "*_stub.vhdl",    "*_sim_netlist.v",
                                        "*_funcsim.v", "*_funcsim.vhdl", "*_sim_netlist.vhdl",
                                        "*_ooc.xdc",   "*_propImpl.xdc", NULL};
    return has_folder(path, folders) || fits_any(base_name(path), files);
}

bool is_for_simulation(const char *path)
{
    static const char *const folders[] = {"sim_[0-9]*", "simulation?sources", NULL};
    return has_folder(path, folders);
}

static bool has_word(const char *name, const char *word)
{
    for (const char *at = name; (at = strcasestr(at, word)); at++) {
        const bool starts = at == name || !isalpha((unsigned char)at[-1]) ||
                            (isupper((unsigned char)*at) && islower((unsigned char)at[-1]));
        if (!isascii(*word) || (starts && !islower((unsigned char)at[strlen(word)])))
            return true;
    }
    return false;
}

static bool is_stale(const char *name)
{
    static const char *const words[] = {
        "backup",     "backups",    "bak",      "old",      "copy",      "orig",        "archive",
        "unused",     "deprecated", "obsolete", "previous", "tmp",       "temp",        "trash",
        "draft",      "test",       "tests",    "tb",       "testbench", "testbenches", "sim",
        "simulation", "副本",       "备份",     "旧",       "复件",      "copia",       "kopie",
        "copie",      "コピー",     "복사본"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (has_word(name, words[i]))
            return true;
    return fnmatch("*([0-9])*", name, 0) == 0; // a second download
}

int staleness(const char *path)
{
    int count = 0;
    const texts steps = steps_of(path);
    EACH (step, steps)
        count += is_stale(*step);
    return count;
}

struct ranked {
    const char *path;
    int generated, staleness, depth;
};

static int by_likelihood(const void *first, const void *second)
{
    const struct ranked *a = first, *b = second;
    if (a->generated != b->generated)
        return a->generated - b->generated;
    if (a->staleness != b->staleness)
        return a->staleness - b->staleness;
    return a->depth != b->depth ? a->depth - b->depth : strcmp(a->path, b->path);
}

void sort_by_likelihood(const char *folder, texts paths)
{
    struct ranked *ranks = arena_alloc(paths.count, sizeof *ranks);
    for (size_t i = 0; i < paths.count; i++) {
        const char *within = path_within(folder, paths.at[i]);
        ranks[i] = (struct ranked){.path = paths.at[i], .generated = is_generated(within)};
        ranks[i].staleness = ranks[i].generated ? 0 : staleness(within);
        for (const char *at = within; *at; at++)
            ranks[i].depth += *at == '/';
    }
    qsort(ranks, paths.count, sizeof *ranks, by_likelihood);
    for (size_t i = 0; i < paths.count; i++)
        paths.at[i] = ranks[i].path;
}
