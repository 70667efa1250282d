// The Block Memory Generator (PG058).
#include <ctype.h>
#include <sys/param.h>

#include "import/cores/content.h"
#include "import/cores/kinds.h"

enum type {
    SINGLE_PORT_RAM,
    SIMPLE_DUAL_PORT_RAM,
    TRUE_DUAL_PORT_RAM,
    SINGLE_PORT_ROM,
    DUAL_PORT_ROM,
};

enum {
    USUAL_WIDTH = 16,
    USUAL_DEPTH = 16,
    USUAL_BYTE = 9,
    WIDEST_RATIO = 32,
    MOST_PIPELINE_STAGES = 3,
};

struct side {
    char letter;
    bool reads, writes;
    int read_width, write_width;
    bool resets;
};

struct memory {
    struct side a, b;
    int bits;
    int byte; // 0 without byte enables
    int cell; // divides every width
};

static const char *named(const char *start, const struct side *side, const char *end)
{
    return text_of("%s%c%s", start, side->letter, end);
}

static const char *pin(const char *start, const struct side *side)
{
    return text_of("%s%c", start, tolower(side->letter));
}

static void read_widths(const struct core *core, struct side *side, int width_a)
{
    if (!side->reads)
        return;
    side->write_width =
        width_setting(core, named("Write_Width_", side, ""), width_a, width_a, WIDEST_RATIO);
    side->read_width = width_setting(core, named("Read_Width_", side, ""), side->write_width,
                                     width_a, WIDEST_RATIO);
    if (!side->writes)
        side->write_width = side->read_width;
    side->resets = flag_setting(core, named("Use_RST", side, "_Pin"), false);
}

static int common_divisor(int a, int b)
{
    while (b) {
        const int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static void fit_cell(const struct core *core, struct memory *memory, const struct side *side)
{
    if (memory->byte && side->writes && side->write_width % memory->byte)
        refuse_setting(core, "Byte_Size",
                       text_of("which does not divide a word of %d bits", side->write_width));
    memory->cell = common_divisor(memory->cell, MIN(side->read_width, side->write_width));
}

static struct memory read_memory(const struct core *core, const struct content *content)
{
    const enum type type = CHOICE(core, "Memory_Type", "Single_Port_RAM", "Simple_Dual_Port_RAM",
                                  "True_Dual_Port_RAM", "Single_Port_ROM", "Dual_Port_ROM");
    const int width = content->width;
    struct memory memory = {
        .a = {'A', .read_width = width, .write_width = width, .reads = type != SIMPLE_DUAL_PORT_RAM,
              .writes = type < SINGLE_PORT_ROM},
        .b = {'B', .read_width = width, .write_width = width,
              .reads = type != SINGLE_PORT_RAM && type != SINGLE_PORT_ROM,
              .writes = type == TRUE_DUAL_PORT_RAM},
        .bits = width * content->depth,
    };
    if (memory.a.writes && flag_setting(core, "Use_Byte_Write_Enable", false))
        memory.byte = number_setting(core, "Byte_Size", USUAL_BYTE, USUAL_BYTE - 1, USUAL_BYTE);
    memory.cell = common_divisor(width, memory.byte);
    read_widths(core, &memory.a, width);
    read_widths(core, &memory.b, width);
    fit_cell(core, &memory, &memory.a);
    fit_cell(core, &memory, &memory.b);
    return memory;
}

// Gives the number of registers after the memory's own latch.
static int set_output_registers(struct shell *shell, const struct side *side)
{
    const struct core *core = shell->core;
    const char *output = named("Register_Port", side, "_Output_of_Memory_");
    int stages = flag_setting(core, text_of("%sPrimitives", output), true);
    if (flag_setting(core, text_of("%sCore", output), false))
        stages += 1 + number_setting(core, "Pipeline_Stages", 0, 0, MOST_PIPELINE_STAGES);
    const struct word value =
        word_setting(core, named("Output_Reset_Value_", side, ""), 16, side->read_width);

    set_parameter(shell, named("STAGES_", side, ""), stages);
    set_parameter_text(shell, named("RESET_VALUE_", side, ""),
                       constant_of(&value, side->read_width));
    set_parameter(shell, named("RESETS_LATCH_", side, ""),
                  !stages || flag_setting(core, named("Reset_Memory_Latch_", side, ""), false));
    set_parameter(shell, named("RESET_FIRST_", side, ""),
                  CHOICE(core, named("Reset_Priority_", side, ""), "CE", "SR"));
    return stages;
}

// An address counts the narrower of the port's two kinds of word.
static int address_bits_of(const struct memory *memory, const struct side *side)
{
    const long narrow = MIN(side->read_width, side->write_width);
    int bits = 1;
    while (narrow << bits < memory->bits)
        bits++;
    return bits;
}

static void add_side(struct shell *shell, const struct memory *memory, const struct side *side)
{
    const struct core *core = shell->core;
    const bool present = side->reads || side->writes;
    const int address_bits = address_bits_of(memory, side);
    const int lanes = memory->byte && side->writes ? side->write_width / memory->byte : 1;
    const bool has_enable = present && CHOICE(core, named("Enable_", side, ""),
                                              named("Use_EN", side, "_Pin"), "Always_Enabled") == 0;
    const bool has_register_enable = side->reads && set_output_registers(shell, side) &&
                                     flag_setting(core, named("Use_REGCE", side, "_Pin"), false);

    set_parameter(shell, named("READS_", side, ""), side->reads);
    set_parameter(shell, named("WRITES_", side, ""), side->writes);
    set_parameter(shell, named("READ_WIDTH_", side, ""), side->read_width);
    set_parameter(shell, named("WRITE_WIDTH_", side, ""), side->write_width);
    set_parameter(shell, named("ADDRESS_BITS_", side, ""), address_bits);
    set_parameter(shell, named("LANES_", side, ""), lanes);
    set_parameter(shell, named("HAS_RESET_", side, ""), side->resets);
    set_parameter(shell, named("HAS_REGCE_", side, ""), has_register_enable);
    set_parameter(
        shell, named("MODE_", side, ""),
        CHOICE(core, named("Operating_Mode_", side, ""), "WRITE_FIRST", "READ_FIRST", "NO_CHANGE"));

    pass_input(shell, present, pin("clk", side), 1, false);
    pass_input(shell, side->resets, pin("rst", side), 1, false);
    pass_input(shell, has_enable, pin("en", side), 1, true);
    pass_input(shell, has_register_enable, pin("regce", side), 1, true);
    pass_input(shell, side->writes, pin("we", side), lanes, false);
    pass_input(shell, present, pin("addr", side), address_bits, false);
    pass_input(shell, side->writes, pin("din", side), side->write_width, false);
    pass_output(shell, side->reads, pin("dout", side), side->read_width);
}

void make_block_memory(struct shell *shell)
{
    const struct core *core = shell->core;
    CHOICE(core, "Interface_Type", "Native");
    CHOICE(core, "use_bram_block", "Stand_Alone");
    CHOICE(core, "ecctype", "No_ECC");
    CHOICE(core, "Reset_Type", "SYNC");
    NOT_MODELLED(core, "Enable_32bit_Address", "ECC", "softecc", "EN_SLEEP_PIN");

    struct content content = {0};
    content.width = number_setting(core, "Write_Width_A", USUAL_WIDTH, 1, WIDEST_WORD);
    content.depth = number_setting(core, "Write_Depth_A", USUAL_DEPTH, 1,
                                   MIN(DEEPEST_MEMORY, MOST_MEMORY_BITS / content.width));
    const struct memory memory = read_memory(core, &content);
    add_side(shell, &memory, &memory.a);
    add_side(shell, &memory, &memory.b);

    const bool guarded =
        (memory.a.resets || memory.b.resets) && flag_setting(core, "EN_SAFETY_CKT", true);
    set_parameter(shell, "GUARDED", guarded);
    pass_output(shell, guarded, "rsta_busy", 1);
    pass_output(shell, guarded && memory.b.reads, "rstb_busy", 1);

    content.cell = memory.cell;
    if (flag_setting(core, "Load_Init_File", false))
        content.path = find_content(shell, "Coe_File");
    if (flag_setting(core, "Fill_Remaining_Memory_Locations", false))
        content.fill = word_setting(core, "Remaining_Memory_Locations", 16, content.width);
    set_parameter(shell, "CELL", memory.cell);
    set_data_file(shell, content_text(&content));
    place_stand_in(shell, "block_memory_stand_in");
}
