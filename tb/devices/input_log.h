// What has been done to a board, and when: enough to take it the same way again.
#ifndef DEVICES_INPUT_LOG_H
#define DEVICES_INPUT_LOG_H

#include "devices/device.h"

struct logged_input {
    uint64_t clock;
    struct board_input input;
};

// Starts as all zeros. Entries from `next` on are the future of a board that has been taken back.
struct input_log {
    struct logged_input *entries;
    size_t next, count, room;
};

// Forgets the future, and adds a copy of the input with its data.
void input_log_add(struct input_log *log, uint64_t clock, const struct board_input *input);
void input_log_free(struct input_log *log);

#endif
