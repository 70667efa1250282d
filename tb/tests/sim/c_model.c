#include "tests/sim/c_model.h"

struct model_state *model_save(struct model *model)
{
    return duplicate(model, MODEL_SIZE);
}

void model_restore(struct model *model, const struct model_state *state)
{
    memcpy(model, state, MODEL_SIZE);
}

void model_state_free(struct model_state *state)
{
    free(state);
}

bool model_try(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    model_run(model, in, out, clocks);
    return true;
}

pins_segments model_segments(const struct model *model)
{
    (void)model;
    return 0;
}
