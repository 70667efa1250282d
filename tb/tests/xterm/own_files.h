// Boards with other memory files than the committed ones, which the converter makes.
#ifndef TESTS_XTERM_OWN_FILES_H
#define TESTS_XTERM_OWN_FILES_H

#include "tests/xterm/support/pictures.h"

// Each is like power_up.
struct board *power_up_with_text(const char *content);
struct board *power_up_with_banner(const char *characters);
struct board *power_up_with_pictures(formula *const *pictures, int count, int width, int height);
struct board *power_up_with_older_slides(formula *const *slides,
                                         int count); // one word in slides.mem

#endif
