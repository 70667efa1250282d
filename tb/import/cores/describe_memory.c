// An instance shows a memory's ports and widths, but not its content, nor how long a read takes.
#include <string.h>
#include <sys/param.h>

#include "base/files.h"
#include "import/cores/content.h"
#include "import/cores/kinds.h"

enum {
    LAB_WIDTH = 12,
    LAB_ADDRESS_BITS = 19,
    UNKNOWN_WIDTH = 32,
    MOST_BLOCK_ADDRESS_BITS = 20, // what is wider is an integer expression, not an address's width
    MOST_DISTRIBUTED_ADDRESS_BITS = 16,
    SHORTEST_STEM = 2,
};

static const char BLOCK_PORTS[] = " clka rsta ena regcea wea addra dina douta rsta_busy"
                                  " clkb rstb enb regceb web addrb dinb doutb rstb_busy ";
static const char DISTRIBUTED_PORTS[] =
    " a d dpra clk we spo dpo qspo qdpo qspo_ce qdpo_ce qdpo_clk"
    " qspo_rst qdpo_rst qspo_srst qdpo_srst ";

static bool has(const struct part *part, const char *port)
{
    return connection_of(part, port).port;
}

static int widest(const struct part *part, const char *one, const char *other)
{
    return MAX(connection_of(part, one).width, connection_of(part, other).width);
}

static bool has_only(const struct part *part, const char *ports)
{
    EACH (each, part->connections)
        if (!strstr(ports, text_of(" %s ", each->port)))
            return false;
    return true;
}

// The lab's handout gives this one's name, size and ports.
static bool is_labs(const struct part *part)
{
    return strcmp(part->module, "vga_mem") == 0 &&
           (is_by_position(part) || has_only(part, BLOCK_PORTS));
}

static bool is_block(const struct part *part)
{
    return is_labs(part) ||
           (has_only(part, BLOCK_PORTS) && has(part, "clka") && has(part, "addra"));
}

static bool is_distributed(const struct part *part)
{
    return has_only(part, DISTRIBUTED_PORTS) && has(part, "a") &&
           (has(part, "spo") || has(part, "qspo") || has(part, "dpo") || has(part, "qdpo"));
}

static bool is_claimed(const struct project *project, parts others, const char *path)
{
    EACH (core, project->cores) {
        const char *name =
            text_setting(core, "Coe_File", text_setting(core, "coefficient_file", ""));
        if (strcasecmp(base_name(name), base_name(path)) == 0)
            return true;
    }
    EACH (part, others)
        if (strcasecmp(part->module, stem_of(path)) == 0)
            return true;
    return false;
}

// The .coe files that no other memory is known to take; one for each name.
static texts spare_files(const struct project *project, parts others)
{
    texts paths = {0}, names = {0};
    EACH (path, project->files) {
        if (!has_extension(*path, "coe") || has_text(names, base_name(*path)) ||
            is_claimed(project, others, *path))
            continue;
        APPEND(names, base_name(*path));
        APPEND(paths, *path);
    }
    return paths;
}

static const char *own_file(const struct project *project, const struct part *part)
{
    const char *path =
        find_project_file(project, text_of("%s.coe", part->module), part->place.path);
    return path ? path
                : find_project_file(project, text_of("%s.mif", part->module), part->place.path);
}

// As sky.coe is for sky_rom. NULL unless there is just one.
static const char *similar_file(texts paths, const char *module)
{
    const char *found = NULL;
    EACH (path, paths) {
        const char *stem = stem_of(*path);
        if (strlen(stem) < SHORTEST_STEM ||
            (!strcasestr(module, stem) && !strcasestr(stem, module)))
            continue;
        if (found)
            return NULL;
        found = *path;
    }
    return found;
}

static const char *choose_file(const struct project *project, const struct part *part, parts others,
                               bool needs_one)
{
    const texts spare = spare_files(project, others);
    const char *path = own_file(project, part);
    if (path || (path = similar_file(spare, part->module)))
        return path;
    size_t memories = 0;
    EACH (other, others)
        memories += is_block(other) || is_distributed(other);
    if (spare.count == 1 && (memories == 1 || is_labs(part)))
        return spare.at[0];
    if (spare.count && (needs_one || is_labs(part)))
        refuse("%s has %zu .coe file%s and no %s.xci; add the .xci, or name the right one %s.coe",
               project->folder, spare.count, spare.count > 1 ? "s" : "", part->module,
               part->module);
    if (needs_one)
        refuse_in(
            part->place,
            "%s is a ROM with no .xci and no content; copy its .xci and .coe into %s, or just "
            "the .coe as %s.coe",
            part->module, project->folder, part->module);
    return NULL;
}

// The smallest memory that holds the file and suits the instance.
static struct extent extent_of(const char *path, int width, int address_bits, int most_bits)
{
    const struct extent file = path ? measure_content(path) : (struct extent){0};
    if (!address_bits || address_bits > most_bits)
        address_bits = path ? 1 : most_bits;
    return (struct extent){MAX(width ? width : UNKNOWN_WIDTH, file.width),
                           MAX(1 << address_bits, 1 << bits_for(file.depth))};
}

static void describe_side(struct core *core, const struct part *part, char side, bool registered)
{
    const bool all_ports = is_by_position(part) && side == 'a';
    set_text(core, text_of("Enable_%c", side),
             all_ports || has(part, text_of("en%c", side)) ? text_of("Use_EN%c_Pin", side)
                                                           : "Always_Enabled");
    const bool has_regce = has(part, text_of("regce%c", side));
    set_number(core, text_of("Use_RST%c_Pin", side), has(part, text_of("rst%c", side)));
    set_number(core, text_of("Use_REGCE%c_Pin", side), has_regce);
    set_number(core, text_of("Register_Port%c_Output_of_Memory_Primitives", side),
               registered || has_regce);
}

static const char *block_type(const struct part *part, bool writes)
{
    if (!has(part, "addrb"))
        return writes ? "Single_Port_RAM" : "Single_Port_ROM";
    if (!writes)
        return "Dual_Port_ROM";
    return has(part, "douta") || has(part, "web") ? "True_Dual_Port_RAM" : "Simple_Dual_Port_RAM";
}

// Ports differ in width if their addresses make up for it.
static bool has_unequal_ports(const struct part *part)
{
    const long a = widest(part, "dina", "douta"), b = widest(part, "dinb", "doutb");
    const int a_bits = connection_of(part, "addra").width,
              b_bits = connection_of(part, "addrb").width;
    return a && a != b && a_bits && b_bits && MAX(a_bits, b_bits) <= MOST_BLOCK_ADDRESS_BITS &&
           a << a_bits == b << b_bits;
}

static struct extent describe_block(struct core *core, const struct part *part, const char *path,
                                    bool writes)
{
    int width = widest(part, "dina", "douta"), address_bits = connection_of(part, "addra").width;
    if (has_unequal_ports(part)) {
        set_number(core, "Write_Width_B", widest(part, "dinb", "doutb"));
    } else {
        width = MAX(width, widest(part, "dinb", "doutb"));
        address_bits = widest(part, "addra", "addrb");
    }
    if (is_labs(part) && !has_unequal_ports(part)) {
        width = MAX(width, LAB_WIDTH);
        address_bits = LAB_ADDRESS_BITS;
    }
    struct extent extent = extent_of(path, width, address_bits, MOST_BLOCK_ADDRESS_BITS);
    while (!path && (long)extent.width * extent.depth > MOST_MEMORY_BITS)
        extent.depth /= 2;

    core->kind = "blk_mem_gen";
    set_text(core, "Memory_Type", block_type(part, writes));
    set_number(core, "Write_Width_A", extent.width);
    set_number(core, "Write_Depth_A", extent.depth);
    const int lanes = connection_of(part, "wea").width;
    if (lanes > 1 && (extent.width == lanes * 8 || extent.width == lanes * 9)) {
        set_number(core, "Use_Byte_Write_Enable", true);
        set_number(core, "Byte_Size", extent.width / lanes);
    }
    describe_side(core, part, 'a', !is_labs(part));
    describe_side(core, part, 'b', !is_labs(part));
    set_number(core, "EN_SAFETY_CKT", has(part, "rsta_busy") || has(part, "rstb_busy"));
    set_number(core, "Load_Init_File", path != NULL);
    set_text(core, "Coe_File", path ? path : "");
    return extent;
}

static struct extent describe_distributed(struct core *core, const struct part *part,
                                          const char *path, bool writes)
{
    const int width = MAX(MAX(widest(part, "spo", "qspo"), widest(part, "dpo", "qdpo")),
                          connection_of(part, "d").width);
    const struct extent extent =
        extent_of(path, width, widest(part, "a", "dpra"), MOST_DISTRIBUTED_ADDRESS_BITS);
    const bool registered = has(part, "qspo") || has(part, "qdpo");

    core->kind = "dist_mem_gen";
    set_text(core, "memory_type",
             has(part, "dpra") ? "dual_port_ram" : (writes ? "single_port_ram" : "rom"));
    set_number(core, "data_width", extent.width);
    set_number(core, "depth", extent.depth);
    set_text(core, "output_options", registered ? "both" : "non_registered");
    // A ROM with a plain output has a clock only to register its address.
    if (!writes && !registered && has(part, "clk"))
        set_text(core, "input_options", "registered");
    set_number(core, "common_output_clk", true);
    EACH (each, part->connections)
        set_number(core, text_of("C_HAS_%s", each->port), true);
    set_text(core, "coefficient_file", path ? path : "");
    return extent;
}

static const char *latency_of(const struct part *part)
{
    if (is_labs(part))
        return has(part, "regcea") ? "reads in two clocks" : "reads in one clock";
    if (is_block(part))
        return "reads in two clocks as a new core does";
    return "has no more registers than its ports show";
}

bool describe_memory(struct core *core, const struct part *part, const struct project *project,
                     parts others)
{
    if (!is_block(part) && !is_distributed(part))
        return false;
    const bool writes = is_by_position(part) || has(part, "wea") || has(part, "dina") ||
                        has(part, "web") || has(part, "we") || has(part, "d");
    const char *path = choose_file(project, part, others, !writes && !is_labs(part));
    const struct extent extent =
        (is_block(part) ? describe_block : describe_distributed)(core, part, path, writes);
    const char *start = path ? text_of("from %s", path) : "empty";
    if (!path && spare_files(project, others).count)
        start = text_of("empty; if a .coe fills it, name that %s.coe", core->name);
    note("note: %s has no .xci, so it has %d-bit words, %s, and starts %s", core->name,
         extent.width, latency_of(part), start);
    return true;
}
