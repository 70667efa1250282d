// A table has a column for each idle state. A row is a register's path, then its value in each idle
// state, or a dot for any. A line `> N: A B ...` gives the followers of idle state N.
#include "verilator/idle/table.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define IN_THE_TOP "board__DOT__dut__DOT__"
#define IN_THE_ROOT "state->TOP."
#define DOT "__DOT__"

bool is_watched(const struct variable *variable)
{
    return variable->role == INPUT || (variable->role == REGISTER && is_integer(variable) &&
                                       starts_with(variable->path, IN_THE_ROOT));
}

const char *path_of(const struct variable *variable)
{
    const char *rest = variable->name, *path = "";
    if (starts_with(rest, IN_THE_TOP))
        rest += strlen(IN_THE_TOP);
    for (const char *dot; (dot = strstr(rest, DOT)); rest = dot + strlen(DOT))
        path = text_of("%s%.*s.", path, (int)(dot - rest), rest);
    return text_of("%s%s", path, rest);
}

static struct idle_state *state_at(idle_states *all, size_t number)
{
    enum {
        MOST_STATES = 500
    };
    if (number >= MOST_STATES)
        refuse("a table has at most %d idle states", MOST_STATES);
    while (all->count <= number)
        APPEND(*all, (struct idle_state){0});
    return &all->at[number];
}

static void read_row(idle_states *all, texts words, struct variable *variable)
{
    for (size_t i = 1; i < words.count; i++)
        if (*words.at[i] != '.')
            APPEND(state_at(all, i - 1)->facts, {variable, strtoull(words.at[i], NULL, 10)});
}

static void read_followers(idle_states *all, texts words)
{
    for (size_t i = 2; i < words.count; i++) {
        const size_t follower = strtoul(words.at[i], NULL, 10);
        state_at(all, follower);
        APPEND(state_at(all, strtoul(words.at[1], NULL, 10))->followers, follower);
    }
}

idle_states read_table(const char *text, const struct edge *edge)
{
    texts paths = {0};
    EACH (variable, edge->variables)
        APPEND(paths, is_watched(*variable) ? path_of(*variable) : "");

    idle_states all = {0};
    const texts lines = split_text(text, "\n");
    EACH (line, lines) {
        const texts words = words_of(*line);
        if (**line == '>')
            read_followers(&all, words);
        for (size_t i = 0; words.count && i < paths.count; i++)
            if (strcmp(paths.at[i], words.at[0]) == 0)
                read_row(&all, words, edge->variables.at[i]);
    }
    if (all.count == 0 || all.at[all.count - 1].facts.count)
        state_at(&all, all.count);
    return all;
}

static const char *cell_of(const struct idle_state *idle, const struct variable *variable)
{
    EACH (fact, idle->facts)
        if (fact->variable == variable)
            return text_of("%" PRIu64, fact->value);
    return ".";
}

void write_table(FILE *out, idle_states all, variables rows)
{
    EACH (variable, rows) {
        texts cells = {0};
        EACH (idle, all)
            APPEND(cells, cell_of(idle, *variable));
        const char *row = joined(cells, " ");
        if (row[strspn(row, ". ")])
            fprintf(out, "%-44s %s\n", path_of(*variable), row);
    }
    EACH (idle, all) {
        fprintf(out, "> %td:", idle - all.at);
        EACH (follower, idle->followers)
            fprintf(out, " %zu", *follower);
        fputc('\n', out);
    }
}

void fold_idle_state(const struct edge *edge, facts known)
{
    EACH (fact, known)
        fact->variable->at_start = (struct knowledge){.known = true, .value = fact->value};
    fold_edge(edge);
    EACH (fact, known)
        fact->variable->at_start.known = false;
}
