// Bytes, first in and first out, with no limit. An empty queue is all zeros.
#ifndef BASE_QUEUE_H
#define BASE_QUEUE_H

#include <stddef.h>
#include <stdint.h>

struct queue {
    uint8_t *bytes;
    size_t first, length, capacity;
};

void queue_put(struct queue *queue, const void *bytes, size_t length);

// Takes up to `limit` bytes, and gives their number.
size_t queue_take(struct queue *queue, void *bytes, size_t limit);
size_t queue_peek(const struct queue *queue, void *bytes, size_t limit); // and leaves them there

void queue_free(struct queue *queue);

#endif
