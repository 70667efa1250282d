// The COE reader, against words that are written out here by other arithmetic.
#include <stdlib.h>

#include "base/files.h"
#include "import/cores/content.h"
#include "tests/import/cores/suites.h"

enum {
    ROUNDS = 300,
    MOST_BITS = 200,
    MOST_WORDS = 12,
    SEED = 10,
};

#define PICK(seed, ...) \
    (const char *[]){__VA_ARGS__}[random_below(seed, COUNT_OF(((const char *[]){__VA_ARGS__})))]

struct reading {
    struct content content;
    const char *text;
};

static void read_content(void *argument)
{
    struct reading *reading = argument;
    reading->text = content_text(&reading->content);
}

// The cells, or the refusal from its line number on.
static const char *cells_of(struct fixture *f, const char *coe, int width)
{
    struct reading reading = {
        .content = {add_file(f, "a.coe", coe), .width = width, .depth = MOST_WORDS, .cell = width}};
    const char *refusal = try_step(read_content, &reading);
    if (!refusal)
        return reading.text;
    EXPECT_THAT(strncmp(refusal, reading.content.path, strlen(reading.content.path)) == 0 &&
                    !strchr(refusal, '\n'),
                "%s", refusal);
    return text_of("%s", refusal + strlen(reading.content.path));
}

// By long division of the binary digits, for `count` digits.
static char *digits_of(const char *binary, unsigned radix, size_t count)
{
    char *bits = text_of("%s", binary), *digits = arena_alloc(count + 1, 1);
    while (count--) {
        unsigned rest = 0;
        for (char *bit = bits; *bit; bit++) {
            rest = 2 * rest + (*bit - '0');
            *bit = (char)('0' + rest / radix);
            rest %= radix;
        }
        digits[count] = "0123456789abcdef"[rest];
    }
    return digits;
}

struct sample {
    int width;
    const char *coe, *cells;
};

static struct sample random_sample(uint64_t *seed)
{
    const int width = 1 + (int)random_below(seed, MOST_BITS);
    const char *radix = PICK(seed, "2", "8", "10", "16");
    const char *line_end = PICK(seed, "\n", "\r\n", "\r");
    const char *between =
        text_of("%s%s", PICK(seed, ",", " ", ", ", "\t"), PICK(seed, "", line_end));
    texts words = {0}, cells = {0};
    for (size_t count = 1 + random_below(seed, MOST_WORDS); count; count--) {
        char *binary = arena_alloc(width + 1, 1);
        for (int i = 0; i < width; i++)
            binary[i] = (char)('0' + random_below(seed, 2));
        const char *word = digits_of(binary, strtol(radix, NULL, 10), width);
        while (word[0] == '0' && word[1] && random_below(seed, width))
            word++;
        APPEND(words, word);
        APPEND(cells, text_of("%s\n", digits_of(binary, 16, (width + 3) / 4)));
    }
    const char *start = PICK(seed, "", "\uFEFF", text_of("; 图片, 12 = bits%s", line_end));
    const char *head = PICK(seed, "memory_initialization_radix=", "MEMORY_INITIALIZATION_RADIX = ");
    const char *gap = PICK(seed, "", " ", line_end, text_of(" a comment%s", line_end));
    const char *end = PICK(seed, ";", "", ",", ",;", text_of("%s;%s", line_end, line_end), "; end");
    return (struct sample){width,
                           text_of("%s%s%s;%smemory_initialization_vector=%s%s%s", start, head,
                                   radix, gap, line_end, joined(words, between), end),
                           joined(cells, "")};
}

static void any_way_of_writing_gives_the_same_words(struct fixture *f)
{
    uint64_t seed = SEED;
    for (int round = 0; round < ROUNDS; round++) {
        const struct sample sample = random_sample(&seed);
        if (!EXPECT_THAT(strcmp(cells_of(f, sample.coe, sample.width), sample.cells) == 0, "%s",
                         sample.coe))
            return;
    }
    EXPECT_TEXT(job_notes(), "");
}

static void a_damaged_file_gives_words_or_one_line(struct fixture *f)
{
    uint64_t seed = SEED;
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const struct sample sample = random_sample(&seed);
        char *coe = text_of("%s", sample.coe);
        const size_t at = random_below(&seed, strlen(coe));
        coe[at] = (char)random_below(&seed, UINT8_MAX + 1);
        const char *cells = cells_of(f, coe, sample.width);
        refused += *cells == ':';
        EXPECT_THAT(*cells == ':' || strlen(cells) % ((sample.width + 3) / 4 + 1) == 0, "%s", coe);
    }
    EXPECT(refused > ROUNDS / 4);
}

#define HEAD "memory_initialization_radix=16;\nmemory_initialization_vector=\n"

static void a_fault_is_named_with_its_line(struct fixture *f)
{
    EXPECT_TEXT(cells_of(f, HEAD "1,\n1G1;", 12), ":4: \"1g1\" is no number of radix 16");
    EXPECT_TEXT(cells_of(f, HEAD "-1;", 12), ":3: \"-1\" is no number of radix 16");
    EXPECT_TEXT(cells_of(f, HEAD "11E1;", 12), ":3: 11e1 does not fit the memory's 12 bits");
    EXPECT_TEXT(cells_of(f, HEAD "1 2 3 4 5 6 7 8 9 a b c\nd", 4),
                ":4: more words than the memory's 12");
    EXPECT_TEXT(cells_of(f, HEAD ";", 4), ":3: no memory_initialization_vector with words in it");
    EXPECT_IN(cells_of(f, "", 4), "the file ends where memory_initialization_vector should be");
    EXPECT_IN(cells_of(f, "memory_initialization_radix=7;", 4), "the radix is 7");
    char *long_word = arena_alloc(WIDEST_WORD, 1);
    memset(long_word, 'f', WIDEST_WORD - 1);
    EXPECT_IN(cells_of(f, text_of(HEAD "%s", long_word), WIDEST_WORD), "does not fit");
}

static void other_statements_are_passed_over(struct fixture *f)
{
    EXPECT_TEXT(cells_of(f, "width=8;\nmemory_initialization_vector=16 255;", 8), "10\nff\n");
    EXPECT_TEXT(cells_of(f, HEAD "1,\n; the second row\n0x2;\n3;", 4), "1\n2\n");
    EXPECT_IN(job_notes(), "a.coe:5: note: the semicolon here ends the words");
}

void run_coe_tests(void)
{
    RUN_FIXTURE(any_way_of_writing_gives_the_same_words);
    RUN_FIXTURE(a_damaged_file_gives_words_or_one_line);
    RUN_FIXTURE(a_fault_is_named_with_its_line);
    RUN_FIXTURE(other_statements_are_passed_over);
}
