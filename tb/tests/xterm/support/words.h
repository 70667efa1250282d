// Strings made in passing. They last as long as the program.
#ifndef TESTS_XTERM_SUPPORT_WORDS_H
#define TESTS_XTERM_SUPPORT_WORDS_H

const char *text(const char *format, ...) __attribute__((format(printf, 1, 2)));
const char *times(int count, const char *part);

// Characters `from` to `to` - 1 of a run of letters and digits that does not repeat within 255.
const char *filler(int from, int to);

#endif
