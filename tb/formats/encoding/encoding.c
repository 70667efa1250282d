#include "formats/encoding/encoding.h"

#include <errno.h>
#include <string.h>
#include <strings.h>

#include "formats/encoding/unicode.h"

enum {
    SAMPLE_SIZE = 32768,
    NEEDS_MARK = 1000,
    CLEAR_LEAD = 3 // bits
};

// Windows' forms of the East Asian encodings hold the standard ones.
static const struct encoding encodings[] = {
    {"UTF-8", "UTF-8", 1, ANY_LANGUAGE, 0, "\xEF\xBB\xBF", 3},
    {"GBK", "GB18030", 1, SIMPLIFIED_CHINESE, 1, "\x84\x31\x95\x33", 4},
    {"UTF-32LE", "UTF-32LE", 4, ANY_LANGUAGE, NEEDS_MARK, "\xFF\xFE\0\0", 4},
    {"UTF-32BE", "UTF-32BE", 4, ANY_LANGUAGE, NEEDS_MARK, "\0\0\xFE\xFF", 4},
    {"UTF-16LE", "UTF-16LE", 2, ANY_LANGUAGE, 10, "\xFF\xFE", 2},
    {"UTF-16BE", "UTF-16BE", 2, ANY_LANGUAGE, 13, "\xFE\xFF", 2},
    {"Big5", "BIG5", 1, TRADITIONAL_CHINESE, 5, NULL, 0},
    {"Shift-JIS", "CP932", 1, JAPANESE, 6, NULL, 0},
    {"EUC-KR", "CP949", 1, KOREAN, 7, NULL, 0},
    {"Windows-1252", "CP1252", 1, ALPHABETIC, 4, NULL, 0},
    {"Windows-1251", "CP1251", 1, ALPHABETIC, 8, NULL, 0},
};
const struct encoding *const utf8_encoding = &encodings[0];
static const struct encoding *const gbk = &encodings[1];

struct reading read_as(const struct encoding *encoding, struct file file)
{
    static const char replacement[] = "\xEF\xBF\xBD";
    size_t size = file.size, room = size * strlen(replacement);
    struct reading reading = {.text = arena_alloc(room + 1, 1)};
    iconv_t decoder = open_decoder(encoding->iconv_name);
    char *in = (char *)file.data;
    char *out = reading.text;
    while (iconv(decoder, &in, &size, &out, &room) == (size_t)-1 && size > 0) {
        if (errno == E2BIG || room < strlen(replacement))
            refuse("%s: the file cannot be read as %s", file.path, encoding->name);
        if (reading.faults++ == 0) {
            reading.first_fault = out - reading.text;
            reading.cut_short = errno == EINVAL;
        }
        size_t skipped = errno == EINVAL || size < encoding->unit ? size : encoding->unit;
        in += skipped;
        size -= skipped;
        out = stpcpy(out, replacement);
        room -= strlen(replacement);
    }
    iconv(decoder, NULL, NULL, &out, &room); // some hold a letter back, in case an accent follows
    reading.length = out - reading.text;
    return reading;
}

const struct encoding *marked_encoding(struct file file)
{
    for (const struct encoding *each = encodings; each < encodings + COUNT_OF(encodings); each++)
        if (each->mark && file.size >= each->mark_size &&
            memcmp(file.data, each->mark, each->mark_size) == 0)
            return each;
    return NULL;
}

const struct encoding *named_encoding(const char *name)
{
    for (const struct encoding *each = encodings; each < encodings + COUNT_OF(encodings); each++)
        if (strcasecmp(name, each->name) == 0)
            return each;
    iconv_t decoder;
    if (!*name || strchr(name, '/') || !find_decoder(name, &decoder)) // "//IGNORE" hides faults
        return NULL;
    return ARENA_NEW(struct encoding, .name = name, .iconv_name = name, .unit = 1);
}

struct trial {
    const struct encoding *encoding;
    struct reading reading;
    size_t surprise;
};

static struct trial try_as(const struct encoding *encoding, struct file sample)
{
    struct trial trial = {encoding, read_as(encoding, sample), encoding->rarity};
    trial.surprise += surprise_at(trial.reading.text, trial.reading.length, encoding->language);
    return trial;
}

static bool is_plain(uint32_t code)
{
    return !is_control(code) || (code >= '\t' && code <= '\r') || code == ESC;
}

static bool has_only(struct reading reading, bool (*is_wanted)(uint32_t))
{
    for (const char *at = reading.text; at < reading.text + reading.length;)
        if (!is_wanted(next_code(&at)))
            return false;
    return true;
}

static bool is_ordinary_gbk(uint32_t code)
{
    return code < DEL || in_gb2312(code);
}

// GB2312 also has kana, Greek and Cyrillic, which is what other encodings often look like in it.
static bool is_chinese_or_ascii(uint32_t code)
{
    return is_ordinary_gbk(code) && (code < DEL || code >= U'—') && (code < U'ぁ' || code >= U'一');
}

// Few byte strings are UTF-8 by chance, but a few common Chinese characters in GBK may be.
static struct guess utf8_or_gbk(struct file sample, struct reading as_utf8)
{
    enum {
        WORTH_A_NOTE = 6, // bits
        WORTH_A_CHANGE = 2
    };
    struct guess guess = {utf8_encoding, NULL};
    struct reading as_gbk = read_as(gbk, sample);
    if (strcmp(as_gbk.text, as_utf8.text) == 0 || as_gbk.faults)
        return guess;
    size_t own = try_as(utf8_encoding, sample).surprise, other = try_as(gbk, sample).surprise;
    if (other + WORTH_A_CHANGE < own && has_only(as_gbk, is_ordinary_gbk))
        return (struct guess){gbk, NULL};
    guess.alternative = other < own + WORTH_A_NOTE ? gbk : NULL;
    return guess;
}

// A sample of UTF-8 must not end within a character.
static struct file sample_of(struct file file)
{
    if (file.size <= SAMPLE_SIZE)
        return file;
    file.size = SAMPLE_SIZE;
    for (int i = 0; i < 3 && (file.data[file.size] & 0xC0) == 0x80; i++)
        file.size--;
    return file;
}

struct guess guess_encoding(struct file file, bool is_listing)
{
    struct file sample = sample_of(file);
    struct reading as_utf8 = read_as(utf8_encoding, sample);
    if (!as_utf8.faults && has_only(as_utf8, is_plain))
        return utf8_or_gbk(sample, as_utf8);

    bool may_be_wide = !is_listing || memchr(sample.data, 0, sample.size);
    struct trial best = try_as(utf8_encoding, sample), second = {.surprise = SIZE_MAX};
    for (const struct encoding *each = gbk; each < encodings + COUNT_OF(encodings); each++) {
        iconv_t decoder;
        if (each->rarity == NEEDS_MARK || (each->unit > 1 && !may_be_wide) ||
            !find_decoder(each->iconv_name, &decoder))
            continue;
        struct trial trial = try_as(each, sample);
        bool is_same = trial.reading.length == best.reading.length &&
                       memcmp(trial.reading.text, best.reading.text, best.reading.length) == 0;
        if (trial.surprise < best.surprise) {
            second = is_same ? second : best;
            best = trial;
        } else if (trial.surprise < second.surprise && !is_same) {
            second = trial;
        }
    }
    bool is_close = second.surprise < best.surprise + CLEAR_LEAD;
    // A Chinese word or name may be two or three common Korean syllables too. Our users mean the
    // first.
    if (is_close && second.encoding == gbk && best.encoding->language == KOREAN &&
        has_only(second.reading, is_chinese_or_ascii))
        return (struct guess){gbk, best.encoding};
    return (struct guess){best.encoding, is_close ? second.encoding : NULL};
}
