// A core's settings as values. One that is absent has its `usual` value, and a wrong one is
// refused.
#ifndef IMPORT_CORES_SETTINGS_H
#define IMPORT_CORES_SETTINGS_H

#include "import/cores/word.h"
#include "import/project/project.h"

bool has_setting(const struct core *core, const char *name);
const char *text_setting(const struct core *core, const char *name, const char *usual);
bool flag_setting(const struct core *core, const char *name, bool usual);
int number_setting(const struct core *core, const char *name, int usual, int least, int most);
double real_setting(const struct core *core, const char *name, double usual, double least,
                    double most);

// A second port's width, which is the first's times or divided by a power of 2.
int width_setting(const struct core *core, const char *name, int usual, int first, int most_ratio);

// The name of a port.
const char *name_setting(const struct core *core, const char *name, const char *usual);

// Usually 0.
struct word word_setting(const struct core *core, const char *name, unsigned radix, int width);

// The index among the choices, of which the first is the usual one. Any other is not modelled.
#define CHOICE(core, name, ...) choice_setting(core, name, (const char *[]){__VA_ARGS__, NULL})
int choice_setting(const struct core *core, const char *name, const char *const *choices);

// Refuses a core that has one of these flags set.
#define NOT_MODELLED(core, ...) refuse_flags(core, (const char *[]){__VA_ARGS__, NULL})
void refuse_flags(const struct core *core, const char *const *names);

// "PLACE: NAME is "VALUE", " and then `why`.
noreturn void refuse_setting(const struct core *core, const char *name, const char *why);

// For a core that has no .xci, and is described from its instance.
void set_text(struct core *core, const char *name, const char *value);
void set_number(struct core *core, const char *name, int value);

#endif
