// The monitor as a device. It may work on a thread of its own, so that the model has a core to
// itself.
#include "devices/monitor.h"

#include "base/memory.h"

#include <pthread.h>

// A chunk is large enough that waking the thread costs nothing beside simulating it.
enum {
    CHUNKS = 8,
    CHUNK_SAMPLES = 1 << 15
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

static void *plug_in(const struct device_setup *setup)
{
    const struct board_options *options = setup->options;
    const struct board_facts *board = &setup->design->board;
    struct video_cable *cable = allocate(1, sizeof *cable);
    cable->monitor =
        monitor_open(setup->clock_hz, (struct sync_pins){board->hsync_pin, board->vsync_pin},
                     options->on_frame, options->context);
    cable->filling = cable->chunks;
    pthread_mutex_init(&cable->lock, NULL);
    pthread_cond_init(&cable->changed, NULL);
    cable->threaded = options->threaded && pthread_create(&cable->thread, NULL, watch, cable) == 0;
    return cable;
}

static void unplug(void *device)
{
    struct video_cable *cable = device;
    if (cable->threaded) {
        pthread_mutex_lock(&cable->lock);
        cable->closing = true;
        pthread_cond_signal(&cable->changed);
        pthread_mutex_unlock(&cable->lock);
        pthread_join(cable->thread, NULL);
    }
    pthread_cond_destroy(&cable->changed);
    pthread_mutex_destroy(&cable->lock);
    monitor_close(cable->monitor);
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

static pins_out *reserve(void *device, size_t count)
{
    struct video_cable *cable = device;
    if (cable->filling->count + count > CHUNK_SAMPLES)
        send_chunk(cable, CHUNKS - 1);
    pins_out *room = cable->filling->samples + cable->filling->count;
    cable->filling->count += count;
    return room;
}

struct monitor *cable_flush(struct video_cable *cable)
{
    send_chunk(cable, 0);
    return cable->monitor;
}

static void snapshot_monitor(void *cable, struct snapshot *snapshot)
{
    monitor_snapshot(cable_flush(cable), snapshot);
}

const struct device_kind VIDEO_CABLE = {
    .open = plug_in, .close = unplug, .snapshot = snapshot_monitor, .reserve = reserve};
ADD_DEVICE(VIDEO_CABLE)
