// The files that hold an IP core's settings.
#include "tests/import/project/suite.h"

#include <string.h>
#include <zlib.h>

static const char XML[] =
    "<?xml version='1.0' encoding='UTF-8'?>\n"
    "<spirit:design xmlns:spirit='urn:s'><spirit:instanceName>rom</spirit:instanceName>\n"
    "<spirit:componentRef spirit:vendor='xilinx.com' spirit:name='blk_mem_gen'/>\n"
    "<spirit:configurableElementValue spirit:referenceId='MODELPARAM_VALUE.C_WIDTH'>12"
    "</spirit:configurableElementValue>\n"
    "<spirit:configurableElementValue spirit:referenceId='PARAM_VALUE.Coe_File'>背景&amp;.coe"
    "</spirit:configurableElementValue>\n"
    "<spirit:configurableElementValue spirit:referenceId='PROJECT_PARAM.DEVICE'>xc7"
    "</spirit:configurableElementValue></spirit:design>\n";

static const char JSON[] =
    "{\"ip_inst\": {\"xci_name\": \"rom\",\n"
    "\"component_reference\": \"xilinx.com:ip:blk_mem_gen:8.4\", \"parameters\": {\n"
    "\"model_parameters\": {\n"
    "\"C_WIDTH\": [{\"value\": \"12\", \"format\": \"long\"}]}, \"component_parameters\": {\n"
    "\"Coe_File\": [{\"value\": \"背景\\u0026.coe\"}]},\n"
    "\"project_parameters\": {\"DEVICE\": [{\"value\": \"xc7\"}]}}}}\n";

static const struct core *only_core(void)
{
    put_empty("top.v");
    read_sample(NULL);
    if (!project.cores.count)
        refuse("no core");
    return project.cores.at;
}

static void expect_the_rom(void)
{
    const struct core *core = only_core();
    EXPECT_TEXT(without_folder(core->problem), "(none)");
    EXPECT_TEXT(core->name, "rom");
    EXPECT_TEXT(core->kind, "blk_mem_gen");
    EXPECT_TEXT(value_of(core, "coe_file"), "背景&.coe");
    EXPECT_TEXT(value_of(core, "C_WIDTH"), "12");
    if (EXPECT_INT(core->settings.count, 2)) {
        EXPECT_INT(core->settings.at[0].place.line, 5);
        EXPECT_INT(core->settings.at[1].place.line, 4);
    }
}

static void xml_and_json_say_the_same(void)
{
    static const char *const encodings[] = {"UTF-8", "GBK", "UTF-16"};
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        put_sample_as("rom.xci", XML, encodings[i], "\r\n");
        expect_the_rom();
        put_sample_as("rom.xci", JSON, encodings[i], "\r\n");
        expect_the_rom();
    }
}

static void a_renamed_file_goes_by_both_names(void)
{
    put_sample("tiles.xci", JSON);
    only_core();
    EXPECT_TEXT(core_names(), "rom tiles");
}

static void put_number(FILE *out, size_t number, int bytes)
{
    for (; bytes > 0; bytes--, number >>= 8)
        fputc((int)(number & UINT8_MAX), out);
}

// The fields that a member's header and its entry in the directory share.
static void put_fields(FILE *out, const char *name, const char *text, size_t packed_size)
{
    put_number(out, 20, 4);         // the version that is needed; no flags
    put_number(out, Z_DEFLATED, 6); // and no date
    put_number(out, crc32(0, (const Bytef *)text, strlen(text)), 4);
    put_number(out, packed_size, 4);
    put_number(out, strlen(text), 4);
    put_number(out, strlen(name), 4); // and no extra field
}

// As in PKWARE's APPNOTE, 4.3.7 and 4.3.12.
static struct file zipped(const char *name, const char *text)
{
    enum {
        ZLIB_HEAD = 2,
        ZLIB_TAIL = 4
    };
    uLongf size = compressBound(strlen(text));
    Bytef *packed = arena_alloc(size, 1);
    compress(packed, &size, (const Bytef *)text, strlen(text));
    size -= ZLIB_HEAD + ZLIB_TAIL;

    struct draft *zip = open_draft();
    fputs("PK\3\4", zip->out);
    put_fields(zip->out, name, text, size);
    fputs(name, zip->out);
    fwrite(packed + ZLIB_HEAD, 1, size, zip->out);
    fputs("PK\1\2", zip->out);
    put_number(zip->out, 20, 2);
    put_fields(zip->out, name, text, size);
    put_number(zip->out, 0, 14); // no comment or attributes; the member is at the start
    fputs(name, zip->out);
    const uint8_t *bytes = (const uint8_t *)close_draft(zip);
    return (struct file){"", bytes, zip->size};
}

static void a_core_container_is_unpacked(void)
{
    const struct file zip = zipped("rom/rom.xci", XML);
    put_sample_bytes("rom.xcix", zip.data, zip.size);
    expect_the_rom();
}

static const char *problem_of(const char *name, const char *text)
{
    put_sample(name, text);
    const char *problem = without_folder(only_core()->problem);
    remove_tree(sample_path(name));
    return problem;
}

static void what_cannot_be_read_is_the_cores_problem(void)
{
    EXPECT_PART(problem_of("a.xci", ""), "a.xci names no IP core");
    EXPECT_PART(problem_of("a.xci", "{}"), "a.xci names no IP core");
    EXPECT_PART(problem_of("a.xci", "{\n\"a\": 1,,"), "a.xci:2:8: broken JSON: ");
    EXPECT_PART(problem_of("a.xci", "<a>\n<b"), "a.xci:2:1: broken XML: the file ends too soon");
    EXPECT_PART(problem_of("a.xci", "<!DOCTYPE a SYSTEM 'top.v'><a/>"), "a DOCTYPE");
    EXPECT_PART(problem_of("a.xcix", "text"), "a.xcix: byte 0: no ZIP archive with an .xci");
    EXPECT_PART(problem_of("a.xco", "CSET x=1"), "a.xco is a core of ISE");
    EXPECT_PART(problem_of("a.bd", "{}"), "a.bd: a is a block design");
}

static void refuse_problem(void *unused)
{
    EXPECT(!try_step(read_sample, unused));
    if (project.cores.at->problem)
        refuse("%s", project.cores.at->problem);
}

static void damage_never_crashes_the_core_readers(void)
{
    put_empty("top.v");
    EXPECT(run_on_damaged("a.xci", sample_text(XML), 300, refuse_problem) > 0);
    EXPECT(run_on_damaged("a.xci", sample_text(JSON), 300, refuse_problem) > 0);
    remove_tree(sample_path("a.xci"));
    EXPECT(run_on_damaged("a.xcix", zipped("a.xci", JSON), 300, refuse_problem) > 0);
}

void core_tests(void)
{
    RUN_IN_FOLDER(xml_and_json_say_the_same);
    RUN_IN_FOLDER(a_renamed_file_goes_by_both_names);
    RUN_IN_FOLDER(a_core_container_is_unpacked);
    RUN_IN_FOLDER(what_cannot_be_read_is_the_cores_problem);
    RUN_IN_FOLDER(damage_never_crashes_the_core_readers);
}
