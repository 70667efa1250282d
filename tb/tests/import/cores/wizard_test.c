// Tests of the Clocking Wizard's stand-in.
#include <stdlib.h>

#include "tests/import/cores/suites.h"

// The frequency of each clock that was made, in the order of their slots.
static const char *frequencies(struct fixture *f, const char *clk_mhz)
{
    f->request.clk_mhz = clk_mhz;
    const char *refusal = make_fixture(f);
    if (*refusal)
        return refusal;
    texts figures = {0};
    EACH (file, f->made.data) {
        const union {
            uint64_t bits;
            double hz;
        } first = {strtoull(file->text, NULL, 16)};
        APPEND(figures, text_of("%.7g", first.hz / 1e6));
    }
    return joined(figures, " ");
}

static const char *frequencies_of(const char *settings)
{
    struct fixture *f = new_fixture();
    add_core(f, "clocks", text_of("clk_wiz %s", settings));
    add_instance(f, "clocks", "clk_in1 >clk_out1");
    return frequencies(f, "");
}

static void the_dividers_come_before_the_rounded_figure(struct fixture *unused)
{
    (void)unused;
    EXPECT_TEXT(frequencies_of(
                    "MMCM_CLKFBOUT_MULT_F=10 MMCM_CLKOUT0_DIVIDE_F=30 C_CLKOUT1_OUT_FREQ=33.333"),
                "33.33333");
    EXPECT_TEXT(frequencies_of("C_CLKOUT1_OUT_FREQ=25.17301 CLKOUT1_REQUESTED_OUT_FREQ=25.175"),
                "25.17301");
    EXPECT_TEXT(frequencies_of("MMCM_CLKOUT0_DIVIDE_F=8 CLKOUT1_REQUESTED_OUT_FREQ=65"), "65");
    EXPECT_TEXT(
        frequencies_of("MMCM_CLKOUT0_DIVIDE_F=8 CLKOUT1_REQUESTED_OUT_FREQ=65 OVERRIDE_MMCM=true"),
        "125");
}

static void a_script_gets_what_the_wizard_can_reach(struct fixture *unused)
{
    (void)unused;
    EXPECT_TEXT(frequencies_of(""), "100");
    EXPECT_TEXT(frequencies_of("CLKOUT1_REQUESTED_OUT_FREQ=25.175"), "25.17483"); // 900 / 35.75
    EXPECT_TEXT(
        frequencies_of(
            "CLKOUT1_REQUESTED_OUT_FREQ=108 CLKOUT2_USED=true CLKOUT2_REQUESTED_OUT_FREQ=40"),
        "108 40");
    EXPECT_TEXT(job_notes(), "");
    EXPECT_TEXT(frequencies_of("CLKOUT1_REQUESTED_OUT_FREQ=1"), "4.6875"); // 600 / 128
    EXPECT_TEXT(frequencies_of("CLKOUT1_REQUESTED_OUT_FREQ=1 PRIMITIVE=PLL"), "6.25");
    EXPECT_IN(job_notes(), "clk_out1 of clocks cannot be 1 MHz, and is 4.6875 here");
}

static void clk_mhz_overrides_an_xci_and_compiles_nothing(struct fixture *f)
{
    add_core(f, "clocks", "clk_wiz CLKOUT2_USED=true CLKOUT2_REQUESTED_OUT_FREQ=50");
    add_instance(f, "clocks", "clk_in1 >clk_out1 >clk_out2");
    EXPECT_TEXT(frequencies(f, ""), "100 50");
    const char *verilog = f->made.verilog;
    EXPECT_TEXT(frequencies(f, "40"), "40 50");
    EXPECT_TEXT(frequencies(f, "40, 25.175"), "40 25.175");
    EXPECT_TEXT(f->made.verilog, verilog);
    EXPECT_INT(f->made.clock_count, 3);
    EXPECT_IN(frequencies(f, "40,50,60"), "CLK_MHZ has 3 figures");
    EXPECT_IN(frequencies(f, "fast"),
              "clocks cannot make \"fast\" MHz; give a number from 4 to 800");
    EXPECT_IN(frequencies(f, "1e2"), "cannot make");
    EXPECT_IN(frequencies(f, "801"), "cannot make");
}

static void with_no_xci_only_connected_outputs_are_asked_for(struct fixture *f)
{
    add_instance(f, "clk_wiz_0", "clk_in1 resetn ?clk_out1 >clk_out2");
    EXPECT_TEXT(frequencies(f, ""), "clk_wiz_0 has no .xci under lab; give the frequency of its "
                                    "clk_out2, as in CLK_MHZ=25.175");
    EXPECT_IN(frequencies(f, "25"), " 25");
    EXPECT_TEXT(frequencies(f, "50,25"), "50 25");
    EXPECT_IN(f->made.verilog, "!resetn");
}

static void a_port_name_is_a_hint_and_no_more(struct fixture *f)
{
    add_instance(f, "clk_wiz_0", "sys_clk >clk_65m >slow >locked");
    EXPECT_IN(frequencies(f, ""),
              "frequencies of its clk_65m, slow in that order, as in CLK_MHZ=65,100");
    EXPECT_IN(frequencies(f, "65"), "and CLK_MHZ has 1 figure;");
    EXPECT_TEXT(frequencies(f, "65 10"), "65 10");
    EXPECT_TEXT(generator_of(&f->project, f->missing.at).input, "sys_clk");
}

static void wizards_with_no_xci_take_the_list_in_turn(struct fixture *f)
{
    add_core(f, "known", "clk_wiz");
    add_instance(f, "first", "clk_in1 >clk_out1");
    add_instance(f, "known", "clk_in1 >clk_out1");
    add_instance(f, "second", "clk_in1 >clk_out1");
    EXPECT_IN(frequencies(f, ""), "first and second have no .xci under lab; give the frequencies "
                                  "of first.clk_out1, second.clk_out1 in that order");
    EXPECT_TEXT(frequencies(f, "25,8"), "25 100 8");
    EXPECT_IN(job_notes(), "CLK_MHZ sets first.clk_out1 to 25 MHz, second.clk_out1 to 8 MHz");
    EXPECT_TEXT(frequencies(f, "25"), "25 100 25");
    EXPECT_IN(f->made.verilog, ".SLOT(3)");
}

static void the_instance_shows_where_the_input_is(struct fixture *f)
{
    add_core(f, "old", "clk_wiz PRIM_IN_FREQ=50");
    add_instance(f, "old", ". >. . >.");
    add_instance(f, "clk_wiz_0", ">. >. . >. .");
    add_instance(f, "PLLE2_BASE", "CLKIN1");
    EXPECT_INT(generator_of(&f->project, &f->missing.at[0]).position, 0);
    EXPECT(generator_of(&f->project, &f->missing.at[0]).input_mhz == 50);
    EXPECT_INT(generator_of(&f->project, &f->missing.at[1]).position, 4);
    EXPECT_TEXT(generator_of(&f->project, &f->missing.at[2]).input, "CLKIN1");
    EXPECT_TEXT(frequencies(f, "25,50"), "100 25 50");

    add_instance(f, "clk_wiz_1", ">. >. .");
    EXPECT_IN(frequencies(f, "25,50,60"), "the order of its ports does not show what they are");
}

static void clk_mhz_with_no_wizard_gets_a_note(struct fixture *f)
{
    EXPECT_TEXT(frequencies(f, "25"), "");
    EXPECT_IN(job_notes(), "CLK_MHZ changes nothing");
}

void run_wizard_tests(void)
{
    RUN_FIXTURE(the_dividers_come_before_the_rounded_figure);
    RUN_FIXTURE(a_script_gets_what_the_wizard_can_reach);
    RUN_FIXTURE(clk_mhz_overrides_an_xci_and_compiles_nothing);
    RUN_FIXTURE(with_no_xci_only_connected_outputs_are_asked_for);
    RUN_FIXTURE(a_port_name_is_a_hint_and_no_more);
    RUN_FIXTURE(wizards_with_no_xci_take_the_list_in_turn);
    RUN_FIXTURE(the_instance_shows_where_the_input_is);
    RUN_FIXTURE(clk_mhz_with_no_wizard_gets_a_note);
}
