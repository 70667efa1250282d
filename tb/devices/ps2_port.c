#include "devices/ps2_port.h"

#include "base/memory.h"
#include "base/queue.h"
#include "devices/samples.h"

#include <math.h>

enum {
    STEPS_A_BIT = 7,
    HOSTS_BITS = PS2_FRAME_BITS - 1 // that are clocked in: the start bit is its request
};

// Seconds. A host holds the clock low for 100 us or more, so no look can miss it.
static const double BETWEEN_LOOKS = 20e-6, QUARTER_CLOCK = 20e-6;
static const double BEFORE_CLOCKING = 100e-6, BEFORE_SENDING = 500e-6;
static const double SELF_TEST = 0.01; // a real one takes half a second, which is long to simulate

// Some bits, then a time with the wires at rest.
struct burst {
    struct ps2_pace pace;
    uint16_t bits;
    uint8_t count;
    uint8_t rest; // the wires' levels in the pause
};

struct step {
    pins_in levels;
    double seconds;
};

struct ps2_port {
    double clock_hz;
    struct ps2_pace pace;
    ps2_listener *listener;
    void *device;

    enum {
        SENDING, // or idle
        INHIBITED,
        RECEIVING,
        ACKNOWLEDGING
    } state;
    struct queue *source; // whose first burst is on the wires, and may have to be sent again
    size_t safe_step;     // from which it counts as sent
    bool queue_kept;
    uint8_t last_sent;
    unsigned frame; // from the host
    int bits_received;

    struct step steps[PS2_FRAME_BITS * STEPS_A_BIT + 1];
    size_t step_count, next_step;
    pins_in levels;
    double clocks_left; // at these levels; its fraction carries over, so that the rate is exact

    struct queue answers, bursts;
};

unsigned ps2_frame(uint8_t byte)
{
    return (unsigned)byte << 1 | (__builtin_parity(byte) ? 0 : PS2_PARITY_BIT) | PS2_STOP_BIT;
}

struct ps2_port *ps2_open(double clock_hz, ps2_listener *listener, void *device)
{
    struct ps2_port *port = allocate(1, sizeof *port);
    port->clock_hz = clock_hz;
    port->pace = PS2_REAL_SPEED;
    port->listener = listener;
    port->device = device;
    port->levels = PS2_WIRES;
    port->last_sent = PS2_TEST_PASSED;
    return port;
}

void ps2_close(struct ps2_port *port)
{
    queue_free(&port->answers);
    queue_free(&port->bursts);
    free(port);
}

void ps2_snapshot(struct ps2_port *port, struct snapshot *snapshot)
{
    SNAPSHOT_BEFORE(snapshot, port, answers);
    snapshot_queue(snapshot, &port->answers);
    snapshot_queue(snapshot, &port->bursts);
}

static void put(struct queue *queue, struct burst burst)
{
    queue_put(queue, &burst, sizeof burst);
}

void ps2_set_pace(struct ps2_port *port, struct ps2_pace pace)
{
    port->pace = pace;
}

void ps2_send_bits(struct ps2_port *port, unsigned frame, int count)
{
    put(&port->bursts, (struct burst){port->pace, frame,
                                      count < PS2_FRAME_BITS ? count : PS2_FRAME_BITS, PS2_WIRES});
}

void ps2_send(struct ps2_port *port, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        ps2_send_bits(port, ps2_frame(bytes[i]), PS2_FRAME_BITS);
}

void ps2_hold_wires(struct ps2_port *port, pins_in levels, double seconds)
{
    put(&port->bursts, (struct burst){.pace.pause = seconds, .rest = levels & PS2_WIRES});
}

void ps2_answer(struct ps2_port *port, uint8_t byte)
{
    put(&port->answers, (struct burst){port->pace, ps2_frame(byte), PS2_FRAME_BITS, PS2_WIRES});
}

void ps2_answer_first(struct ps2_port *port, uint8_t byte)
{
    struct queue rest = port->answers;
    port->answers = (struct queue){0};
    ps2_answer(port, byte);
    for (struct burst burst; queue_take(&rest, &burst, sizeof burst);)
        put(&port->answers, burst);
    queue_free(&rest);
}

void ps2_answer_self_test(struct ps2_port *port)
{
    put(&port->answers, (struct burst){.pace.pause = SELF_TEST, .rest = PS2_WIRES});
    ps2_answer(port, PS2_TEST_PASSED);
}

void ps2_keep_queue(struct ps2_port *port, bool kept)
{
    port->queue_kept = kept;
}

void ps2_drop_unsent(struct ps2_port *port)
{
    queue_free(&port->answers);
    queue_free(&port->bursts);
}

uint8_t ps2_last_sent(const struct ps2_port *port)
{
    return port->last_sent;
}

static bool plan_is_over(const struct ps2_port *port)
{
    return port->clocks_left <= 0 && port->next_step == port->step_count;
}

bool ps2_busy(const struct ps2_port *port)
{
    return !plan_is_over(port) || port->bursts.length > 0 || port->answers.length > 0;
}

bool ps2_idle(const struct ps2_port *port)
{
    return port->state == SENDING && !ps2_busy(port);
}

size_t ps2_unsent(const struct ps2_port *port)
{
    return port->bursts.length / sizeof(struct burst);
}

static void start_plan(struct ps2_port *port)
{
    port->step_count = port->next_step = 0;
    port->source = NULL;
}

static void plan(struct ps2_port *port, pins_in levels, double seconds)
{
    port->steps[port->step_count++] = (struct step){levels, seconds};
}

// Data changes in the middle of the clock's high half.
static bool plan_next_burst(struct ps2_port *port)
{
    struct queue *source =
        port->answers.length || port->queue_kept ? &port->answers : &port->bursts;
    struct burst burst;
    if (port->state != SENDING || !queue_peek(source, &burst, sizeof burst))
        return false;
    start_plan(port);
    port->source = source;
    port->safe_step = 0;
    for (int bit = 0; bit < burst.count; bit++) {
        const double eighth = 0.125 / burst.pace.clock_hz, glitch = burst.pace.glitch;
        const pins_in low = burst.bits >> bit & 1 ? PIN_PS2_DATA : 0, high = low | PIN_PS2_CLK;
        plan(port, high, 2 * eighth);
        port->safe_step = port->step_count;
        plan(port, low, 2 * eighth);
        plan(port, high, glitch);
        plan(port, low, 2 * eighth - glitch);
        plan(port, high, eighth);
        plan(port, low, glitch);
        plan(port, high, eighth - glitch);
    }
    plan(port, burst.rest, burst.pace.pause);
    return true;
}

static void count_as_sent(struct ps2_port *port)
{
    struct burst burst;
    if (queue_take(port->source, &burst, sizeof burst) && burst.count > 0 &&
        burst.bits != ps2_frame(PS2_RESEND))
        port->last_sent = (uint8_t)(burst.bits >> 1);
    port->source = NULL;
}

// False, with the wires let go, if it has nothing to do.
static bool reach_present_step(struct ps2_port *port)
{
    while (port->clocks_left <= 0) {
        if (port->next_step == port->step_count && !plan_next_burst(port)) {
            port->levels = PS2_WIRES;
            return false;
        }
        if (port->source && port->next_step == port->safe_step)
            count_as_sent(port);
        const struct step *step = &port->steps[port->next_step++];
        port->levels = step->levels;
        port->clocks_left += step->seconds * port->clock_hz;
    }
    return true;
}

void ps2_drive(struct ps2_port *port, pins_in *in, size_t clocks)
{
    while (clocks > 0 && reach_present_step(port)) {
        const size_t run = (size_t)fmin(ceil(port->clocks_left), (double)clocks);
        pins_pull_low(in, run, PS2_WIRES & ~port->levels);
        port->clocks_left -= (double)run;
        in += run;
        clocks -= run;
    }
}

size_t ps2_clocks_to_next_look(struct ps2_port *port)
{
    const double most = BETWEEN_LOOKS * port->clock_hz;
    return (size_t)ceil(reach_present_step(port) ? fmin(port->clocks_left, most) : most);
}

// From the middle of one high half to that of the next.
static void plan_clock_pulse(struct ps2_port *port, pins_in data)
{
    plan(port, data | PIN_PS2_CLK, QUARTER_CLOCK);
    plan(port, data, 2 * QUARTER_CLOCK);
    plan(port, data | PIN_PS2_CLK, QUARTER_CLOCK);
}

// The burst that was on the wires stays in its queue, unless its last clock has begun.
static void break_off(struct ps2_port *port)
{
    start_plan(port);
    port->clocks_left = 0;
}

static void start_receiving(struct ps2_port *port)
{
    break_off(port);
    port->state = RECEIVING;
    port->frame = 0;
    port->bits_received = 0;
    plan(port, PS2_WIRES, BEFORE_CLOCKING);
    plan_clock_pulse(port, PIN_PS2_DATA);
}

// Where the stop bit is missing, the clock goes on until the host lets go of the data wire.
static void receive_bit(struct ps2_port *port, bool bit)
{
    if (port->bits_received < HOSTS_BITS)
        port->frame |= (unsigned)bit << ++port->bits_received;
    if (port->bits_received == HOSTS_BITS && bit)
        port->state = ACKNOWLEDGING;
    start_plan(port);
    plan_clock_pulse(port, port->state == ACKNOWLEDGING ? 0 : PIN_PS2_DATA);
}

static void resume_sending(struct ps2_port *port)
{
    port->state = SENDING;
    start_plan(port);
    plan(port, PS2_WIRES, BEFORE_SENDING);
}

static void pass_on(struct ps2_port *port)
{
    const uint8_t byte = (uint8_t)(port->frame >> 1);
    if (byte != PS2_RESEND)
        queue_free(&port->answers);
    if (port->frame == ps2_frame(byte))
        port->listener(port->device, byte);
    else
        ps2_answer(port, PS2_RESEND);
    resume_sending(port);
}

void ps2_look(struct ps2_port *port, pins_in wires)
{
    const pins_in pulled = port->levels & ~wires; // by the host
    if (port->state == ACKNOWLEDGING) {
        if (plan_is_over(port))
            pass_on(port);
    } else if (pulled & PIN_PS2_CLK) {
        break_off(port);
        port->state = INHIBITED;
    } else if (port->state == RECEIVING) {
        if (plan_is_over(port))
            receive_bit(port, wires & PIN_PS2_DATA);
    } else if (pulled & PIN_PS2_DATA && wires & PIN_PS2_CLK) {
        start_receiving(port);
    } else if (port->state == INHIBITED) {
        resume_sending(port);
    }
}

size_t ps2_device_most_clocks(void *device)
{
    const struct ps2_device *ps2 = device;
    return ps2->host_drives ? ps2_clocks_to_next_look(ps2->port) : SIZE_MAX;
}

bool ps2_device_is_driving(void *device)
{
    return ps2_busy(((struct ps2_device *)device)->port);
}

void ps2_device_drive(void *device, pins_in *in, size_t clocks)
{
    ps2_drive(((struct ps2_device *)device)->port, in, clocks);
}

void ps2_device_watch(void *device, const struct batch *batch)
{
    const struct ps2_device *ps2 = device;
    if (ps2->host_drives)
        ps2_look(ps2->port, batch->ps2_wires);
}
