// Runs the tables of tb/tests/cores/*.cases under Icarus. Each case is one core or primitive:
//
//     case NAME
//     core KIND SETTING=VALUE ...     or: primitive MODULE .PARAMETER(VALUE), ...
//     set SETTING=VALUE ...           more settings
//     file NAME TEXT                  a file in the project
//     ports IN IN:WIDTH >OUT:WIDTH    all of them in order; or after "named", any of them
//     1 ^ 5a 00 -                     a row: a value for each port
//     repeat COUNT ROW
//     wait NS
//     clock PORT MHZ DEGREES DUTY     measures that output
//     refused TEXT                    it does not compile, and Icarus names that module
//     prints TEXT
//
// In a row, the inputs take their values, the clocks marked ^ rise, and the outputs are compared,
// but for those marked -. Then the clocks fall. Values are hexadecimal.
#include <stdlib.h>
#include <string.h>

#include "base/files.h"
#include "base/process.h"
#include "tests/check.h"
#include "tests/import/cores/fixture.h"

struct bench {
    struct fixture *fixture;
    const char *core, *primitive;
    const char *refusal, *prints;
    bool by_name;
    texts steps;
};

static const struct part *part_of(const struct bench *bench)
{
    if (!bench->fixture->missing.count)
        refuse("the case has no ports");
    return bench->fixture->missing.at;
}

static const char *row_of(const struct bench *bench, const char *row, int line)
{
    const struct part *part = part_of(bench);
    const texts values = words_of(row);
    if (values.count != part->connections.count)
        refuse("line %d has %zu values for %zu ports", line, values.count, part->connections.count);
    texts sets = {0}, rises = {0}, checks = {0}, falls = {0};
    for (size_t i = 0; i < values.count; i++) {
        const struct connection *port = &part->connections.at[i];
        const char *name = port->port, *value = text_of("%d'h%s", port->width, values.at[i]);
        if (*values.at[i] == '^') {
            APPEND(rises, text_of("%s = 1;", name));
            APPEND(falls, text_of("%s = 0;", name));
        } else if (*values.at[i] == '-') {
            continue;
        } else if (port->driven) {
            APPEND(sets, text_of("%s = %s;", name, value));
        } else {
            APPEND(checks, text_of("if (%s !== %s) $display(\"line %d: %s is %%h\", %s);", name,
                                   value, line, name, name));
        }
    }
    return text_of("begin %s #1 %s #1 %s %s #1; end", joined(sets, " "), joined(rises, " "),
                   joined(checks, " "), joined(falls, " "));
}

static const char *measurement_of(const char *text, int line)
{
    const texts words = words_of(text);
    if (words.count != 4)
        refuse("line %d needs a port and three figures", line);
    const char *port = words.at[0];
    return text_of("@(posedge %s) rose = $realtime; @(negedge %s) fell = $realtime;\n"
                   "@(posedge %s) compare(%d, %s, %s, %s);",
                   port, port, port, line, words.at[1], words.at[2], words.at[3]);
}

static bool starts(const char **line, const char *keyword)
{
    const size_t length = strlen(keyword);
    if (strncmp(*line, keyword, length) != 0 || (*line)[length] != ' ')
        return false;
    *line += length + strspn(*line + length, " ");
    return true;
}

static const char *first_word(const char **line)
{
    const char *word = words_of(*line).at[0];
    *line += strlen(word);
    return word;
}

static void read_line(struct bench *bench, const char *line, int number)
{
    if (starts(&line, "core")) {
        bench->core = line;
    } else if (starts(&line, "set")) {
        bench->core = text_of("%s %s", bench->core, line);
    } else if (starts(&line, "primitive")) {
        const char *module = first_word(&line);
        bench->primitive = *line ? text_of("%s #(%s)", module, line) : module;
    } else if (starts(&line, "file")) {
        const char *name = first_word(&line);
        add_file(bench->fixture, name, line);
    } else if (starts(&line, "ports")) {
        bench->by_name = starts(&line, "named");
        add_instance(bench->fixture, "tested", line);
    } else if (starts(&line, "repeat")) {
        const char *count = first_word(&line);
        APPEND(bench->steps, text_of("repeat (%s) %s", count, row_of(bench, line, number)));
    } else if (starts(&line, "wait")) {
        APPEND(bench->steps, text_of("#%s;", line));
    } else if (starts(&line, "clock")) {
        APPEND(bench->steps, measurement_of(line, number));
    } else if (starts(&line, "refused")) {
        bench->refusal = line;
    } else if (starts(&line, "prints")) {
        bench->prints = line;
    } else if (*line && *line != '#') {
        APPEND(bench->steps, row_of(bench, line, number));
    }
}

static const char *verilog_of(const struct bench *bench)
{
    texts nets = {0}, connections = {0};
    EACH (port, part_of(bench)->connections) {
        const char *name = port->port;
        APPEND(nets, port->driven ? text_of("reg [%d:0] %s = 0;", port->width - 1, name)
                                  : text_of("wire [%d:0] %s;", port->width - 1, name));
        APPEND(connections, bench->by_name ? text_of(".%s(%s)", name, name) : name);
    }
    return text_of("`timescale 1ns / 1fs\n"
                   "module board;\n"
                   "`include \"bench.vh\"\n%s\n%s part (%s);\n"
                   "initial begin\npower_up;\n%s\n$display(\"ended\");\n$finish;\nend\n"
                   "endmodule\n",
                   joined(nets, "\n"), bench->primitive ? bench->primitive : "tested",
                   joined(connections, ", "), joined(bench->steps, "\n"));
}

static const char *output_of(const char *command, const char *log, const char *folder)
{
    enum {
        SECONDS = 20
    };
    run_tool((struct tool){words_of(command), .log = log, .folder = folder, .seconds = SECONDS});
    return read_own_text(log);
}

static void run_bench(struct bench *bench)
{
    struct fixture *fixture = bench->fixture;
    if (bench->core)
        add_core(fixture, "tested", bench->core);
    if (!bench->primitive && !EXPECT_TEXT(make_fixture(fixture), ""))
        return;
    EACH (file, fixture->made.data)
        add_file(fixture, file->name, file->text);

    const char *folder = fixture->project.folder, *log = text_of("%s/log", folder);
    const char *cores = add_file(fixture, "cores.v", bench->primitive ? "" : fixture->made.verilog);
    const char *complaints = output_of(
        text_of("iverilog -g2005 -DUSERS_DESIGN -s board -o %s/run -I tb/tests/cores "
                "-y tb/model/xilinx -y tb/model/cores tb/tests/cores/clock_source.v %s %s",
                folder, add_file(fixture, "board.v", verilog_of(bench)), cores),
        log, NULL);
    if (bench->refusal)
        EXPECT_THAT(strstr(complaints, bench->refusal), "Icarus said: %s", complaints);
    if (bench->refusal || !EXPECT_TEXT(complaints, ""))
        return;
    const char *said = output_of("vvp -n run", log, folder);
    EXPECT_THAT(strstr(said, "ended") && !strstr(said, "line "), "%s", said);
    EXPECT_THAT(strstr(said, bench->prints ? bench->prints : "ended") &&
                    (bench->prints || !strstr(said, "warning:")),
                "%s", said);
}

struct lines {
    char *rest;
    int number;
};

static bool is_at_case(const struct lines *lines)
{
    return !lines->rest || strncmp(lines->rest, "case ", strlen("case ")) == 0;
}

static const char *next_line(struct lines *lines)
{
    lines->number++;
    return strsep(&lines->rest, "\n");
}

static void run_case(void *argument)
{
    struct lines *lines = argument;
    struct bench bench = {.fixture = new_fixture()};
    while (!is_at_case(lines)) {
        const char *line = next_line(lines);
        read_line(&bench, line, lines->number);
    }
    EXPECT(bench.steps.count || bench.refusal);
    run_bench(&bench);
}

static void run_files(void *unused)
{
    (void)unused;
    const texts paths = files_in("tb/tests/cores", "*.cases");
    EACH (path, paths) {
        struct lines lines = {.rest = text_of("%s", read_own_text(*path))};
        while (lines.rest) {
            const char *line = next_line(&lines);
            if (!starts(&line, "case") || !check_begin(text_of("%s: %s", stem_of(*path), line)))
                continue;
            const char *refusal = try_step(run_case, &lines);
            EXPECT_THAT(!refusal, "%s", refusal);
            check_end();
        }
    }
}

int main(void)
{
    const char *refusal = run_job(run_files, NULL);
    if (refusal) {
        puts(refusal);
        return EXIT_FAILURE;
    }
    return check_summary();
}
