// A project with cores and instances, written as a line each, in a folder that ends with the job.
#ifndef TESTS_IMPORT_CORES_FIXTURE_H
#define TESTS_IMPORT_CORES_FIXTURE_H

#include "import/cores/cores.h"

struct fixture {
    struct request request;
    struct project project;
    parts missing;
    struct stand_ins made;
};

struct fixture *new_fixture(void);

// Gives its path.
const char *add_file(struct fixture *fixture, const char *name, const char *text);

// "KIND SETTING=VALUE ...", as if from NAME.xci. The name may have a folder.
void add_core(struct fixture *fixture, const char *name, const char *line);

// "PORT PORT:WIDTH >OUTPUT ?OPEN ...". A port that is "." is connected by position.
void add_instance(struct fixture *fixture, const char *module, const char *line);

// Makes the stand-ins. Gives "", or the refusal with the folder's path left out.
const char *make_fixture(struct fixture *fixture);
const char *fixture_notes(const struct fixture *fixture);

#endif
