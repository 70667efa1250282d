#include "tools/idle/samples.h"

#include "base/files.h"

#include <stdlib.h>
#include <string.h>

enum {
    FEWEST_SAMPLES = 16, // in which a fact must hold
};

// A place in one of the profiler's files.
struct reader {
    const char *at;
    size_t *registers; // for each of the file's, ours; or one past the last
    size_t column_count;
};

static struct reader open_file(const struct samples *seen, const char *path)
{
    const char *text = read_own_text(path), *end = strchr(text, '\n');
    if (!end)
        refuse("%s: the simulator left no samples", path);
    const texts names = words_of(text_between(text, end));
    struct reader reader = {end + 1, arena_alloc(names.count, sizeof(size_t)), names.count};
    for (size_t column = 0; column < names.count; column++)
        reader.registers[column] = seen->registers.count;
    for (size_t i = 0; i < seen->registers.count; i++) {
        const char *name = path_of(seen->registers.at[i]);
        for (size_t column = 0; column < names.count; column++)
            if (strcmp(names.at[column], name) == 0)
                reader.registers[column] = i;
    }
    return reader;
}

static void read_clock(struct reader *reader, uint64_t *values, size_t *changes)
{
    for (char *end; *reader->at && *reader->at != '\n'; reader->at = end + 1) {
        const size_t column = strtoul(reader->at, &end, 10);
        const uint64_t value = strtoull(end, &end, 10);
        if (column >= reader->column_count || *end != ' ')
            refuse("a file of samples is damaged");
        values[reader->registers[column]] = value;
        if (changes)
            changes[reader->registers[column]]++;
    }
    reader->at += *reader->at == '\n';
}

static int by_value(const void *a, const void *b)
{
    const uint64_t *first = a, *second = b;
    return (*first > *second) - (*first < *second);
}

// A wide register is data, and would have most of its values by chance. Only its usual one counts.
static bool is_of_use(const struct samples *seen, const struct variable *variable, size_t holding)
{
    return holding >= (variable->width <= WIDEST_STATE ? FEWEST_SAMPLES : seen->usual / 3);
}

// Gives the register that each fact is about.
static const size_t *find_facts(struct samples *seen)
{
    LIST_OF(size_t) subjects = {0};
    uint64_t *values = arena_alloc(seen->count, sizeof *values);
    for (size_t r = 0; r < seen->registers.count; r++) {
        for (size_t s = 0; s < seen->count; s++)
            values[s] = seen->first_values[s][r];
        qsort(values, seen->count, sizeof *values, by_value);
        for (size_t first = 0, s = 1; s <= seen->count; s++) {
            if (s < seen->count && values[s] == values[first])
                continue;
            if (is_of_use(seen, seen->registers.at[r], s - first)) {
                APPEND(seen->facts, {seen->registers.at[r], values[first]});
                APPEND(subjects, r);
            }
            first = s;
        }
    }
    return subjects.at;
}

static void fill_sets(struct samples *seen, const struct reader *starts)
{
    const size_t *subjects = find_facts(seen), fact_count = seen->facts.count;
    seen->samples_of = arena_alloc(fact_count, sizeof(set));
    seen->facts_of = arena_alloc(seen->count * SAMPLE_CLOCKS, sizeof(set));
    for (size_t f = 0; f < fact_count; f++)
        seen->samples_of[f] = empty_set(seen->count);

    uint64_t *values = arena_alloc(seen->registers.count + 1, sizeof *values);
    for (size_t s = 0; s < seen->count; s++) {
        struct reader reader = starts[s];
        memset(values, 0, seen->registers.count * sizeof *values);
        for (size_t clock = 0; clock < SAMPLE_CLOCKS; clock++) {
            read_clock(&reader, values, clock ? seen->changes : NULL);
            set holding = seen->facts_of[s * SAMPLE_CLOCKS + clock] = empty_set(fact_count);
            for (size_t f = 0; f < fact_count; f++)
                if (values[subjects[f]] == seen->facts.at[f].value)
                    flip(holding, f);
        }
        for (size_t f = 0; f < fact_count; f++)
            if (is_in(seen->facts_of[s * SAMPLE_CLOCKS], f))
                flip(seen->samples_of[f], s);
    }
}

struct samples read_samples(const struct edge *edge, texts paths)
{
    struct samples seen = {0};
    EACH (variable, edge->variables)
        if (is_watched(*variable))
            APPEND(seen.registers, *variable);
    seen.changes = arena_alloc(seen.registers.count + 1, sizeof *seen.changes);

    LIST_OF(struct reader) starts = {0};
    EACH (path, paths)
        for (struct reader reader = open_file(&seen, *path); *reader.at;) {
            APPEND(starts, reader);
            if (!strstr(*path, ".rare."))
                seen.usual = starts.count;
            for (size_t clock = 0; clock < SAMPLE_CLOCKS && *reader.at; clock++)
                reader.at += strcspn(reader.at, "\n") + (strchr(reader.at, '\n') != NULL);
        }
    if (!starts.at)
        refuse("there is nothing to learn from");
    seen.count = starts.count;
    seen.first_values = arena_alloc(seen.count, sizeof *seen.first_values);
    for (size_t s = 0; s < seen.count; s++) {
        seen.first_values[s] = arena_alloc(seen.registers.count + 1, sizeof(uint64_t));
        struct reader reader = starts.at[s];
        read_clock(&reader, seen.first_values[s], NULL);
    }
    fill_sets(&seen, starts.at);
    return seen;
}
