// The files that a design reads with $readmemh. The model reads copies of them when it starts, so a
// new picture or font compiles nothing.
#include "formats/encoding/users_text.h"
#include "import/modules/hierarchy.h"

#include <string.h>

struct collection {
    data_files *data;
    size_t generated;   // how many files it had at the start
    struct table paths; // a copy's name -> the file that it is of
};

static const char *copy_of(struct collection *collection, const char *name, const char *path)
{
    const char *taken;
    while ((taken = look_up(&collection->paths, name)) && strcmp(taken, path) != 0)
        name = text_of("other %s", name);
    if (!taken) {
        put(&collection->paths, name, text_of("%s", path));
        // Verilator drops a last word that has no line end.
        APPEND(*collection->data, (struct data_file){name, text_of("%s\n", read_users_text(path))});
    }
    return name;
}

// An earlier step wrote both the file and the call that reads it.
static bool is_generated(const struct collection *collection, const char *name)
{
    for (size_t i = 0; i < collection->generated; i++)
        if (strcmp(collection->data->at[i].name, name) == 0)
            return true;
    return false;
}

static void collect_named(const struct project *project, struct token *string,
                          struct collection *collection)
{
    const char *written = text_of("%.*s", (int)strlen(string->text) - 2, string->text + 1);
    const char *name = base_name(written), *dot = strrchr(name, '.');
    const bool is_read = is(string - 1, "(") && is_among(string - 2, "$readmemh $readmemb");
    if (!is_read && (!dot || dot == name || !dot[1] || strchr(name, '"')))
        return;
    if (is_generated(collection, written))
        return;
    const char *path = find_project_file(project, written, string->place.path);
    if (path)
        name = copy_of(collection, name, path);
    else if (is_read)
        note_in(string->place, "this reads %s, which is not in the design's folder; put it there",
                name);
    // A string that is no file's name keeps its length, which may count.
    if (path || is_read)
        string->text = text_of("\"%s\"", name);
}

void collect_memory_files(const struct hierarchy *hierarchy, data_files *data)
{
    const struct project *project = hierarchy->library->project;
    struct collection collection = {.data = data, .generated = data->count};
    bool reads = false, works_names_out = false;
    EACH (unit, hierarchy->units) {
        EACH_TOKEN(token, (*unit)->span)
        {
            const bool is_reader =
                token->kind == SYSTEM_NAME && is_among(token, "$readmemh $readmemb");
            reads |= is_reader;
            works_names_out |= is_reader && is(token + 1, "(") && token[2].kind != STRING;
        }
    }
    EACH (unit, hierarchy->units)
        EACH_TOKEN(token, (*unit)->span)
    if (reads && token->kind == STRING && token >= (*unit)->span.first + 2)
        collect_named(project, token, &collection);
    EACH (path, project->files)
        if (works_names_out && has_extension(*path, "mem") &&
            !look_up(&collection.paths, base_name(*path)))
            copy_of(&collection, base_name(*path), *path);
}

void store_data_files(const char *folder, data_files data)
{
    texts paths = {0};
    make_folder(folder);
    EACH (file, data) {
        APPEND(paths, text_of("%s/%s", folder, file->name));
        write_text(paths.at[paths.count - 1], file->text);
    }
    const texts there = files_in(folder, "*");
    EACH (path, there)
        if (!has_text(paths, *path))
            remove_tree(*path);
}
