// Replaces long chains of tests on constants with tables, as synthesis makes a ROM of them.
// Thousands of tests would take minutes to compile, and would be run for every pixel.
#include "import/passes/decision.h"
#include "import/passes/passes.h"
#include "import/verilog/constant.h"

#include <inttypes.h>
#include <string.h>

enum {
    FEWEST_ASSIGNMENTS = 64,
    FEWEST_TOKENS = 5 * FEWEST_ASSIGNMENTS,
};

struct search {
    struct process *process;
    data_files *data;
};

static const char *add_file(data_files *data, struct draft *draft)
{
    const char *name = text_of("table$%zu.mem", data->count);
    APPEND(*data, (struct data_file){name, close_draft(draft)});
    return name;
}

static const char *cell_of(const struct decision *decision)
{
    const char *cell = "0";
    for (const struct key *key = decision->keys; key < decision->keys + decision->key_count;
         key++) {
        const char *type = text_of("%d'%sd", key->bits, key->is_signed ? "s" : "");
        const char *low = text_of("%s%" PRId64, type, key->lowest);
        cell = text_of("(%s) * %" PRId64 " + ((%s) < %s ? 0 : (%s) > %s%" PRId64 " ? %" PRId64
                       " : 32'({(%s) - %s}) + 1)",
                       cell, size_of(key), key->text, low, key->text, type, key->highest,
                       size_of(key) - 1, key->text, low);
    }
    return cell;
}

// Declares the target's two tables, and gives the statement that assigns from them.
static const char *look_up_target(struct search *search, const struct target *target,
                                  const uint32_t *numbers, size_t cells, const char *cell)
{
    const char *name = text_of("table$%zu", search->data->count), *sign = target->sign->text;
    const char *number = text_of("%s[%s]", name, cell);
    struct draft *of_cells = open_draft(), *of_values = open_draft();
    for (size_t i = 0; i < cells; i++)
        fprintf(of_cells->out, "%" PRIx32 "\n", numbers[i]);

    texts worked_out = {0}, varying = {0};
    fputs("0\n", of_values->out);
    EACH (value, target->values) {
        const struct constant constant = evaluate(*value);
        const ptrdiff_t at = value - target->values.at + 1;
        const bool in_file = constant.known && !constant.by_default && constant.value >= 0;
        fprintf(of_values->out, "%" PRIx64 "\n", in_file ? (uint64_t)constant.value : 0);
        if (!is_constant(*value))
            APPEND(varying, text_of("if (%s == %td) %s %s %s; else", number, at, target->text, sign,
                                    span_text(*value)));
        else if (!in_file)
            APPEND(worked_out, text_of("%s$value[%td] = %s;", name, at, span_text(*value)));
    }
    const char *cells_file = add_file(search->data, of_cells);
    put_before(search->process->span.first,
               text_of("bit [$clog2(%zu) - 1:0] %s [%zu]; var type(%s) %s$value [%zu];"
                       "initial begin $readmemh(\"%s\", %s); $readmemh(\"%s\", %s$value); %s end",
                       target->values.count + 1, name, cells, target->text, name,
                       target->values.count + 1, cells_file, name,
                       add_file(search->data, of_values), name, joined(worked_out, " ")));
    return text_of("%s if (%s != 0) %s %s %s$value[%s];", joined(varying, " "), number,
                   target->text, sign, name, number);
}

static bool make_table(struct search *search, const struct decision *decision, struct span span)
{
    struct decision_table table;
    if (decision->assignments < FEWEST_ASSIGNMENTS || !decision->key_count ||
        reads_a_target(decision, span) || !tabulate(decision, &table))
        return false;
    texts statements = {0};
    for (size_t i = 0; i < decision->target_count; i++)
        APPEND(statements, look_up_target(search, &decision->targets[i], table.numbers[i],
                                          table.cells, "cell$"));
    replace(span, text_of("begin int cell$; cell$ = %s; %s end", cell_of(decision),
                          joined(statements, " ")));
    return true;
}

static void search_in(struct search *search, const struct statement *statement);

// Statements that follow each other. Where all are too much for one table, each half is tried.
static void search_run(struct search *search, const struct arm *first, size_t count)
{
    if (!count)
        return;
    const struct span span = {first->body->span.first, first[count - 1].body->span.end};
    if (length_of(span) < FEWEST_TOKENS)
        return;
    if (count == 1) {
        search_in(search, first->body);
        return;
    }
    struct decision decision = {0};
    size_t fitting = 0;
    while (fitting < count && add_statement(&decision, first[fitting].body))
        fitting++;
    if (fitting == count && make_table(search, &decision, span))
        return;
    const size_t cut = fitting == count ? count / 2 : fitting ? fitting : 1;
    search_run(search, first, cut);
    search_run(search, first + cut, count - cut);
}

// The end of a chain of `else if`, after the last branch that does something else.
static size_t search_tail(struct search *search, const struct statement *chain)
{
    size_t first = chain->arms.count;
    for (; first > 0; first--) {
        struct decision alone = {0};
        struct statement arm = {.kind = IF, .arms = {&chain->arms.at[first - 1], 1, 1}};
        if (!add_statement(&alone, &arm))
            break;
    }
    struct decision decision = {0};
    if (!first || first + 1 >= chain->arms.count || !add_arms_from(&decision, chain, first))
        return chain->arms.count;
    const struct span span = {chain->arms.at[first].test.first - 2, chain->span.end};
    return make_table(search, &decision, span) ? first : chain->arms.count;
}

static void search_in(struct search *search, const struct statement *statement)
{
    struct decision decision = {0};
    if (length_of(statement->span) < FEWEST_TOKENS)
        return;
    if (statement->kind == BLOCK) {
        search_run(search, statement->arms.at, statement->arms.count);
    } else if (!add_statement(&decision, statement) ||
               !make_table(search, &decision, statement->span)) {
        const size_t left =
            statement->kind == IF ? search_tail(search, statement) : statement->arms.count;
        for (size_t i = 0; i < left; i++)
            search_in(search, statement->arms.at[i].body);
    }
}

void make_lookup_tables(struct unit *unit, data_files *data)
{
    EACH (process, unit->processes)
        if (process->kind == CLOCKED || process->kind == COMBINATIONAL)
            search_in(&(struct search){process, data}, process->body);
}

void unfold_ternary_chains(struct unit *unit)
{
    EACH (process, unit->processes) {
        const struct statement *body = process->body;
        if (process->kind != CONTINUOUS || length_of(body->subject) < FEWEST_TOKENS ||
            !is(body->span.first - 1, "assign") || !is(body->span.end, ";"))
            continue;
        // Tests and values take turns, and a value is last.
        const spans parts = split(body->subject, "? :");
        bool is_chain = parts.count > 2 * (size_t)FEWEST_ASSIGNMENTS && parts.count % 2;
        for (size_t i = 0; is_chain && i < parts.count; i++) {
            const struct span part = parts.at[i];
            const bool is_value = i % 2 || i + 1 == parts.count;
            is_chain = is(part.end, "?") != is_value && length_of(part) &&
                       (!is_value ||
                        (length_of(unbracketed(part)) == 1 && !strpbrk(part.first->text, "zZ")));
        }
        if (!is_chain)
            continue;
        const char *target = span_text(body->target);
        replace((struct span){body->span.first - 1, body->subject.first}, "always @* if (");
        for (size_t i = 0; i + 1 < parts.count; i++)
            replace(only(parts.at[i].end), i % 2 == 0            ? text_of(") %s =", target)
                                           : i + 2 < parts.count ? "; else if ("
                                                                 : text_of("; else %s =", target));
    }
}
