#include "tests/import/cores/fixture.h"

#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/process.h"

static void remove_folder(void *path)
{
    remove_tree(path);
}

struct fixture *new_fixture(void)
{
    char *folder = text_of("%s/cores-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    if (!mkdtemp(folder))
        refuse("cannot make %s", folder);
    at_job_end(remove_folder, folder);
    struct fixture *fixture = arena_alloc(1, sizeof *fixture);
    fixture->request = (struct request){.home = ".", .design = "lab", .clk_mhz = ""};
    fixture->project = (struct project){.folder = folder, .file = ""};
    return fixture;
}

const char *add_file(struct fixture *fixture, const char *name, const char *text)
{
    const char *path = text_of("%s/%s", fixture->project.folder, name);
    make_folder(folder_of(path));
    write_text(path, text);
    add_text_once(&fixture->project.files, path);
    return path;
}

void add_core(struct fixture *fixture, const char *name, const char *line)
{
    const texts words = words_of(line);
    struct core core = {.name = base_name(name), .kind = words.at[0]};
    core.place = whole_file(add_file(fixture, text_of("%s.xci", name), line));
    for (size_t i = 1; i < words.count; i++) {
        const int length = (int)strcspn(words.at[i], "=");
        const struct place place = {.path = core.place.path, .line = (int)i};
        APPEND(core.settings, (struct setting){text_of("%.*s", length, words.at[i]),
                                               words.at[i] + length + 1, place});
    }
    APPEND(fixture->project.cores, core);
}

void add_instance(struct fixture *fixture, const char *module, const char *line)
{
    struct part part = {.module = module,
                        .place = {.path = text_of("%s/top.v", fixture->project.folder), .line = 1}};
    const texts words = words_of(line);
    EACH (word, words) {
        const char *name = *word + strspn(*word, ">?"), *colon = strchrnul(name, ':');
        APPEND(part.connections,
               (struct connection){
                   .port = *name == '.' ? "" : text_of("%.*s", (int)(colon - name), name),
                   .connected = **word != '?',
                   .width = *colon ? (int)strtol(colon + 1, NULL, 10) : 1,
                   .driven = name == *word,
               });
    }
    APPEND(fixture->missing, part);
}

static const char *without_folder(const struct fixture *fixture, const char *message)
{
    const char *folder = fixture->project.folder;
    for (const char *at; (at = strstr(message, folder));)
        message = text_of("%.*slab%s", (int)(at - message), message, at + strlen(folder));
    return message;
}

static void make(void *argument)
{
    struct fixture *fixture = argument;
    fixture->made = make_stand_ins(&fixture->request, &fixture->project, fixture->missing, 1);
}

const char *make_fixture(struct fixture *fixture)
{
    const char *refusal = try_step(make, fixture);
    return refusal ? without_folder(fixture, text_of("%s", refusal)) : "";
}

const char *fixture_notes(const struct fixture *fixture)
{
    return without_folder(fixture, job_notes());
}
