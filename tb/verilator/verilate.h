// Running Verilator on a model's sources.
#ifndef VERILATOR_VERILATE_H
#define VERILATOR_VERILATE_H

#include "base/strings.h"
#include "verilator/request.h"

struct verilation {
    texts arguments; // beside those that all models have
    texts sources;   // every file that it may read
};

// Lets it find modules in that folder, by their files' names.
void add_library(struct verilation *verilation, const char *folder);
void add_source(struct verilation *verilation, const char *path);

// Turns `module board` into C++ in the request's folder, unless that is there already. Gives NULL,
// or what Verilator printed when it failed.
const char *verilate(const struct request *request, struct verilation verilation);

// Only reads the sources. Gives whether that went well; the log says more.
bool elaborate(const struct request *request, struct verilation verilation);

const char *verilators_log(const struct request *request); // its path

#endif
