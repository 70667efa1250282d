#include "devices/keys.h"

#include "base/memory.h"

#include <string.h>
#include <strings.h>

static const struct key KEYS[] = {
    {4, 0x1C, "aA", ""},          {5, 0x32, "bB", ""},          {6, 0x21, "cC", ""},
    {7, 0x23, "dD", ""},          {8, 0x24, "eE", ""},          {9, 0x2B, "fF", ""},
    {10, 0x34, "gG", ""},         {11, 0x33, "hH", ""},         {12, 0x43, "iI", ""},
    {13, 0x3B, "jJ", ""},         {14, 0x42, "kK", ""},         {15, 0x4B, "lL", ""},
    {16, 0x3A, "mM", ""},         {17, 0x31, "nN", ""},         {18, 0x44, "oO", ""},
    {19, 0x4D, "pP", ""},         {20, 0x15, "qQ", ""},         {21, 0x2D, "rR", ""},
    {22, 0x1B, "sS", ""},         {23, 0x2C, "tT", ""},         {24, 0x3C, "uU", ""},
    {25, 0x2A, "vV", ""},         {26, 0x1D, "wW", ""},         {27, 0x22, "xX", ""},
    {28, 0x35, "yY", ""},         {29, 0x1A, "zZ", ""},         {30, 0x16, "1!", ""},
    {31, 0x1E, "2@", ""},         {32, 0x26, "3#", ""},         {33, 0x25, "4$", ""},
    {34, 0x2E, "5%", ""},         {35, 0x36, "6^", ""},         {36, 0x3D, "7&", ""},
    {37, 0x3E, "8*", ""},         {38, 0x46, "9(", ""},         {39, 0x45, "0)", ""},
    {40, 0x5A, "\n", "Enter"},    {41, 0x76, "", "Esc"},        {42, 0x66, "", "BS"},
    {43, 0x0D, "\t", "Tab"},      {44, 0x29, " ", "Space"},     {45, 0x4E, "-_", ""},
    {46, 0x55, "=+", ""},         {47, 0x54, "[{", ""},         {48, 0x5B, "]}", ""},
    {49, 0x5D, "\\|", ""},        {51, 0x4C, ";:", ""},         {52, 0x52, "'\"", ""},
    {53, 0x0E, "`~", ""},         {54, 0x41, ",<", ""},         {55, 0x49, ".>", ""},
    {56, 0x4A, "/?", ""},         {57, 0x58, "", "CapsLock"},   {58, 0x05, "", "F1"},
    {59, 0x06, "", "F2"},         {60, 0x04, "", "F3"},         {61, 0x0C, "", "F4"},
    {62, 0x03, "", "F5"},         {63, 0x0B, "", "F6"},         {64, 0x83, "", "F7"},
    {65, 0x0A, "", "F8"},         {66, 0x01, "", "F9"},         {67, 0x09, "", "F10"},
    {68, 0x78, "", "F11"},        {69, 0x07, "", "F12"},        {70, 0xE07C, "", "PrintScreen"},
    {71, 0x7E, "", "ScrollLock"}, {72, 0xE177, "", "Pause"},    {73, 0xE070, "", "Insert"},
    {74, 0xE06C, "", "Home"},     {75, 0xE07D, "", "PageUp"},   {76, 0xE071, "", "Del"},
    {77, 0xE069, "", "End"},      {78, 0xE07A, "", "PageDown"}, {79, 0xE074, "", "Right"},
    {80, 0xE06B, "", "Left"},     {81, 0xE072, "", "Down"},     {82, 0xE075, "", "Up"},
    {83, 0x77, "", "NumLock"},    {84, 0xE04A, "", "KPDivide"}, {85, 0x7C, "", "KPMultiply"},
    {86, 0x7B, "", "KPMinus"},    {87, 0x79, "", "KPPlus"},     {88, 0xE05A, "", "KPEnter"},
    {89, 0x69, "", "KP1"},        {90, 0x72, "", "KP2"},        {91, 0x7A, "", "KP3"},
    {92, 0x6B, "", "KP4"},        {93, 0x73, "", "KP5"},        {94, 0x74, "", "KP6"},
    {95, 0x6C, "", "KP7"},        {96, 0x75, "", "KP8"},        {97, 0x7D, "", "KP9"},
    {98, 0x70, "", "KP0"},        {99, 0x71, "", "KPPoint"},    {101, 0xE02F, "", "Menu"},
    {224, 0x14, "", "LCtrl"},     {225, 0x12, "", "LShift"},    {226, 0x11, "", "LAlt"},
    {227, 0xE01F, "", "LWin"},    {228, 0xE014, "", "RCtrl"},   {229, 0x59, "", "RShift"},
    {230, 0xE011, "", "RAlt"},    {231, 0xE027, "", "RWin"},
};

static const struct {
    const char *alias, *name;
} ALIASES[] = {
    {"Return", "Enter"}, {"CR", "Enter"},   {"Escape", "Esc"},  {"Backspace", "BS"},
    {"Delete", "Del"},   {"Ins", "Insert"}, {"PgUp", "PageUp"}, {"PgDn", "PageDown"},
    {"Shift", "LShift"}, {"Ctrl", "LCtrl"}, {"Alt", "LAlt"},
};

const struct key *key_by_usage(unsigned usage)
{
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (KEYS[i].usage == usage)
            return &KEYS[i];
    return NULL;
}

static bool same_name(const char *known, const char *name, size_t length)
{
    return length > 0 && strlen(known) == length && strncasecmp(known, name, length) == 0;
}

const struct key *key_by_name(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
        if (same_name(ALIASES[i].alias, name, length)) {
            name = ALIASES[i].name;
            length = strlen(name);
        }
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (same_name(KEYS[i].name, name, length))
            return &KEYS[i];
    return NULL;
}

const struct key *key_by_character(char character, bool *shifted)
{
    for (size_t i = 0; character && i < COUNT_OF(KEYS); i++) {
        const char *place = strchr(KEYS[i].text, character);
        if (place) {
            *shifted = place != KEYS[i].text;
            return &KEYS[i];
        }
    }
    return NULL;
}
