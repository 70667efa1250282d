#include "formats/picture/depth.h"

#include <stdlib.h>

bool is_known_depth(int bits)
{
    return (bits >= 1 && bits <= 9) || bits == 12 || bits == 15 || bits == 16 || bits == 18 ||
           bits == 24;
}

struct channels channels_of(int bits, enum tone tone)
{
    if (tone == GREY || (bits < 8 && bits % 3))
        return (struct channels){.grey = bits};
    if (bits == 8)
        return (struct channels){3, 3, 2, 0};
    return (struct channels){bits / 3, bits - 2 * (bits / 3), bits / 3, 0};
}

uint8_t widen(uint32_t value, int bits)
{
    uint64_t most = (1ULL << bits) - 1;
    return ((value & most) * UINT8_MAX + most / 2) / most;
}

struct pixel colour_of(uint32_t word, struct channels channels)
{
    return (struct pixel){widen(word >> (channels.green + channels.blue), channels.red),
                          widen(word >> channels.blue, channels.green), widen(word, channels.blue),
                          UINT8_MAX};
}

// RGB565 may be 12-bit colours with zeros below them.
static bool has_spare_bits(const uint32_t *words, size_t count, struct channels channels)
{
    enum {
        RGB565_LOW_BITS = 0x0861
    };
    bool spare = channels.red == 5 && channels.green == 6;
    for (size_t i = 0; spare && i < count; i++)
        spare = !(words[i] & RGB565_LOW_BITS);
    return spare;
}

struct pixel *colours_of(const uint32_t *words, size_t count, struct channels channels)
{
    int bits[3] = {channels.red, channels.green, channels.blue};
    int shifts[3] = {channels.green + channels.blue, channels.blue, 0};
    bool spare = has_spare_bits(words, count, channels);
    uint8_t levels[3][UINT8_MAX + 1];
    for (int channel = 0; channel < 3; channel++) {
        int dropped = spare ? bits[channel] - 4 : 0;
        shifts[channel] += dropped;
        for (unsigned value = 0; value <= UINT8_MAX; value++)
            levels[channel][value] = widen(value, channels.grey + bits[channel] - dropped);
    }
    struct pixel *pixels = arena_alloc(count, sizeof *pixels);
    for (size_t i = 0; i < count; i++)
        pixels[i] = (struct pixel){levels[0][(uint8_t)(words[i] >> shifts[0])],
                                   levels[1][(uint8_t)(words[i] >> shifts[1])],
                                   levels[2][(uint8_t)(words[i] >> shifts[2])], UINT8_MAX};
    return pixels;
}

// A gentle step of grey often makes a channel of RGB332 jump, and a gentle step of red is a jump
// of grey. A drawing in a few flat colours has no gentle steps, and counts as colour.
enum tone likelier_tone(const uint32_t *words, size_t count)
{
    enum {
        GENTLE = 24,
        FEWEST_GREYS = 12
    };
    bool seen[UINT8_MAX + 1] = {false};
    size_t shades = 0, steps = 0, only_grey = 0, only_colour = 0;
    for (size_t i = 1; i < count; i++) {
        int from = (uint8_t)words[i - 1], to = (uint8_t)words[i];
        shades += !seen[to];
        seen[to] = true;
        bool as_grey = abs(to - from) <= GENTLE;
        bool as_colour = abs((to >> 5) - (from >> 5)) <= 1 &&
                         abs((to >> 2 & 7) - (from >> 2 & 7)) <= 1 &&
                         abs((to & 3) - (from & 3)) <= 1;
        steps += to != from;
        only_grey += as_grey && !as_colour;
        only_colour += as_colour && !as_grey;
    }
    bool is_grey = shades >= FEWEST_GREYS && only_grey > 2 * only_colour && 5 * only_grey > steps;
    return is_grey ? GREY : COLOUR;
}
