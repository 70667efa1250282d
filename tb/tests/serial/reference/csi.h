// A control sequence, as libvterm's parser gives it.
#ifndef TESTS_SERIAL_REFERENCE_CSI_H
#define TESTS_SERIAL_REFERENCE_CSI_H

#include <stdbool.h>
#include <string.h>
#include <vterm.h>

struct csi {
    char name[8]; // all but the parameters: "H", "?h", " q"
    const long *values;
    int count;
};

static inline int parameter(const struct csi *csi, int index, int if_none)
{
    const bool none = index >= csi->count || CSI_ARG_IS_MISSING(csi->values[index]) ||
                      CSI_ARG(csi->values[index]) == 0;
    return none ? if_none : (int)CSI_ARG(csi->values[index]);
}

static inline bool is_one_of(const struct csi *csi, const char *letters)
{
    return !csi->name[1] && strchr(letters, csi->name[0]);
}

#endif
