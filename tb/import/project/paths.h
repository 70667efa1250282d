// Paths in a design's folder: where each leads, and how likely its file is to be in use.
#ifndef IMPORT_PROJECT_PATHS_H
#define IMPORT_PROJECT_PATHS_H

#include "base/files.h"

// The names between its slashes, of either kind, with "." and ".." worked out.
texts steps_of(const char *path);

// The path without `folder` at its start; all of it if it lies elsewhere.
const char *path_within(const char *folder, const char *path);
bool lies_in(const char *folder, const char *path);

// A path from the root, as the folder's listing would spell it.
const char *listed_path(const char *folder, const char *absolute);

// Where `name` leads from the folder `from`, as a path from the root.
const char *path_from(const char *from, const char *name);

// These take a path within the design's folder.
bool is_generated(const char *path);
bool is_for_simulation(const char *path);
int staleness(const char *path); // how many of its names speak of a backup, a copy or a test

// Puts the likelier first: not generated, not stale, nearer the top; then by name.
void sort_by_likelihood(const char *folder, texts paths);

// The files below a design's folder, the likelier first. Left out are hidden files, folders behind
// links, and the build folder that holds `model_folder`.
texts list_folder(const char *folder, const char *model_folder);

#endif
