// For a model in C whose state is all in its `struct model`. c_model.c saves and restores that.
#ifndef TESTS_SIM_C_MODEL_H
#define TESTS_SIM_C_MODEL_H

#include "base/memory.h"
#include "model/model.h"
#include "tests/nexys_a7.h"

extern const size_t MODEL_SIZE;

#endif
