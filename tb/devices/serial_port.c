#include "devices/serial_port.h"

#include "base/memory.h"
#include "base/queue.h"
#include "devices/samples.h"

#include <limits.h>

enum {
    USUAL_BAUD = 115200,
    FRAME_BITS = 10,
    STOP_BIT = 1 << (FRAME_BITS - 1)
};

// Times are clocks from the start of the batch, in fixed point, so that the rate is exact.
typedef int64_t instant;
static const instant CLOCK = 1 << 20;

// The levels of some bit times, from bit 0, under a leading 1.
typedef uint16_t symbol;
enum {
    NO_SYMBOL = 1
};

struct sender {
    symbol left; // of the one on the wire, with the present bit
    instant bit_time, bit_end;
    bool stopped;        // CTS is high
    unsigned late_bytes; // sent since it rose
};

struct receiver {
    enum {
        AWAIT_REST,
        AWAIT_START,
        IN_FRAME
    } state;
    unsigned frame, bits;
    instant bit_time, bit_middle;
};

struct serial_port {
    struct serial_habits habits;
    struct serial_counts counts;
    struct sender sender;
    struct receiver receiver;
    bool connected;                // the design has a port for it
    struct queue unsent, received; // symbols, and bytes
};

struct serial_port *serial_open(double clock_hz, unsigned baud)
{
    struct serial_port *port = allocate(1, sizeof *port);
    const instant bit_time = (instant)(clock_hz / baud * (double)CLOCK);
    port->sender = (struct sender){
        .left = NO_SYMBOL, .bit_time = bit_time, .stopped = true, .late_bytes = UINT_MAX};
    port->receiver.bit_time = bit_time;
    return port;
}

void serial_close(void *device)
{
    struct serial_port *port = device;
    queue_free(&port->unsent);
    queue_free(&port->received);
    free(port);
}

void serial_set_habits(struct serial_port *port, struct serial_habits habits)
{
    port->habits = habits;
    port->sender.bit_time = (instant)((double)port->receiver.bit_time / (1 + habits.baud_error));
}

static void send_bits(struct serial_port *port, unsigned levels, int count)
{
    const symbol bits = NO_SYMBOL << count | levels;
    queue_put(&port->unsent, &bits, sizeof bits);
}

void serial_send(struct serial_port *port, const void *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        send_bits(port, STOP_BIT | ((const uint8_t *)bytes)[i] << 1, FRAME_BITS);
}

// Both faults end with a bit time at rest, or the next start bit would have no edge.
void serial_send_unframed(struct serial_port *port, uint8_t byte)
{
    send_bits(port, 1 << FRAME_BITS | byte << 1, FRAME_BITS + 1);
}

void serial_send_break(struct serial_port *port, unsigned bits)
{
    for (; bits > FRAME_BITS; bits -= FRAME_BITS)
        send_bits(port, 0, FRAME_BITS);
    send_bits(port, 1 << bits, (int)bits + 1);
}

size_t serial_unsent(const struct serial_port *port)
{
    return port->unsent.length / sizeof(symbol) + (port->sender.left != NO_SYMBOL);
}

size_t serial_receive(struct serial_port *port, void *bytes, size_t limit)
{
    return queue_take(&port->received, bytes, limit);
}

struct serial_counts serial_counts(const struct serial_port *port)
{
    return port->counts;
}

bool serial_driving(void *device)
{
    struct serial_port *port = device;
    return port->habits.holds_rts || serial_unsent(port) > 0;
}

static bool start_symbol(struct serial_port *port)
{
    struct sender *sender = &port->sender;
    const bool late = sender->stopped && !port->habits.ignores_cts;
    if (late && sender->late_bytes >= port->habits.late_bytes)
        return false;
    if (!queue_take(&port->unsent, &sender->left, sizeof sender->left))
        return false;
    sender->late_bytes += late;
    sender->bit_end += sender->bit_time;
    return true;
}

void serial_drive(void *device, pins_in *in, size_t clocks)
{
    struct serial_port *port = device;
    if (port->habits.holds_rts)
        pins_fill(in, clocks, clocks, in[0] | PIN_UART_RTS);
    const pins_in levels[2] = {in[0] & ~PIN_UART_TXD_IN, in[0]};

    struct sender *sender = &port->sender;
    size_t now = 0;
    while (sender->left != NO_SYMBOL || start_symbol(port)) {
        const size_t end = (size_t)(sender->bit_end / CLOCK);
        // What is set too far is set again by the next bit; the last is as the line at rest.
        pins_fill(in + now, (end < clocks ? end : clocks) - now, clocks - now,
                  levels[sender->left & 1]);
        if (end > clocks) {
            sender->bit_end -= (instant)clocks * CLOCK;
            port->counts.busy_clocks += clocks;
            return;
        }
        now = end;
        sender->left >>= 1;
        if (sender->left != NO_SYMBOL)
            sender->bit_end += sender->bit_time;
        else
            port->counts.sent++;
    }
    sender->bit_end = 0;
    port->counts.busy_clocks += port->unsent.length > 0 ? clocks : now;
}

static void receive_bit(struct serial_port *port, bool level)
{
    struct receiver *receiver = &port->receiver;
    receiver->frame |= (unsigned)level << receiver->bits++;
    receiver->bit_middle += receiver->bit_time;
    if (receiver->frame & 1) { // too short for a start bit
        receiver->state = AWAIT_START;
    } else if (receiver->frame & STOP_BIT) {
        const uint8_t byte = receiver->frame >> 1;
        queue_put(&port->received, &byte, 1);
        port->counts.received++;
        receiver->state = AWAIT_START;
    } else if (receiver->bits == FRAME_BITS) {
        port->counts.bad_frames++;
        receiver->state = AWAIT_REST;
    }
}

static void receive(struct serial_port *port, const pins_out *out, size_t clocks)
{
    struct receiver *receiver = &port->receiver;
    for (size_t now = 0;;) {
        if (receiver->state == IN_FRAME) {
            now = (size_t)(receiver->bit_middle / CLOCK);
            if (now >= clocks) {
                receiver->bit_middle -= (instant)clocks * CLOCK;
                return;
            }
            receive_bit(port, out[now] & PIN_UART_RXD_OUT);
            continue;
        }
        const pins_out level = receiver->state == AWAIT_START ? PIN_UART_RXD_OUT : 0;
        now += pins_steady_for(out + now, clocks - now, PIN_UART_RXD_OUT, level);
        if (now == clocks)
            return;
        receiver->state = receiver->state == AWAIT_START ? IN_FRAME : AWAIT_START;
        receiver->frame = receiver->bits = 0;
        receiver->bit_middle = (instant)now * CLOCK + receiver->bit_time / 2;
    }
}

void serial_watch(struct serial_port *port, const pins_out *out, size_t clocks)
{
    receive(port, out, clocks);

    const bool stopped = out[clocks - 1] & PIN_UART_CTS;
    if (stopped && !port->sender.stopped) {
        port->counts.cts_rises++;
        port->sender.late_bytes = 0;
    }
    port->sender.stopped = stopped;
}

static void *plug_in(const struct device_setup *setup)
{
    const struct design *its = setup->design;
    struct serial_port *port = serial_open(setup->clock_hz, its->baud ? its->baud : USUAL_BAUD);
    port->connected = its->inputs & PIN_UART_TXD_IN || its->outputs & PIN_UART_RXD_OUT;
    return port;
}

static void snapshot_port(void *device, struct snapshot *snapshot)
{
    struct serial_port *port = device;
    SNAPSHOT_BEFORE(snapshot, port, unsent);
    snapshot_queue(snapshot, &port->unsent);
    snapshot_queue(snapshot, &port->received);
}

static void take_input(void *port, const struct board_input *input)
{
    serial_send(port, input->data, input->size);
}

static void watch(void *device, const struct batch *batch)
{
    struct serial_port *port = device;
    if (port->connected)
        serial_watch(port, batch->out, batch->clocks);
}

const struct device_kind SERIAL_PORT = {
    .open = plug_in,
    .close = serial_close,
    .snapshot = snapshot_port,
    .take = take_input,
    .is_driving = serial_driving,
    .drive = serial_drive,
    .watch = watch,
    .drives_first = true,
};
ADD_DEVICE(SERIAL_PORT)
