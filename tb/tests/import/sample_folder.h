// Tests that put a design's files in a folder of their own, and run steps of the importer on it.
#ifndef TESTS_IMPORT_SAMPLE_FOLDER_H
#define TESTS_IMPORT_SAMPLE_FOLDER_H

#include "base/files.h"
#include "tests/check.h"
#include "verilator/request.h"

// Its `design` is the test's folder, whose name is hard to quote. A test may change the rest.
extern struct request sample;

// Runs the test as a job, in an empty folder.
#define RUN_IN_FOLDER(test) run_in_folder(#test, test)
void run_in_folder(const char *name, void (*test)(void));

const char *sample_path(const char *name);
void put_sample(const char *name, const char *text); // makes the folders above it too
void put_sample_bytes(const char *name, const void *bytes, size_t size);
void put_sample_as(const char *name, const char *text, const char *encoding, const char *line_end);

// These have the folder's path taken out of them.
const char *without_folder(const char *text);
const char *refusal_of(void (*step)(void *)); // "" if it was not refused
const char *new_notes(void);                  // since the last call

// The value of the USE=... in a note, as a shell would hand it on.
const char *advised_use(const char *notes);

#define EXPECT_PART(text, part) check_part(__FILE__, __LINE__, text, part)
bool check_part(const char *file, int line, const char *text, const char *part);

// Runs `step` on many damaged copies of a file. It may take or refuse each, but a refusal is one
// line that names a file of the folder. Gives how many were refused.
int run_on_damaged(const char *name, struct file whole, int rounds, void (*step)(void *));
struct file sample_text(const char *text);

#endif
