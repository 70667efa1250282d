#include "base/strings.h"

#include "base/errors.h"

#include <ctype.h>

char *text_of_va_list(const char *format, va_list arguments)
{
    char *text;
    if (vasprintf(&text, format, arguments) < 0)
        refuse("out of memory");
    at_job_end(free, text);
    return text;
}

char *text_of(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = text_of_va_list(format, arguments);
    va_end(arguments);
    return text;
}

char *text_between(const char *start, const char *end)
{
    return text_of("%.*s", (int)(end - start), start);
}

char *text_before(const char *text, const char *stops)
{
    return text_between(text, text + strcspn(text, stops));
}

const char *lower_case(const char *text)
{
    char *copy = text_of("%s", text);
    for (char *at = copy; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return copy;
}

bool starts_with_any_case(const char *text, const char *prefix)
{
    return strncasecmp(text, prefix, strlen(prefix)) == 0;
}

bool is_in_list(const char *word, const char *list)
{
    const size_t length = strlen(word);
    for (const char *at = list; length && (at = strstr(at, word)); at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

size_t name_length(const char *text)
{
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

bool is_identifier(const char *text)
{
    if (!isalpha((unsigned char)*text) && *text != '_')
        return false;
    while (isalnum((unsigned char)*text) || *text == '_' || *text == '$')
        text++;
    return !*text;
}

uint64_t hash_bytes(uint64_t hash, const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3;
    return hash;
}

bool has_text(texts list, const char *text)
{
    EACH (each, list)
        if (strcmp(*each, text) == 0)
            return true;
    return false;
}

void add_text_once(texts *list, const char *text)
{
    if (!has_text(*list, text))
        APPEND(*list, text);
}

const char *joined(texts list, const char *between)
{
    size_t size = 1;
    EACH (each, list)
        size += strlen(*each) + strlen(between);
    char *text = arena_alloc(size, 1), *end = text;
    EACH (each, list)
        end = stpcpy(stpcpy(end, each == list.at ? "" : between), *each);
    return text;
}

const char *some_of(texts list, size_t most)
{
    if (list.count <= most)
        return joined(list, ", ");
    const size_t more = list.count - most;
    list.count = most;
    return text_of("%s and %zu more", joined(list, ", "), more);
}

texts split_text(const char *text, const char *separators)
{
    texts parts = {0};
    for (; *(text += strspn(text, separators)); text += strcspn(text, separators))
        APPEND(parts, text_before(text, separators));
    return parts;
}

texts words_of(const char *text)
{
    return split_text(text, " \t");
}

static void release_draft(void *thing)
{
    struct draft *draft = thing;
    if (draft->out)
        fclose(draft->out);
    free(draft->text);
}

struct draft *open_draft(void)
{
    struct draft *draft = arena_alloc(1, sizeof *draft);
    at_job_end(release_draft, draft);
    draft->out = open_memstream(&draft->text, &draft->size);
    if (!draft->out)
        refuse("out of memory");
    return draft;
}

const char *close_draft(struct draft *draft)
{
    const int problem = fclose(draft->out);
    draft->out = NULL;
    if (problem)
        refuse("out of memory");
    return draft->text;
}
