#include "devices/device.h"

#include <assert.h>

const struct device_kind *device_kinds[MOST_DEVICES + 1];

void add_device_kind(const struct device_kind *kind)
{
    static size_t count;
    assert(count < MOST_DEVICES);
    const size_t place = kind->drives_first ? 0 : count;
    device_kinds[count++] = device_kinds[place];
    device_kinds[place] = kind;
}
