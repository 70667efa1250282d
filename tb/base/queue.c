#include "base/queue.h"

#include "base/memory.h"

#include <string.h>

void queue_put(struct queue *queue, const void *bytes, size_t length)
{
    if (length == 0)
        return;
    if (queue->first + queue->length + length > queue->capacity) {
        // Half of it is left free, so that moving stays rare.
        const size_t wanted = 2 * (queue->length + length);
        if (wanted > queue->capacity) {
            queue->bytes = or_exit(realloc(queue->bytes, wanted));
            queue->capacity = wanted;
        }
        memmove(queue->bytes, queue->bytes + queue->first, queue->length);
        queue->first = 0;
    }
    memcpy(queue->bytes + queue->first + queue->length, bytes, length);
    queue->length += length;
}

size_t queue_peek(const struct queue *queue, void *bytes, size_t limit)
{
    const size_t length = queue->length < limit ? queue->length : limit;
    if (length > 0)
        memcpy(bytes, queue->bytes + queue->first, length);
    return length;
}

size_t queue_take(struct queue *queue, void *bytes, size_t limit)
{
    const size_t length = queue_peek(queue, bytes, limit);
    queue->first += length;
    queue->length -= length;
    return length;
}

void queue_free(struct queue *queue)
{
    free(queue->bytes);
    *queue = (struct queue){0};
}
