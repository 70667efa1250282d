// Linked into a simulator, between its board and its model. Now and then it notes all the registers
// for a few clocks, and at the end it writes the last of those samples to a file.
//
//   PROFILER_FILE, PROFILER_SAMPLES   where to write, and how many
//   PROFILER_EVERY                    batches of clocks from one sample to the next
//
// The file's first line names the registers. Each other line is a clock: pairs of a register's
// number and its new value. A sample starts from all zeros.
#include "base/memory.h"
#include "model/registers.h"
#include "tools/idle/samples.h"

#include <inttypes.h>
#include <string.h>

// NOLINTBEGIN(bugprone-reserved-identifier): the names are the linker's
void __real_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks);
void __wrap_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks);
// NOLINTEND(bugprone-reserved-identifier)

static struct {
    const struct model_register *registers;
    const char *state;
    size_t register_count, room, every, batches, taken;
    char **samples; // a ring
} profiler;

static size_t setting(const char *name)
{
    const char *text = getenv(name);
    const size_t number = text ? strtoul(text, NULL, 10) : 0;
    return number ? number : 1;
}

static void write_samples(void)
{
    const char *path = getenv("PROFILER_FILE");
    FILE *out = path ? fopen(path, "w") : NULL;
    if (!out)
        return;
    for (size_t i = 0; i < profiler.register_count; i++)
        fprintf(out, "%s ", profiler.registers[i].path);
    fputc('\n', out);
    for (size_t i = 0; i < profiler.room && i < profiler.taken; i++)
        fputs(profiler.samples[i], out);
    fclose(out);
}

static void start(const struct model *model)
{
    profiler.registers = model_registers(model, &profiler.state);
    while (profiler.registers[profiler.register_count].path)
        profiler.register_count++;
    profiler.room = setting("PROFILER_SAMPLES");
    profiler.every = setting("PROFILER_EVERY");
    profiler.samples = allocate(profiler.room, sizeof *profiler.samples);
    atexit(write_samples);
}

static uint64_t value_of(const struct model_register *watched)
{
    const void *place = profiler.state + watched->offset;
    return watched->size == 1   ? *(const uint8_t *)place
           : watched->size == 2 ? *(const uint16_t *)place
           : watched->size == 4 ? *(const uint32_t *)place
                                : *(const uint64_t *)place;
}

static void take_sample(struct model *model, const pins_in *in, pins_out *out)
{
    char **text = &profiler.samples[profiler.taken++ % profiler.room];
    free(*text);
    size_t size, input = 0;
    FILE *notes = or_exit(open_memstream(text, &size));
    uint64_t *last = allocate(profiler.register_count, sizeof *last);
    while (strcmp(profiler.registers[input].path, "pins_in") != 0)
        input++;
    for (size_t clock = 0; clock < SAMPLE_CLOCKS; clock++) {
        for (size_t i = 0; i < profiler.register_count; i++) {
            const uint64_t value = i == input ? in[clock] : value_of(&profiler.registers[i]);
            if (value != last[i])
                fprintf(notes, "%zu %" PRIu64 " ", i, value);
            last[i] = value;
        }
        fputc('\n', notes);
        __real_model_run(model, in + clock, out + clock, 1);
    }
    free(last);
    fclose(notes);
}

void __wrap_model_run(struct model *model, const pins_in *in, pins_out *out, size_t clocks)
{
    if (!profiler.registers)
        start(model);
    size_t done = 0;
    if (clocks >= SAMPLE_CLOCKS && ++profiler.batches % profiler.every == 0) {
        take_sample(model, in, out);
        done = SAMPLE_CLOCKS;
    }
    __real_model_run(model, in + done, out + done, clocks - done);
}
