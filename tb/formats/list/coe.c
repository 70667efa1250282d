#include "formats/list/coe.h"

#include <string.h>

enum {
    COMMENTS = C_COMMENTS | HASH_COMMENTS | MIF_COMMENTS
}; // scripts write all of these

static bool accept_radix_keyword(struct source *source)
{
    return accept_keyword(source, "memory_initialization_radix") || accept_keyword(source, "radix");
}

static bool accept_vector_keyword(struct source *source)
{
    return accept_keyword(source, "memory_initialization_vector") ||
           accept_keyword(source, "coefdata");
}

bool is_coe(struct source source)
{
    skip(&source, COMMENTS);
    return *source.at == ';' || starts_with_any_case(source.at, "memory_") ||
           accept_radix_keyword(&source);
}

static unsigned read_radix(struct source *source)
{
    expect_text(source, SPACES, "=");
    skip(source, SPACES);
    const char *at = source->at;
    unsigned radix = scan_number(source, 10);
    if (radix != 2 && radix != 8 && radix != 10 && radix != 16)
        refuse_at(source, at, "the radix is %u, not 2, 10 or 16", radix);

    // The vector may start on the same line.
    struct source ahead = *source;
    skip(&ahead, SPACES);
    accept_text(&ahead, ";");
    skip(&ahead, SPACES);
    struct source keyword = ahead;
    if (accept_vector_keyword(&keyword))
        *source = ahead;
    return radix;
}

// Stops at the radix, at the vector, or at the end of the text.
static void skip_other_statements(struct source *source)
{
    while (skip(source, COMMENTS | SEMICOLON_COMMENTS)) {
        struct source ahead = *source;
        if (accept_radix_keyword(&ahead) || accept_vector_keyword(&ahead))
            return;
        size_t length = word_length(source);
        source->at += length ? length : 1;
    }
}

static bool accept_statement(struct source *source, bool (*accept)(struct source *), bool lenient)
{
    if (lenient)
        skip_other_statements(source);
    skip(source, COMMENTS | SEMICOLON_COMMENTS);
    return accept(source);
}

unsigned read_coe_head(struct source *source, unsigned usual_radix)
{
    unsigned radix = usual_radix;
    if (accept_statement(source, accept_radix_keyword, usual_radix))
        radix = read_radix(source);
    if (!radix)
        refuse_unexpected(source, "memory_initialization_radix");
    if (!accept_statement(source, accept_vector_keyword, usual_radix))
        refuse_unexpected(source, "memory_initialization_vector");
    expect_text(source, SPACES, "=");
    return radix;
}

bool skip_to_coe_word(struct source *source)
{
    return skip(source, COMMAS | COMMENTS | SEMICOLON_COMMENTS);
}

bool is_at_coe_end(struct source source)
{
    return source.at[strspn(source.at, " \t,")] == ';';
}
