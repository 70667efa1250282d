// A rough model of what people write. Each figure is the bits that a character of its kind costs;
// the right encoding is the one whose text costs least.

#include "formats/encoding/encoding.h"
#include "formats/encoding/unicode.h"

enum {
    ASCII = 5,
    LETTER = 7, // within a word of its own alphabet; also kana
    EVERYDAY = 9,
    COMMON = 13,
    FOREIGN = 16, // common, but in another language
    RARE = 20,
    BROKEN = 32,
    NEW_ALPHABET = 8,
    OUT_OF_PLACE = 4
};

// Beside a flag for each language's common characters.
enum {
    IS_EVERYDAY = 1 << ANY_LANGUAGE
};

// A few hundred characters make up most of any text; then those of students' names.
static const char everyday[] =
    "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过"
    "发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本"
    "前开但因只从想实日者意无力它与长把机十第公此已工使情明性知全三又关点正业外将两高间由问很最重"
    "并物手应向头文体美相见被利什二等产或新己制身果加西月话合回特代内信表化老给世位次度门任常先海"
    "通教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反"
    "受目太量再感建务做接必场件计管期市直山金指许统区保至形便空决展马科司五基眼书非则听白界光放强"
    "即像难且思王完设式色路记南品住告类求据程北边张该交规万取望觉术领共确传师观清今切院让识候带导"
    "运笑飞风步改收根言联持组每车亲极林服快办元英士证近失转夫令准布始怎呢存未远叫台单影字爱流备连"
    "调深算质团集百需价花华城石级整请技际约示复息究线官火断精满支视消越器容照须九增研写称八功吗包"
    "片乎查轻易早除找装广显吧李标谈吃图念六引历首号习谢验测试课欢迎终端键盘码逻辑输校京朋友状态模"
    "刘陈杨黄赵吴周徐孙朱胡郭罗郑梁宋唐韩冯邓曹彭肖田董袁潘蒋蔡余杜叶苏魏吕丁沈姚卢姜崔钟陆范秦"
    "伟芳敏静丽军杰涛超刚红鹏辉宇浩俊博佳"
    "這個們來為國說時會對於著過發後裡種經麼學現當沒動還進樣開從實無與長機關點業將兩間問並應頭體見"
    "產話內給門兒東聲員論處義幾認條氣題別變總電數報結務場計統區決馬書則聽強難設記類據邊張該規萬覺"
    "術領確傳師觀讓識帶導運飛風聯組車親極辦證轉遠臺灣單愛備連調質團價華級請際約線斷滿視寫稱嗎輕裝"
    "廣顯標談圖歷號習謝驗測試課歡終鍵盤碼邏輯輸狀態繁語私気見円駅様"
    "이다는의에을를하고가은한지로기서사리도자시대어인수나아일적해정그들것으만게부있주상라보요전제과"
    "장면구스성니국우소내와동마원여문생학했화거세계경무신안연위었되모미비러습실관조중공방회용개유간"
    "야할물저선분데없진트터음치때말등며오던입않합녕감글영년월네드르프래운바각작행발명업결본람랑험"
    "출력파및키택예디버브코크템블션램표값목록설치변경함줄번호찾될된됩재식종료같받알많좋못잘총끝"
    "，。、：；？！“”‘’（）《》「」『』…—·\u3000";

static void mark_range(uint8_t *kinds, const char *encoding, unsigned first, unsigned last,
                       enum language language)
{
    iconv_t decoder;
    if (!find_decoder(encoding, &decoder))
        return;
    for (unsigned number = first; number <= last; number++)
        kinds[(uint16_t)decode_number(decoder, number)] |= 1 << language;
}

// Each standard keeps its common characters in a range of their own.
static unsigned kinds_of(uint32_t code)
{
    static uint8_t kinds[UINT16_MAX + 1];
    static bool listed;
    if (!listed) {
        mark_range(kinds, "GB2312", 0xB0A1, 0xD7F9, SIMPLIFIED_CHINESE);
        mark_range(kinds, "BIG5", 0xA440, 0xC67E, TRADITIONAL_CHINESE);
        mark_range(kinds, "CP932", 0x889F, 0x9872, JAPANESE);
        mark_range(kinds, "EUC-KR", 0xB0A1, 0xC8FE, KOREAN);
        for (const char *at = everyday; *at;)
            kinds[(uint16_t)next_code(&at)] |= IS_EVERYDAY;
        listed = true;
    }
    return code <= UINT16_MAX ? kinds[code] : 0;
}

static bool within(uint32_t code, uint32_t first, uint32_t last)
{
    return code >= first && code <= last;
}

static bool is_among(uint32_t code, const char *characters)
{
    while (*characters)
        if (next_code(&characters) == code)
            return true;
    return false;
}

static bool is_ascii_letter(uint32_t code)
{
    return within(code | ('a' - 'A'), 'a', 'z');
}

enum alphabet {
    NO_ALPHABET,
    LATIN,
    GREEK,
    CYRILLIC,
    ARMENIAN,
    HEBREW,
    ARABIC
};

// Of the letters in use today.
static enum alphabet alphabet_of(uint32_t code)
{
    if (is_ascii_letter(code) || (within(code, 0xC0, 0x17F) && code != U'×' && code != U'÷') ||
        within(code, 0x218, 0x21B))
        return LATIN;
    if (within(code, 0x386, 0x3CE))
        return GREEK;
    if (within(code, 0x401, 0x45F))
        return CYRILLIC;
    if (within(code, 0x531, 0x586))
        return ARMENIAN;
    if (within(code, 0x5D0, 0x5EA))
        return HEBREW;
    return within(code, 0x621, 0x64A) ? ARABIC : NO_ALPHABET;
}

struct context {
    uint32_t earlier, before, code, after;
    enum alphabet last_alphabet; // other than Latin
};

// Accented letters stand among plain ones.
static unsigned cost_of_latin(const struct context *at)
{
    if (is_ascii_letter(at->before) || is_ascii_letter(at->after))
        return at->before > DEL ? EVERYDAY : LETTER;
    return is_among(at->code, "àáèé") && at->before < DEL ? EVERYDAY + 2 : FOREIGN;
}

static unsigned cost_of_letter(struct context *at, enum alphabet alphabet)
{
    enum alphabet before = alphabet_of(at->before);
    bool is_capital = within(at->code, U'Ё', U'Я') || within(at->code, U'Α', U'Ω');
    unsigned cost = is_capital && before ? EVERYDAY + 1 : before == alphabet ? ASCII : LETTER;
    if (alphabet != at->last_alphabet)
        cost += alphabet == GREEK && !before ? OUT_OF_PLACE : NEW_ALPHABET; // formulas have Greek
    at->last_alphabet = alphabet;
    bool starts_doubled = at->code == at->before && !alphabet_of(at->earlier);
    bool is_mixed = (before && before != alphabet) || is_ascii_letter(at->after);
    return cost + (starts_doubled || (is_mixed && alphabet != GREEK) ? NEW_ALPHABET : 0);
}

static unsigned cost_of_cjk(const struct context *at, enum language language)
{
    bool is_native = language == JAPANESE || language == ANY_LANGUAGE;
    unsigned cost_alone = at->code == U'の' || within(at->after, U'ぁ', U'ー') ? COMMON : RARE;
    if (within(at->code, U'ぁ', U'ー'))
        return is_native ? LETTER : within(at->before, U'ぁ', U'ー') ? EVERYDAY + 1 : cost_alone;
    unsigned kinds = kinds_of(at->code), languages = kinds & ~IS_EVERYDAY;
    bool is_own = language == ANY_LANGUAGE ? languages : kinds >> language & 1;
    if (language == KOREAN)
        return !is_own ? RARE : kinds & IS_EVERYDAY ? LETTER : COMMON - 1;
    unsigned cost = is_own ? COMMON : languages ? FOREIGN : RARE;
    if (kinds & IS_EVERYDAY)
        cost -= COMMON - EVERYDAY;
    if (cost == RARE && language == SIMPLIFIED_CHINESE && in_gb2312(at->code))
        cost = FOREIGN + 2;
    // Chinese and Japanese put no space between words, and no ideograph within a Latin word.
    bool is_spaced = language != ANY_LANGUAGE && at->before == ' ' && at->earlier > DEL;
    int faults = within(at->before, 'a', 'z') + within(at->after, 'a', 'z') + is_spaced;
    return cost + faults * OUT_OF_PLACE;
}

// In the wrong alphabetic encoding, a character of two bytes becomes a letter and a sign.
static unsigned cost_of_sign(const struct context *at, enum language language)
{
    if (language != ALPHABETIC && at->code >= 0x2000 && kinds_of(at->code) & IS_EVERYDAY)
        return LETTER;
    bool may_end_a_word = is_among(at->code, "»’”…\u00A0");
    if (language == ALPHABETIC && (is_among(at->before, "«\u00A0") || at->after == U'»') &&
        is_among(at->code, "»\u00A0")) // French quotes
        return LETTER;
    if (language == ALPHABETIC && at->before > DEL)
        return may_end_a_word ? COMMON : RARE + OUT_OF_PLACE;
    if (may_end_a_word || is_among(at->code, "°±×÷µ²³©®£¥€§·«¿¡½‘“„–—•™"))
        return EVERYDAY;
    if (within(at->code, 0x300, 0x36F) && alphabet_of(at->before))
        return EVERYDAY;
    if (within(at->code, 0x2500, 0x25FF) && at->code == at->before)
        return ASCII;
    bool is_symbol = within(at->code, 0x2000, 0x303F) || within(at->code, 0xFF01, 0xFF5E);
    return is_symbol ? COMMON + 1 : RARE;
}

static unsigned cost_of(struct context *at, enum language language)
{
    uint32_t code = at->code;
    if (within(code, ' ', '~') || within(code, '\t', '\r') || code == ESC)
        return ASCII;
    if (is_control(code) || code == REPLACEMENT || within(code, 0xE000, 0xF8FF))
        return code && code < DEL ? RARE : BROKEN;
    enum alphabet alphabet = alphabet_of(code);
    bool is_east_asian = language != ANY_LANGUAGE && language != ALPHABETIC;
    if (alphabet == LATIN)
        return cost_of_latin(at);
    if (alphabet)
        return cost_of_letter(at, alphabet) + (is_east_asian ? OUT_OF_PLACE : 0);
    return within(code, U'ぁ', 0xD7A3) ? cost_of_cjk(at, language) : cost_of_sign(at, language);
}

size_t surprise_at(const char *text, size_t length, enum language language)
{
    const char *end = text + length;
    struct context at = {.after = length ? next_code(&text) : 0};
    size_t sum = 0;
    for (bool is_last = length == 0; !is_last;) {
        is_last = text >= end;
        at = (struct context){at.before, at.code, at.after, is_last ? 0 : next_code(&text),
                              at.last_alphabet};
        sum += cost_of(&at, language);
    }
    return sum;
}
