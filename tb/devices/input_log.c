#include "devices/input_log.h"

#include "base/memory.h"

static void forget_future(struct input_log *log)
{
    while (log->count > log->next)
        free((void *)log->entries[--log->count].input.data);
}

void input_log_add(struct input_log *log, uint64_t clock, const struct board_input *input)
{
    forget_future(log);
    if (log->count == log->room) {
        log->room = 2 * log->room + 1;
        log->entries = or_exit(realloc(log->entries, log->room * sizeof *log->entries));
    }
    log->entries[log->count] = (struct logged_input){clock, *input};
    log->entries[log->count].input.data = duplicate(input->data, input->size);
    log->next = ++log->count;
}

void input_log_free(struct input_log *log)
{
    log->next = 0;
    forget_future(log);
    free(log->entries);
}
