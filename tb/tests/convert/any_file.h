// Small good files of every kind, and the readers for them: what damage and fuzzing start from.
#ifndef TESTS_CONVERT_ANY_FILE_H
#define TESTS_CONVERT_ANY_FILE_H

#include "tests/convert/attempt.h"

enum use {
    AS_LIST,
    AS_PICTURE,
    AS_FONT,
    AS_CJK_FONT,
    AS_TEXT,
    AS_TABLE,
    AS_SPRITE, // a list whose size is not given
    AS_ROM,
    AS_ROM_IN_A_LAYOUT,
    AS_SOURCE, // of a picture's project
    USES
};

struct bytes any_file(enum use use, uint64_t *seed);
const char *try_file(enum use use, struct bytes file);

#endif
