// What a test program needs: named tests, checks that say where they failed, seeded numbers.
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include "base/memory.h"

#include <stdbool.h>
#include <stdint.h>

// A failed check marks the test and lets it go on. Each gives true if it held.
#define EXPECT(condition) EXPECT_THAT(condition, "%s", #condition)
#define EXPECT_THAT(condition, ...) \
    check_result((condition) || check_fail(__FILE__, __LINE__, __VA_ARGS__))
#define EXPECT_INT(got, want) check_int(__FILE__, __LINE__, #got, got, want)
#define EXPECT_TEXT(got, want) check_text(__FILE__, __LINE__, #got, got, want)

// Runs test(...), unless the environment's ONLY is set and is no part of its name.
#define RUN(test, ...)            \
    do {                          \
        if (check_begin(#test)) { \
            test(__VA_ARGS__);    \
            check_end();          \
        }                         \
    } while (0)

// Lets a check stand as a statement without a warning of its unused value.
static inline bool check_result(bool held)
{
    return held;
}

bool check_begin(const char *name);
void check_end(void);

// Prints "N passed, N failed" and gives main's exit status.
int check_summary(void);

bool check_fail(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
bool check_int(const char *file, int line, const char *what, long long got, long long want);
bool check_text(const char *file, int line, const char *what, const char *got, const char *want);

// The next number below `limit` of a sequence that is the same on every machine.
uint32_t random_below(uint64_t *seed, uint32_t limit);

#endif
