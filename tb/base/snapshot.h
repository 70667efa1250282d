// Saved state, as bytes. One function both saves and restores a thing, so the two cannot differ.
#ifndef BASE_SNAPSHOT_H
#define BASE_SNAPSHOT_H

#include "base/queue.h"

#include <stdbool.h>

// To save, start with all zeros. To restore, start with a copy that has `restoring` set.
struct snapshot {
    struct queue bytes;
    bool restoring;
};

static inline void snapshot_bytes(struct snapshot *snapshot, void *bytes, size_t size)
{
    if (snapshot->restoring)
        queue_take(&snapshot->bytes, bytes, size);
    else
        queue_put(&snapshot->bytes, bytes, size);
}

// The members of a struct that come before `member`.
#define SNAPSHOT_BEFORE(snapshot, thing, member) \
    snapshot_bytes(snapshot, thing, offsetof(__typeof__(*(thing)), member))

static inline void snapshot_queue(struct snapshot *snapshot, struct queue *queue)
{
    size_t length = queue->length;
    snapshot_bytes(snapshot, &length, sizeof length);
    if (snapshot->restoring) {
        queue->length = 0;
        queue_put(queue, snapshot->bytes.bytes + snapshot->bytes.first, length);
    }
    if (length > 0)
        snapshot_bytes(snapshot, queue->bytes + queue->first, length);
}

#endif
