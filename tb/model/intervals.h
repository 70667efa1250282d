// For the code that tb/verilator/dataflow/intervals.c writes. `room` is how far a variable can rise
// with no effect on the group that is running. Each function is given a value that rises with the
// variable, step for step, and makes the room no larger than its use of that value allows.
#ifndef MODEL_INTERVALS_H
#define MODEL_INTERVALS_H

#include <cstdint>

#define NARROWS [[gnu::always_inline]] static inline

// While the variable has not been read, any value will do: a lower one too.
constexpr uint64_t NOT_READ = UINT64_MAX;

NARROWS void narrow(uint64_t &room, uint64_t steps)
{
    room = steps < room ? steps : room;
}

NARROWS uint64_t exactly(uint64_t &room, uint64_t value)
{
    room = 0;
    return value;
}

NARROWS uint64_t until_carry(uint64_t &room, uint64_t value, uint64_t mask)
{
    narrow(room, ~value & mask & (NOT_READ >> 1));
    return value;
}

NARROWS bool is_below(uint64_t &room, uint64_t value, uint64_t limit)
{
    narrow(room, value < limit ? limit - value - 1 : NOT_READ - 1);
    return value < limit;
}

NARROWS bool is_above(uint64_t &room, uint64_t value, uint64_t limit)
{
    narrow(room, value <= limit ? (limit - value) & (NOT_READ >> 1) : NOT_READ - 1);
    return value > limit;
}

NARROWS bool is_at(uint64_t &room, uint64_t value, uint64_t wanted)
{
    narrow(room, value == wanted ? 0 : value < wanted ? wanted - value - 1 : NOT_READ - 1);
    return value == wanted;
}

// A value is within the interval if `value - start <= reach`. That must fail for one below `start`.
NARROWS uint64_t reach_of(uint64_t room, uint64_t start)
{
    return room == NOT_READ || room < ~start ? room : ~start;
}

#endif
