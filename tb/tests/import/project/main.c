// Runs the tests of the project's readers, and holds their helpers.
#include "tests/import/project/suite.h"

#include "base/process.h"

struct project project;

void read_sample(void *unused)
{
    (void)unused;
    project = read_project(&sample);
}

void put_empty(const char *names)
{
    const texts list = words_of(names);
    EACH (name, list)
        put_sample(*name, "");
}

const char *source_names(void)
{
    texts names = {0};
    EACH (source, project.sources)
        APPEND(names, text_of(source->spare ? "(%s)" : "%s", source->path));
    return without_folder(joined(names, " "));
}

const char *core_names(void)
{
    texts names = {0};
    EACH (core, project.cores)
        APPEND(names, text_of(core->spare ? "(%s)" : "%s", core->name));
    return joined(names, " ");
}

const char *constraint_names(void)
{
    return without_folder(joined(project.constraints, " "));
}

const char *value_of(const struct core *core, const char *name)
{
    const struct setting *setting = find_setting(core, name);
    return without_folder(setting ? setting->value : NULL);
}

int main(void)
{
    folder_tests();
    xpr_tests();
    core_tests();
    script_tests();
    return check_summary();
}
