#include "devices/video_cable.h"

#include "base/memory.h"

#include <pthread.h>

// A chunk is large enough that waking the thread costs nothing beside simulating it.
enum {
    CHUNKS = 8,
    CHUNK_SAMPLES = 1 << 16
};

struct chunk {
    size_t count;
    pins_out samples[CHUNK_SAMPLES];
};

struct video_cable {
    struct monitor *monitor;
    struct chunk chunks[CHUNKS];
    struct chunk *filling;

    bool threaded;
    pthread_t thread;
    pthread_mutex_t lock; // of what follows
    pthread_cond_t changed;
    uint64_t sent, seen; // chunks
    bool closing;
};

static void feed(struct video_cable *cable, struct chunk *chunk)
{
    monitor_feed(cable->monitor, chunk->samples, chunk->count);
    chunk->count = 0;
}

static void *watch(void *context)
{
    struct video_cable *cable = context;
    pthread_mutex_lock(&cable->lock);
    while (!cable->closing) {
        if (cable->seen == cable->sent) {
            pthread_cond_wait(&cable->changed, &cable->lock);
            continue;
        }
        struct chunk *chunk = &cable->chunks[cable->seen % CHUNKS];
        pthread_mutex_unlock(&cable->lock);
        feed(cable, chunk);
        pthread_mutex_lock(&cable->lock);
        cable->seen++;
        pthread_cond_signal(&cable->changed);
    }
    pthread_mutex_unlock(&cable->lock);
    return NULL;
}

struct video_cable *cable_open(struct monitor *monitor, bool threaded)
{
    struct video_cable *cable = allocate(1, sizeof *cable);
    cable->monitor = monitor;
    cable->filling = cable->chunks;
    pthread_mutex_init(&cable->lock, NULL);
    pthread_cond_init(&cable->changed, NULL);
    cable->threaded = threaded && pthread_create(&cable->thread, NULL, watch, cable) == 0;
    return cable;
}

void cable_close(struct video_cable *cable)
{
    if (cable->threaded) {
        pthread_mutex_lock(&cable->lock);
        cable->closing = true;
        pthread_cond_signal(&cable->changed);
        pthread_mutex_unlock(&cable->lock);
        pthread_join(cable->thread, NULL);
    }
    pthread_cond_destroy(&cable->changed);
    pthread_mutex_destroy(&cable->lock);
    free(cable);
}

// Sends the chunk that was being filled, and waits until no more than `backlog` are unseen.
static void send_chunk(struct video_cable *cable, uint64_t backlog)
{
    if (!cable->threaded) {
        feed(cable, cable->filling);
        return;
    }
    pthread_mutex_lock(&cable->lock);
    if (cable->filling->count > 0) {
        cable->filling = &cable->chunks[++cable->sent % CHUNKS];
        pthread_cond_signal(&cable->changed);
    }
    while (cable->sent - cable->seen > backlog)
        pthread_cond_wait(&cable->changed, &cable->lock);
    pthread_mutex_unlock(&cable->lock);
}

pins_out *cable_reserve(struct video_cable *cable, size_t count)
{
    if (cable->filling->count + count > CHUNK_SAMPLES)
        send_chunk(cable, CHUNKS - 1);
    pins_out *room = cable->filling->samples + cable->filling->count;
    cable->filling->count += count;
    return room;
}

void cable_flush(struct video_cable *cable)
{
    send_chunk(cable, 0);
}
