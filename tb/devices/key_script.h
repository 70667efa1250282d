// Keys, written as text:
//   ab C                  characters; a line end is Enter, and a tab is Tab
//   <Enter> <F1> <lt>     keys by the names in keys.c, and the character <
//   <C-l> <C-S-Left>      with Ctrl (C), Shift (S) or Alt (A or M)
//   <+RShift> <-RShift>   a press or a release alone; a second press is a repeat
#ifndef DEVICES_KEY_SCRIPT_H
#define DEVICES_KEY_SCRIPT_H

#include "devices/keyboard.h"

// False, with one line in `error`, if the script is wrong.
bool key_script_check(const char *script, char *error, size_t error_size);

// Queues the script; if it is wrong, nothing.
bool key_script_type(struct keyboard *keyboard, const char *script);

// Queues plain text, in which < is a character. Gives the number of characters that have no key;
// with no keyboard it only counts them.
size_t key_script_paste(struct keyboard *keyboard, const char *text);

#endif
