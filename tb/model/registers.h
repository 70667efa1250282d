// A look inside a fast model of our own, for `make idle-states`. The harness does not use it.
#ifndef MODEL_REGISTERS_H
#define MODEL_REGISTERS_H

#include "model/model.h"

#ifdef __cplusplus
extern "C" {
#endif

struct model_register {
    const char *path; // NULL after the last
    size_t offset, size;
};

// `state` is set to where the offsets count from.
const struct model_register *model_registers(const struct model *model, const char **state);

#ifdef __cplusplus
}
#endif

#endif
