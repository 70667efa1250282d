// Telling encodings apart.
#include <stdlib.h>
#include <string.h>

#include "tests/convert/attempt.h"
#include "tests/convert/forms.h"
#include "tests/convert/suites.h"

// Gives false if it is refused; text that differs fails the test.
static bool is_read(const char *text, const char *encoding, const char *named)
{
    static struct text got;
    const char *refusal = try_text_as(encoded(bytes_of(text), encoding), named, &got);
    if (refusal)
        return !EXPECT_REFUSED(refusal, "name its encoding with ENCODING");
    char utf8[1024] = "";
    for (size_t i = 0; i < got.length && i < sizeof utf8 - 1; i++)
        utf8[i] = (char)got.words[i];
    EXPECT_THAT(strcmp(utf8, text) == 0, "%s in %s is read as %s", text, encoding, utf8);
    return true;
}

static void old_encodings_are_read_rightly_or_refused(unsigned rounds)
{
    unsigned read = 0;
    for (uint64_t round = 0; round < 2ULL * rounds; round++) {
        const char *encoding;
        struct bytes text = any_foreign_prose(&(uint64_t){round}, &encoding);
        put_raw(&text, "", 1);
        read += is_read((char *)text.data, encoding, NULL);
        EXPECT(is_read((char *)text.data, encoding, encoding));
        EXPECT(is_read((char *)text.data, "UTF-8", NULL));
        free(text.data);
    }
    EXPECT_THAT(read >= 2 * rounds * 95 / 100, "only %u were read", read);
}

static void short_gbk_may_be_valid_utf8(void)
{
    static const char *const chinese[] = {"学习\n", "Lab 6\n谢谢\n", "模式\n", "状态\n", "为什么\n",
                                          "目前\n", "小说\n",        "一\n",   "系统\n", "图片\n"};
    static const char *const others[] = {"café\n", "да\n", "25°C ±1\n", "αβ\n",
                                         "2πr\n",  "µs\n", "Łódź\n",    "мир\n",
                                         "à\n",    "©\n",  "שלום\n",    "¿sí?\n"};
    for (size_t i = 0; i < COUNT_OF(chinese); i++)
        EXPECT_THAT(is_read(chinese[i], "GBK", NULL), "%s", chinese[i]);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        EXPECT(is_read(others[i], "UTF-8", NULL));
    EXPECT(is_read("ѧϰ\n", "UTF-8", "utf-8"));
}

// Each is as good a text in EUC-KR, or in Big5.
static void a_word_or_a_name_in_gbk_is_read(void)
{
    static const char *const chinese[] = {"绝密\n", "客户\n", "紧急\n",
                                          "归档\n", "付玲\n", "江俊\n"};
    for (size_t i = 0; i < COUNT_OF(chinese); i++)
        EXPECT_THAT(is_read(chinese[i], "GBK", NULL), "%s", chinese[i]);
    EXPECT(is_read("안녕하세요\n", "EUC-KR", NULL));
}

static void signs_tell_an_encoding(void)
{
    EXPECT(is_read("le mot «\u00A0%s\u00A0» manque\n", "CP1252", NULL));
    EXPECT(is_read("fetch 失敗: %s\n", "BIG5", NULL)); // in GBK, a lone kana and a character
    EXPECT(is_read("我の猫\n", "GBK", NULL));
}

static void a_name_that_does_not_fit_is_refused(void)
{
    EXPECT_REFUSED(try_text_as(bytes_of("a\n"), "Klingon", NULL), "\"Klingon\" is unknown");
    EXPECT_REFUSED(try_text_as(bytes_of("a\n"), "GBK//IGNORE", NULL), "is unknown");
    EXPECT_REFUSED(try_text_as(bytes_of("a\xFF\n"), "Big5", NULL), ":1:2: bytes that are not Big5");
}

static void a_listing_is_never_refused_for_its_comments(unsigned rounds)
{
    for (uint64_t round = 0; round < rounds; round++) {
        uint64_t seed = round;
        struct bytes file = bytes_of("// ");
        for (uint32_t left = random_below(&seed, 200); left > 0; left--)
            put_little_endian(&file, 0x80 + random_below(&seed, 0x80), 1);
        put(&file, "\nF00 0F0\n");
        uint16_t got[2] = {0};
        EXPECT_ACCEPTED(try_picture(file, (struct layout){ROWS, 2, 1, .bits = 0}, got, 2));
        if (!EXPECT_THAT(got[0] == 0xF00 && got[1] == 0x0F0, "seed %ju", (uintmax_t)round))
            return;
    }
}

void test_encodings(unsigned rounds)
{
    RUN(old_encodings_are_read_rightly_or_refused, rounds);
    RUN(short_gbk_may_be_valid_utf8);
    RUN(a_word_or_a_name_in_gbk_is_read);
    RUN(signs_tell_an_encoding);
    RUN(a_name_that_does_not_fit_is_refused);
    RUN(a_listing_is_never_refused_for_its_comments, rounds);
}
