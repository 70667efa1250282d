#include "tests/import/sample_folder.h"

#include "base/process.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

struct request sample;
static size_t notes_seen;

static void run_test(void *test)
{
    make_folder(sample.design);
    (*(void (**)(void))test)();
}

static void remove_folder(void *path)
{
    remove_tree(path);
}

void run_in_folder(const char *name, void (*test)(void))
{
    if (!check_begin(name))
        return;
    char outer[] = "/tmp/xterminal-sample-XXXXXX", design[sizeof outer + 32];
    if (EXPECT(mkdtemp(outer))) {
        snprintf(design, sizeof design, "%s/张三's $lab [6] {", outer);
        sample = (struct request){.home = ".", .folder = "", .design = design};
        sample.top = sample.clk_mhz = sample.board = sample.use = "";
        notes_seen = 0;
        const char *refusal = run_job(run_test, &test);
        EXPECT_THAT(!refusal, "refused: %s", refusal);
        run_job(remove_folder, outer);
    }
    check_end();
}

const char *sample_path(const char *name)
{
    return text_of("%s/%s", sample.design, name);
}

void put_sample_bytes(const char *name, const void *bytes, size_t size)
{
    const char *path = sample_path(name);
    make_folder(folder_of(path));
    FILE *file = fopen(path, "w");
    if (!file)
        refuse("cannot write %s", path);
    fwrite(bytes, 1, size, file);
    fclose(file);
}

void put_sample(const char *name, const char *text)
{
    put_sample_bytes(name, text, strlen(text));
}

static const char *replaced(const char *text, const char *old, const char *new)
{
    struct draft *draft = open_draft();
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old))
        fprintf(draft->out, "%.*s%s", (int)(found - text), text, new);
    fputs(text, draft->out);
    return close_draft(draft);
}

void put_sample_as(const char *name, const char *text, const char *encoding, const char *line_end)
{
    char *in = (char *)replaced(text, "\n", line_end);
    size_t left = strlen(in), room = 4 * left + 4;
    char *bytes = arena_alloc(room, 1), *out = bytes;
    iconv_t encoder = iconv_open(encoding, "UTF-8");
    EXPECT(iconv(encoder, &in, &left, &out, &room) != (size_t)-1);
    iconv_close(encoder);
    put_sample_bytes(name, bytes, (size_t)(out - bytes));
}

const char *without_folder(const char *text)
{
    return text ? replaced(text, sample_path(""), "") : "(none)";
}

const char *refusal_of(void (*step)(void *))
{
    const char *refusal = try_step(step, NULL);
    return refusal ? without_folder(refusal) : "";
}

const char *new_notes(void)
{
    const char *notes = job_notes() + notes_seen;
    notes_seen += strlen(notes);
    return without_folder(notes);
}

const char *advised_use(const char *notes)
{
    const char *advice = strstr(notes, "USE="), *output = sample_path(".advice");
    if (!advice)
        return "no advice";
    struct tool shell = {.output = output};
    ADD_ARGUMENTS(&shell.arguments, "sh", "-c",
                  text_of("%.*s; printf %%s \"$USE\"", (int)strcspn(advice, "\n"), advice));
    EXPECT(run_tool(shell));
    return read_own_text(output);
}

bool check_part(const char *file, int line, const char *text, const char *part)
{
    return strstr(text, part) || check_fail(file, line, "no \"%s\" in \"%s\"", part, text);
}

struct file sample_text(const char *text)
{
    return (struct file){"", (const uint8_t *)text, strlen(text)};
}

// Cuts the file short, drops or repeats a stretch, or changes a byte.
static size_t damage(uint8_t *bytes, size_t size, uint64_t *seed)
{
    enum {
        CUT,
        DROP,
        REPEAT,
        PUNCTUATE,
        SCRAMBLE,
        KINDS,
        LONGEST_STRETCH = 40
    };
    static const char punctuation[] = "<>/&\"'[]{}\\$#;:,*!= \n";
    if (!size)
        return 0;
    const size_t at = random_below(seed, size), rest = size - at;
    const size_t length = 1 + random_below(seed, rest < LONGEST_STRETCH ? rest : LONGEST_STRETCH);
    switch (random_below(seed, KINDS)) {
    case CUT:
        return at;
    case DROP:
        memmove(bytes + at, bytes + at + length, rest - length);
        return size - length;
    case REPEAT:
        memmove(bytes + at + length, bytes + at, rest);
        return size + length;
    case PUNCTUATE:
        bytes[at] = (uint8_t)punctuation[random_below(seed, sizeof punctuation - 1)];
        return size;
    default:
        bytes[at] = (uint8_t)random_below(seed, UINT8_MAX + 1);
        return size;
    }
}

int run_on_damaged(const char *name, struct file whole, int rounds, void (*step)(void *))
{
    enum {
        MOST_DAMAGES = 3
    };
    uint8_t *bytes = arena_alloc(whole.size << MOST_DAMAGES, 1);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
        uint64_t seed = (uint64_t)round + 1;
        size_t size = whole.size;
        memcpy(bytes, whole.data, size);
        for (uint32_t left = 1 + random_below(&seed, MOST_DAMAGES); left > 0; left--)
            size = damage(bytes, size, &seed);
        put_sample_bytes(name, bytes, size);
        const char *refusal = try_step(step, NULL);
        if (!refusal)
            continue;
        refused++;
        EXPECT_THAT(strncmp(refusal, sample.design, strlen(sample.design)) == 0 &&
                        !strchr(refusal, '\n') && !strstr(refusal, "broke down"),
                    "seed %d: %s", round + 1, refusal);
    }
    return refused;
}
