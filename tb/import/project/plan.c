#include "import/project/plan.h"

#include "formats/encoding/users_text.h"
#include "import/project/lookup.h"
#include "import/project/paths.h"

#include <string.h>

enum {
    MOST_PLANNED = 5000,
    MOST_PROJECTS = 100,
    RIVALS_NAMED = 3,
};

void plan_file(struct plan *plan, const struct project *project, struct planned_file file)
{
    if (plan->files.count + plan->missing.count >= MOST_PLANNED)
        refuse("%s lists over %d files; name the folder of one design", plan->path, MOST_PLANNED);
    const char *name = file.path, *from = folder_of(plan->path);
    file.path = locate_listed(project, name, from, &file.moved);
    if (!file.path && has_extension(name, "xci")) // it may be packed in a container
        file.path = locate_listed(project, text_of("%sx", name), from, &file.moved);
    if (file.path)
        APPEND(plan->files, file);
    else
        APPEND(plan->missing, has_any_extension(name, "v sv vhd vhdl xdc xci xcix") && !file.unused
                                  ? base_name(name)
                                  : "");
}

texts pins_of_last_runs(const struct plan *plan)
{
    bool lost = false;
    EACH (file, plan->files)
        lost |= file->constraints && file->moved && !file->unused;
    EACH (name, plan->missing)
        lost |= has_extension(*name, "xdc");
    texts copies = {0};
    if (!lost)
        return copies;
    const texts runs =
        files_in(text_of("%s/%s.runs", folder_of(plan->path), stem_of(plan->path)), "synth_*");
    EACH (run, runs) {
        APPEND_ALL(copies, files_in(text_of("%s/.Xil", *run), "*_propImpl.xdc"));
    }
    return copies;
}

struct contender {
    const struct project *project;
    struct plan plan;
    bool has_picture;
};
typedef LIST_OF(struct contender) contenders;

// Whether a line that is no comment gives a pin to something that sounds like VGA.
static bool speaks_of_a_picture(const char *constraints)
{
    const texts lines = split_text(read_users_text(constraints), "\n");
    EACH (each, lines) {
        const char *line = text_before(*each, "#");
        if (strcasestr(line, "sync") || strcasestr(line, "vga") || strcasestr(line, "hs"))
            return true;
    }
    return false;
}

static void read_contender(void *argument)
{
    struct contender *contender = argument;
    contender->plan = read_xpr(contender->project, contender->plan.path);
}

static void look_for_picture(void *argument)
{
    struct contender *contender = argument;
    EACH (file, contender->plan.files)
        if (file->constraints && !file->unused && speaks_of_a_picture(file->path))
            contender->has_picture = true;
}

static size_t count_missing(const struct plan *plan)
{
    size_t count = 0;
    EACH (name, plan->missing)
        count += **name != '\0';
    return count;
}

static bool has_top(const struct plan *plan, const char *top)
{
    bool found = strcmp(plan->top, top) == 0;
    EACH (file, plan->files)
        found |= !file->unused && strcmp(stem_of(file->path), top) == 0;
    return *top && found;
}

static bool is_likelier(const struct contender *a, const struct contender *b, const char *top)
{
    const char *folder = a->project->folder;
    const long reasons[] = {
        has_top(&a->plan, top) - has_top(&b->plan, top),
        a->has_picture - b->has_picture,
        staleness(path_within(folder, b->plan.path)) - staleness(path_within(folder, a->plan.path)),
        !count_missing(&a->plan) - !count_missing(&b->plan),
        (long)a->plan.files.count - (long)b->plan.files.count,
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (reasons[i])
            return reasons[i] > 0;
    return false;
}

// Only a project's file may have been kept, of all that it lists.
static bool is_hollow(const struct plan *plan)
{
    EACH (file, plan->files)
        if (!file->unused && !file->constraints)
            return false;
    return count_missing(plan) > 0;
}

// The likeliest first. Refuses if all are broken.
static contenders read_contenders(const struct project *project, texts paths, const char *top)
{
    contenders list = {0};
    texts problems = {0}, hollow = {0};
    EACH (path, paths) {
        struct contender contender = {project, empty_plan(*path), false};
        const char *problem = try_step(read_contender, &contender);
        if (problem) {
            APPEND(problems, problem);
        } else if (is_hollow(&contender.plan)) {
            APPEND(hollow, *path);
        } else {
            if (paths.count > 1) // broken constraints are reported if they are used
                try_step(look_for_picture, &contender);
            APPEND(list, contender);
            size_t at = list.count - 1;
            for (; at > 0 && is_likelier(&contender, &list.at[at - 1], top); at--)
                list.at[at] = list.at[at - 1];
            list.at[at] = contender;
        }
    }
    if (problems.count && !list.count)
        refuse("%s", problems.at[0]);
    if (problems.count)
        note("note: a project was passed over: %s", problems.at[0]);
    if (hollow.count && !list.count)
        note_in(whole_file(hollow.at[0]), "passed over, as none of its sources is there");
    return list;
}

struct plan choose_xpr(const struct project *project, const char *top)
{
    EACH (path, project->preferred)
        if (has_extension(*path, "xpr"))
            return read_xpr(project, *path);

    texts paths = {0};
    EACH (path, project->files)
        if (has_extension(*path, "xpr") && !is_generated(path_within(project->folder, *path)))
            APPEND(paths, *path);
    if (paths.count > MOST_PROJECTS)
        refuse("%s holds %zu Vivado projects; name the folder of one, such as %s", project->folder,
               paths.count, folder_of(paths.at[0]));

    const contenders list = read_contenders(project, paths, top);
    if (!list.count)
        return empty_plan("");
    const struct plan plan = list.at[0].plan;
    texts rivals = {0};
    for (size_t i = 1; i < list.count; i++)
        APPEND(rivals, path_within(project->folder, list.at[i].plan.path));
    if (rivals.count)
        note_in(whole_file(plan.path), "took this Vivado project, not %s; to choose, add %s",
                some_of(rivals, RIVALS_NAMED),
                use_instead(project, list.at[1].plan.path, plan.path));
    return plan;
}
