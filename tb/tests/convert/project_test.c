// Picture lists whose colours are in other files of their project.
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "tests/convert/attempt.h"
#include "tests/convert/suites.h"

#define NUMBERS "0 1 2 3"
#define COLOURS "F00 0F0 00F FF0"
#define GREYS "000 111 222 333"
#define ARRAY "{12'hF00, 12'h0F0, 12'h00F, 12'hFF0};\n"
#define OTHER_ARRAY "{12'h123, 12'h456, 12'h789, 12'hABC};\n"

static char folder[FILENAME_MAX];

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_project(void)
{
    if (*folder)
        nftw(folder, remove_entry, 1, FTW_DEPTH | FTW_PHYS);
}

static void save(const char *name, const char *text)
{
    char path[2 * FILENAME_MAX];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    for (char *slash = path + strlen(folder); (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, S_IRWXU);
    }
    FILE *file = fopen(path, "w");
    if (EXPECT(file)) {
        fputs(text, file);
        fclose(file);
    }
}

// Its picture is art/ship.mem.
static void new_project(const char *words)
{
    remove_project();
    snprintf(folder, sizeof folder, "%s/convert-XXXXXX", P_tmpdir);
    EXPECT(mkdtemp(folder));
    save("game.qpf", "");
    save("art/ship.mem", words);
}

struct reading {
    struct layout layout;
    char colours[sizeof COLOURS];
};

static void read_ship(void *argument)
{
    struct reading *reading = argument;
    struct layout layout = reading->layout;
    layout.width = 4;
    layout.height = 1;
    if (layout.palette)
        layout.palette = text_of("%s/%s", folder, layout.palette);
    struct picture picture =
        read_picture(read_file(text_of("%s/art/ship.mem", folder), MIB), layout);
    const char *text = "";
    for (const struct pixel *pixel = picture.pixels; pixel < picture.pixels + 4; pixel++)
        text = text_of("%s %X%X%X", text, pixel->red >> 4, pixel->green >> 4, pixel->blue >> 4);
    snprintf(reading->colours, sizeof reading->colours, "%s", text + 1);
}

static void expect_ship_as(struct layout layout, const char *want, const char *note)
{
    struct reading reading = {layout, ""};
    EXPECT_ACCEPTED(run_job(read_ship, &reading));
    EXPECT_THAT(strcmp(reading.colours, want) == 0 && strstr(job_notes(), note), "%s, not %s: %s",
                reading.colours, want, job_notes());
}

static void expect_ship(const char *want, const char *note)
{
    expect_ship_as((struct layout){0}, want, note);
}

static void a_palette_may_be_named_otherwise_or_lie_elsewhere(void)
{
    static const char *const names[] = {"art/ShipPalette.txt", "art/pal_ship.hex",
                                        "art/colors.mem",      "luts/palette.mem",
                                        "art/pal12bit.mem",    "src/roms/small/ship_cmap.mem"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        new_project(NUMBERS);
        save(names[i], COLOURS);
        expect_ship(COLOURS, names[i]);
    }
}

static void a_palette_may_be_verilog_or_vhdl(void)
{
    static const char *const sources[] = {
        "module ship_palette; localparam [0:3][11:0] palette = {{4'hF, 4'h0, 4'h0},\n"
        "{4'h0, 4'hF, 4'h0}, {4'h0, 4'h0, 4'hF}, {4'hF, 4'hF, 4'h0}}; endmodule",
        "module top; logic [11:0] ship_palette [0:3] = '" ARRAY "endmodule",
        "module top; logic [11:0] ship_palette [4] = " ARRAY "endmodule",
        "module top; assign sea_palette = " OTHER_ARRAY "assign ship_palette = " ARRAY "endmodule",
        "module a; assign c = " OTHER_ARRAY "endmodule\n"
        "module b; assign c[1] = 24'h00FF00; assign c[0] = 24'hFF0000; assign c[2] = 24'h0000FF;\n"
        "assign c[3] = 24'hFFFF00; initial $readmemh(\"../art/ship.mem\", m); endmodule",
        "module palette_ship; always_comb case (i)\n"
        "4'd0: begin R = 8'hFF; G = 8'h00; B = 8'h00; end\n"
        "4'd1: begin R = 8'h00; G = 8'hFF; B = 8'h00; end // 4'd2: R = 8'h12;\n"
        "4'd2: begin R = 8'h00; G = 8'h00; B = 8'hFF; end\n"
        "default: begin R = 8'hFF; G = 8'hFF; B = 8'h00; end endcase endmodule",
        "use ieee.std_logic_1164.all; entity top is end;\n"
        "constant ship_colours : table := (x\"F00\", x\"0F0\", x\"00F\", x\"FF0\");"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        new_project(NUMBERS);
        save("rtl/video/top.v", sources[i]);
        expect_ship(COLOURS, "the colours are taken from");
        expect_ship_as((struct layout){.palette = "rtl/video/top.v"}, COLOURS, "top.v, at");
        expect_ship_as((struct layout){.bits = 4}, GREYS, "");
    }
}

static void a_palette_that_is_not_sure_is_only_named(void)
{
    new_project(NUMBERS);
    save("art/sea_palette.mem", COLOURS);
    save("art/ship_colors.mem", "F00 0F0");
    save("build/ship_palette.mem", COLOURS);
    expect_ship(GREYS, "they look like a palette's numbers");
    expect_ship(GREYS, "give IMAGE_PALETTE");

    save("far/away/palette.mem", COLOURS);
    expect_ship(GREYS, "IMAGE_PALETTE, which may be");
    save("top.v", "initial $readmemh(\"ship.mem\", rom);");
    expect_ship(COLOURS, "as the only palette near");
    save("far/away/colours.mem", "123 456 789 ABC");
    expect_ship(GREYS, "IMAGE_PALETTE, which may be");
}

static void colours_are_not_taken_for_numbers(void)
{
    new_project("E0 1C 03 FF");
    struct bytes palette = {0};
    for (unsigned i = 0; i <= UINT8_MAX; i++)
        put(&palette, "%03X\n", 0x800 + i);
    put_little_endian(&palette, 0, 1);
    save("art/palette.mem", (const char *)palette.data);
    free(palette.data);
    expect_ship("F00 0F0 00F FFF", "taken as RGB332");
    save("art/ship.mem", "00 01 02 03");
    expect_ship("000 005 00A 00F", "give IMAGE_PALETTE (");
}

static void thresholds_are_not_taken_for_colours(void)
{
    new_project(NUMBERS);
    save("top.v", "module top; initial $readmemh(\"ship.mem\", m);\n"
                  "assign t[0] = n >= 12'h010; assign t[1] = n >= 12'h020;\n"
                  "assign t[2] = n >= 12'h030; assign t[3] = n >= 12'h040;\n"
                  "assign u = {9'd1, 9'd63, 9'd127, 9'd191}; endmodule");
    expect_ship(GREYS, "give IMAGE_PALETTE");
}

static void numbers_in_wide_words_have_their_note(void)
{
    new_project("WIDTH=16; DEPTH=4; CONTENT BEGIN 0 : " NUMBERS "; END;");
    expect_ship("000 000 001 001", "give IMAGE_PALETTE");
}

static void blue_may_be_first(void)
{
    new_project(COLOURS);
    expect_ship(COLOURS, "give bgr12");
    expect_ship_as((struct layout){.bits = 12, .blue_first = true}, "00F 0F0 F00 0FF", "");
    save("rtl/vga.v", "r <= d[3:0];\nb <= on ? d[11:8] : 0;\n// r <= d[11:8];\n");
    expect_ship("00F 0F0 F00 0FF", "blue is taken from the highest bits");
    expect_ship_as((struct layout){.bits = 12}, COLOURS, "");
    save("rtl/top.v", "assign vgaRed = pixel[11:8];\n");
    expect_ship(COLOURS, "give bgr12");
}

static void a_strangers_wiring_is_not_followed(void)
{
    new_project(COLOURS);
    save("rtl/vga.v", "b <= d[11:8];\n");
    char mark[2 * FILENAME_MAX];
    snprintf(mark, sizeof mark, "%s/game.qpf", folder);
    EXPECT(remove(mark) == 0);
    expect_ship(COLOURS, "give bgr12");
}

void test_projects(void)
{
    RUN(a_palette_may_be_named_otherwise_or_lie_elsewhere);
    RUN(a_palette_may_be_verilog_or_vhdl);
    RUN(a_palette_that_is_not_sure_is_only_named);
    RUN(colours_are_not_taken_for_numbers);
    RUN(thresholds_are_not_taken_for_colours);
    RUN(numbers_in_wide_words_have_their_note);
    RUN(blue_may_be_first);
    RUN(a_strangers_wiring_is_not_followed);
    remove_project();
}
