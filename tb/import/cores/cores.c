#include "import/cores/cores.h"

#include <string.h>

#include "base/files.h"
#include "import/cores/kinds.h"

static const struct kind {
    const char *name;
    void (*make)(struct shell *shell);
} kinds[] = {
    {"blk_mem_gen", make_block_memory},
    {"dist_mem_gen", make_distributed_memory},
    {"fifo_generator", make_fifo},
    {"mult_gen", make_multiplier},
    {"div_gen", make_divider},
    {"xadc_wiz", make_converter},
    {"ila", make_ila},
    {"vio", make_vio},
};

static const struct clock_primitive {
    const char *name;
    int input_position; // of CLKIN1
} clock_primitives[] = {
    {"MMCME2_BASE", 15},
    {"MMCME2_ADV", 20},
    {"PLLE2_BASE", 9},
    {"PLLE2_ADV", 11},
};

static const struct clock_primitive *find_clock_primitive(const char *module)
{
    for (size_t i = 0; i < COUNT_OF(clock_primitives); i++)
        if (strcmp(module, clock_primitives[i].name) == 0)
            return &clock_primitives[i];
    return NULL;
}

int slots_of_primitive(const char *module)
{
    return find_clock_primitive(module) ? MOST_OUTPUTS + 1 : 0; // and the feedback
}

static struct core *new_core(const struct part *part)
{
    return ARENA_NEW(struct core, .name = part->module, .kind = "", .place = part->place);
}

static bool is_wizard(const struct core *core)
{
    return strcmp(core->kind, "clk_wiz") == 0;
}

struct generator generator_of(const struct project *project, const struct part *part)
{
    const struct clock_primitive *primitive = find_clock_primitive(part->module);
    if (primitive)
        return (struct generator){"CLKIN1", primitive->input_position, 0};
    const struct choice choice = choose_core(project, part);
    const struct core *core = choice.core;
    struct core *described = new_core(part);
    if ((!core || choice.stray) && describe_wizard(described, part))
        core = described;
    return core && !core->problem && is_wizard(core) ? wizard_input(core, part)
                                                     : (struct generator){0};
}

static bool has_primitive(const struct request *request, const char *module)
{
    return is_identifier(module) &&
           is_file(text_of("%s/tb/model/xilinx/%s.v", request->home, module));
}

static noreturn void refuse_missing(const struct request *request, const struct part *part)
{
    static const char *const families[] = {
        "BSCANE2", "DCM_",    "DSP48", "FIFO18", "FIFO36", "IDELAY", "ISERDES", "MMCM",
        "ODELAY",  "OSERDES", "PLL_",  "PLLE",   "RAMB",   "XADC",   "xpm_",    "ICAPE2",
    };
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (starts_with(part->module, families[i]) || strstr(part->module, "_MACRO"))
            refuse_in(
                part->place,
                "%s is a Xilinx primitive with no stand-in; write a module of that name in %s",
                part->module, request->design);
    refuse_in(part->place, "module %s is missing; copy its Verilog, or an IP core's .xci, into %s",
              part->module, request->design);
}

// NULL if the instance does not show what it is.
static const struct core *describe(const struct project *project, const struct part *part,
                                   parts coreless)
{
    struct core *core = new_core(part);
    const bool known = describe_wizard(core, part) || describe_debug_core(core, part) ||
                       describe_converter(core, part) ||
                       describe_memory(core, part, project, coreless);
    return known ? core : NULL;
}

static const struct core *core_for(const struct request *request, const struct project *project,
                                   const struct part *part, struct choice choice, parts coreless)
{
    if (choice.core && choice.core->problem)
        refuse("%s", choice.core->problem);
    if (!is_identifier(part->module))
        refuse_missing(request, part);
    const struct core *described =
        !choice.core || choice.stray ? describe(project, part, coreless) : NULL;
    if (!choice.core && !described)
        refuse_missing(request, part);
    if (choice.core && described)
        note_in(whole_file(choice.core->place.path), "passed over, as it lacks ports that %s uses",
                place_text(part->place));
    if (choice.core && choice.alternative)
        note_in(whole_file(choice.core->place.path),
                "took this %s, not the different one in %s; for that one, add %s", part->module,
                choice.alternative->place.path,
                use_instead(project, choice.alternative->place.path, choice.core->place.path));
    return described ? described : choice.core;
}

static parts parts_without_cores(const struct project *project, parts missing)
{
    parts coreless = {0};
    EACH (part, missing) {
        const struct choice choice = choose_core(project, part);
        if (!choice.core || choice.stray)
            APPEND(coreless, *part);
    }
    return coreless;
}

static void make_other(struct shell *shell)
{
    const struct core *core = shell->core;
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(core->kind, kinds[i].name) == 0) {
            kinds[i].make(shell);
            return;
        }
    }
    refuse("%s is a %s core with no stand-in; write that module in Verilog and remove the %s",
           core->place.path, core->kind, has_extension(core->place.path, "xci") ? ".xci" : "core");
}

struct stand_ins make_stand_ins(const struct request *request, const struct project *project,
                                parts missing, int first_slot)
{
    struct stand_ins stand_ins = {.clock_count = first_slot};
    const parts coreless = parts_without_cores(project, missing);
    LIST_OF(struct shell) shells = {0};
    wizards all = {0};
    EACH (part, missing) {
        const struct choice choice = choose_core(project, part);
        if (!choice.core && has_primitive(request, part->module))
            continue;
        const struct core *core = core_for(request, project, part, choice, coreless);
        struct shell shell = {
            .project = project, .part = part, .core = core, .data = &stand_ins.data};
        if (is_wizard(core))
            APPEND(all, read_wizard(core, part, core != choice.core));
        else
            make_other(&shell);
        APPEND(shells, shell);
    }
    apply_clk_mhz(request, all);

    struct draft *draft = open_draft();
    fputs(
        "// Generated: the cores share a file, and leave the ports that they do not need unused.\n"
        "// verilator lint_off DECLFILENAME\n"
        "// verilator lint_off PINCONNECTEMPTY\n"
        "// verilator lint_off UNUSED\n",
        draft->out);
    const struct wizard *wizard = all.at;
    EACH (shell, shells) {
        if (wizard && is_wizard(shell->core)) {
            make_wizard(shell, wizard, stand_ins.clock_count);
            stand_ins.clock_count += (int)wizard++->clocks.count;
        }
        write_shell(draft->out, shell);
    }
    stand_ins.verilog = close_draft(draft);
    return stand_ins;
}
