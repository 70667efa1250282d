// Seeded choices, for the programs that make test designs.
#ifndef TESTS_CHANCE_H
#define TESTS_CHANCE_H

#include <stddef.h>
#include <stdint.h>

static uint64_t chance; // set it to a seed

static inline int below(int limit)
{
    chance = chance * 6364136223846793005U + 1442695040888963407U;
    return (int)(chance >> 33) % limit;
}

#define ONE_OF(...) one_of((const char *[]){__VA_ARGS__, NULL})
static inline const char *one_of(const char *const *words)
{
    int count = 1;
    while (words[count])
        count++;
    return words[below(count)];
}

#endif
