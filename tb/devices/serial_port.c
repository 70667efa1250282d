#include "devices/serial_port.h"

#include "base/memory.h"
#include "base/queue.h"
#include "devices/samples.h"

#include <limits.h>

enum {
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
    struct queue symbols;
    symbol left; // of the one on the wire, with the present bit
    instant bit_time, bit_end;
    bool stopped;        // CTS is high
    unsigned late_bytes; // sent since it rose
};

struct receiver {
    struct queue bytes;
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

void serial_close(struct serial_port *port)
{
    queue_free(&port->sender.symbols);
    queue_free(&port->receiver.bytes);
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
    queue_put(&port->sender.symbols, &bits, sizeof bits);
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
    return port->sender.symbols.length / sizeof(symbol) + (port->sender.left != NO_SYMBOL);
}

size_t serial_receive(struct serial_port *port, void *bytes, size_t limit)
{
    return queue_take(&port->receiver.bytes, bytes, limit);
}

struct serial_counts serial_counts(const struct serial_port *port)
{
    return port->counts;
}

bool serial_driving(const struct serial_port *port)
{
    return port->habits.holds_rts || serial_unsent(port) > 0;
}

static bool start_symbol(struct serial_port *port)
{
    struct sender *sender = &port->sender;
    const bool late = sender->stopped && !port->habits.ignores_cts;
    if (late && sender->late_bytes >= port->habits.late_bytes)
        return false;
    if (!queue_take(&sender->symbols, &sender->left, sizeof sender->left))
        return false;
    sender->late_bytes += late;
    sender->bit_end += sender->bit_time;
    return true;
}

void serial_drive(struct serial_port *port, pins_in *in, size_t clocks)
{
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
    port->counts.busy_clocks += sender->symbols.length > 0 ? clocks : now;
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
        queue_put(&receiver->bytes, &byte, 1);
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
