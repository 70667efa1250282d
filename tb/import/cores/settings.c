#include "import/cores/settings.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool has_setting(const struct core *core, const char *name)
{
    return text_setting(core, name, NULL);
}

const char *text_setting(const struct core *core, const char *name, const char *usual)
{
    const struct setting *setting = find_setting(core, name);
    return setting && *setting->value ? setting->value : usual;
}

void refuse_setting(const struct core *core, const char *name, const char *why)
{
    enum {
        LONGEST_QUOTE = 40
    };
    const struct setting *setting = find_setting(core, name);
    if (!setting)
        refuse_in(core->place, "%s is at its default, %s", name, why);
    const int length = (int)strcspn(setting->value, "\n");
    refuse_in(setting->place.path ? setting->place : core->place, "%s is \"%.*s\", %s", name,
              length < LONGEST_QUOTE ? length : LONGEST_QUOTE, setting->value, why);
}

static noreturn void refuse_not_modelled(const struct core *core, const char *name)
{
    refuse_setting(core, name,
                   text_of("which cannot be simulated; change that, or write %s in Verilog and "
                           "remove the core",
                           core->name));
}

bool flag_setting(const struct core *core, const char *name, bool usual)
{
    const char *text = text_setting(core, name, usual ? "true" : "false");
    if (strcasecmp(text, "true") == 0 || strcmp(text, "1") == 0)
        return true;
    if (strcasecmp(text, "false") != 0 && strcmp(text, "0") != 0)
        refuse_setting(core, name, "not true or false");
    return false;
}

double real_setting(const struct core *core, const char *name, double usual, double least,
                    double most)
{
    const char *text = text_setting(core, name, NULL);
    if (!text)
        return usual;
    char *end = NULL;
    const double value = strtod(text, &end);
    if (end == text || end[strspn(end, " ")] || !isfinite(value))
        refuse_setting(core, name, "not a number");
    if (value < least || value > most)
        refuse_setting(core, name, text_of("not a number from %.10g to %.10g", least, most));
    return value;
}

int number_setting(const struct core *core, const char *name, int usual, int least, int most)
{
    const double value = real_setting(core, name, usual, least, most);
    if (value != floor(value))
        refuse_setting(core, name, "not a whole number");
    return (int)value;
}

int width_setting(const struct core *core, const char *name, int usual, int first, int most_ratio)
{
    const int width = number_setting(core, name, usual, 1, WIDEST_WORD);
    for (int ratio = 1; ratio <= most_ratio; ratio *= 2)
        if (width == first * ratio || first == width * ratio)
            return width;
    refuse_setting(core, name,
                   text_of("not %d times or divided by a power of 2 up to %d", first, most_ratio));
}

const char *name_setting(const struct core *core, const char *name, const char *usual)
{
    const char *text = text_setting(core, name, usual);
    if (!is_identifier(text))
        refuse_setting(core, name, "not a name that a port can have");
    return text;
}

struct word word_setting(const struct core *core, const char *name, unsigned radix, int width)
{
    const char *text = text_setting(core, name, "0");
    struct word word = {0};
    if (!parse_word(&word, text, strlen(text), radix))
        refuse_setting(core, name, text_of("not a number of radix %u", radix));
    if (word.bits > width)
        refuse_setting(core, name, text_of("which does not fit %d bits", width));
    return word;
}

int choice_setting(const struct core *core, const char *name, const char *const *choices)
{
    const char *text = text_setting(core, name, choices[0]);
    for (int i = 0; choices[i]; i++)
        if (strcasecmp(text, choices[i]) == 0)
            return i;
    refuse_not_modelled(core, name);
}

void refuse_flags(const struct core *core, const char *const *names)
{
    for (; *names; names++)
        if (flag_setting(core, *names, false))
            refuse_not_modelled(core, *names);
}

void set_text(struct core *core, const char *name, const char *value)
{
    APPEND(core->settings, (struct setting){.name = name, .value = value, .place = core->place});
}

void set_number(struct core *core, const char *name, int value)
{
    set_text(core, name, text_of("%d", value));
}
