// Choosing among constraint files, and among tops.
#include "tests/import/pins/suite.h"

#include "base/process.h"

static const char *bind_folder(void)
{
    const char *refusal = refusal_of(wire_sample);
    return *refusal ? refusal : bound;
}

static void files_that_complement_each_other_all_apply(void)
{
    top = top_with(VGA_PORTS " in:go");
    put_sample("clock.xdc", pin_lines("clk=E3"));
    put_sample("keys.xdc", pin_lines("go=N17 clk=E3"));
    put_sample("timing.xdc", "create_clock -period 10 [get_ports clk]");
    put_sample("vga.xdc", pin_lines("hs=B11 vs=B12 red=A4"));
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " go=N17");
    EXPECT_TEXT(new_notes(), "");
}

static void of_rivals_one_is_taken_and_the_advice_takes_the_other(void)
{
    top = top_with(VGA_PORTS " in:go");
    put_sample("a old.xdc", pin_lines(NEXYS_VGA " go=M18"));
    put_sample("copy/same.xdc", pin_lines(NEXYS_VGA " go=N17"));
    put_sample("lamps.xdc", pin_lines("clk=E3 led=H17"));
    put_sample("pins.xdc", pin_lines(NEXYS_VGA " go=N17"));
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " go=N17");
    const char *notes = new_notes();
    EXPECT_PART(notes, "pins.xdc: note: took these pins, not the different ones in a old.xdc; to");
    sample.use = advised_use(notes);
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " go=M18");
    EXPECT_TEXT(new_notes(), "");
}

static void one_named_after_the_top_is_likelier(void)
{
    top = top_with(VGA_PORTS " in:go");
    put_sample("a.xdc", pin_lines(NEXYS_VGA " go=M18"));
    EXPECT_TEXT(bind_with(pin_lines(NEXYS_VGA " go=N17")), NEXYS_VGA " go=N17");
}

static void files_for_two_boards_are_not_mixed(void)
{
    top = top_with(VGA_PORTS " out:led");
    put_sample("basys.xdc", pin_lines(BASYS_VGA));
    put_sample("nexys.xdc", pin_lines(NEXYS_VGA " led=K15"));
    put_sample("other.xdc", pin_lines("clk=P17 hs=D7 vs=C4 red=F5 led=K2"));
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " led=K15");
    sample.board = "basys3";
    EXPECT_TEXT(bind_folder(), BASYS_VGA);
}

static void a_broken_rival_stops_nothing(void)
{
    top = top_with(VGA_PORTS);
    put_sample_bytes("a.xdc", "\0\0\0\1\0\0\0", 7);
    put_sample("b.xdc", pin_lines(NEXYS_VGA));
    EXPECT_TEXT(bind_folder(), NEXYS_VGA);
    remove_tree(sample_path("b.xdc"));
    EXPECT_PART(bind_folder(), "a.xdc:1:1: a zero byte");
}

static void put_xpr(const char *top_name, const char *constraints)
{
    texts files = words_of(constraints);
    EACH (file, files)
        *file = text_of("<File Path='$PPRDIR/%s'/>", *file);
    put_sample("lab.xpr", text_of("<Project><FileSet Type='DesignSrcs'><Config>"
                                  "<Option Name='TopModule' Val='%s'/></Config></FileSet>"
                                  "<FileSet Type='Constrs'>%s</FileSet></Project>",
                                  top_name, joined(files, "")));
}

static void a_projects_files_apply_in_its_order(void)
{
    top = top_with(VGA_PORTS " in:go");
    put_sample("z.xdc", pin_lines(NEXYS_VGA " go=M18"));
    put_sample("a.xdc", pin_lines("go=P17"));
    put_sample("top.xdc", pin_lines(NEXYS_VGA " go=N17"));
    put_xpr("top", "z.xdc a.xdc");
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " go=P17");
    EXPECT_TEXT(new_notes(), "");
    put_xpr("top", "a.xdc");
    EXPECT_TEXT(bind_folder(), NEXYS_VGA " go=N17");
    EXPECT_PART(new_notes(),
                "top.xdc: note: took this file, as the project's own constraints lack");
}

static void lost_constraints_are_taken_from_the_last_run(void)
{
    top = top_with(VGA_PORTS);
    put_sample("lab.runs/synth_1/.Xil/top_propImpl.xdc", pin_lines(NEXYS_VGA));
    put_sample("pins.xdc", pin_lines("clk=E3"));
    put_xpr("top", "pins.xdc");
    EXPECT_PART(bind_folder(), "pins.xdc: port hs of top has no pin");
    put_xpr("top", "../elsewhere/pins.xdc");
    EXPECT_TEXT(bind_folder(), NEXYS_VGA);
    EXPECT_PART(new_notes(), "top_propImpl.xdc: note: the project's .xdc is lost");
}

static candidates tops;
static const char *chosen;

static void add_top(const char *name, const char *ports, size_t size)
{
    APPEND(tops,
           {name, {sample_path(text_of("%s.v", name)), 1, 0}, words_of(ports), size, 0, false});
}

static void start_tops(const char *pins)
{
    tops = (candidates){0};
    put_sample("top.v", "");
    put_sample("pins.xdc", pin_lines(pins));
}

static void choose(void *unused)
{
    (void)unused;
    const struct project project = read_project(&sample);
    chosen = choose_top(&sample, &project, tops)->name;
}

static const char *top_or_refusal(void)
{
    const char *refusal = refusal_of(choose);
    return *refusal ? refusal : chosen;
}

static void the_top_with_the_sync_pins_is_taken(void)
{
    start_tops(NEXYS_VGA " sw[0]=J15 led[0]=H17 an[0]=J17 seg[0]=T10");
    add_top("digits", "clk sw led an seg", 9);
    add_top("screen", "clk hs vs red", 1);
    EXPECT_TEXT(top_or_refusal(), "screen");
    EXPECT_TEXT(new_notes(), "");
}

static void then_the_pins_count_and_then_size(void)
{
    start_tops(NEXYS_VGA " sw[0]=J15");
    add_top("timing", "clk hs vs x y", 9);
    add_top("bars", "clk hs vs red sw", 1);
    add_top("game", "clk hs vs red sw", 5);
    EXPECT_TEXT(top_or_refusal(), "game");
    EXPECT_TEXT(
        new_notes(),
        "game.v:1: note: took game as the top, not timing, bars; to choose, add TOP=bars\n");
    tops.at[2].missing = 1;
    EXPECT_TEXT(top_or_refusal(), "bars");
}

static void a_held_module_is_the_top_only_if_it_alone_has_the_picture(void)
{
    start_tops(NEXYS_VGA);
    add_top("wrapper", "clk pixel", 3);
    add_top("timing", "clk hs vs", 1);
    add_top("screen", "clk hs vs red enable", 2);
    tops.at[1].held = tops.at[2].held = true;
    EXPECT_TEXT(top_or_refusal(), "wrapper");
    tops.at[2].ports.count--;
    EXPECT_TEXT(top_or_refusal(), "screen");
    EXPECT_PART(new_notes(), "took screen as the top, though another module holds it");
    tops.at[0].ports = words_of("clk hs vs red spare");
    EXPECT_TEXT(top_or_refusal(), "wrapper");
    EXPECT_TEXT(new_notes(), "");
}

static void two_equal_tops_with_no_picture_ask_for_top(void)
{
    start_tops("clk=E3 led=H17");
    EXPECT_PART(top_or_refusal(), "has no module with ports that could be the top");
    add_top("other", "clk led", 1);
    add_top("tiny", "clk led", 1);
    EXPECT_PART(top_or_refusal(), "has 2 possible tops (other tiny); choose one, as in TOP=other");
    sample.top = "tiny";
    EXPECT_TEXT(top_or_refusal(), "tiny");
    sample.top = "Tiny";
    EXPECT_PART(top_or_refusal(), "has no module Tiny; TOP could be: other tiny");
}

static void the_projects_top_comes_after_top(void)
{
    start_tops(NEXYS_VGA);
    add_top("blink", "clk red", 1);
    add_top("screen", "clk hs vs red", 1);
    put_xpr("blink", "pins.xdc");
    EXPECT_TEXT(top_or_refusal(), "blink");
    EXPECT_PART(new_notes(), "has no sync pins; to see screen, which has, add TOP=screen");
    put_xpr("draft", "pins.xdc");
    EXPECT_PART(top_or_refusal(), "lab.xpr names draft as its top");
    sample.top = "screen";
    EXPECT_TEXT(top_or_refusal(), "screen");
}

void choice_tests(void)
{
    RUN_IN_FOLDER(files_that_complement_each_other_all_apply);
    RUN_IN_FOLDER(of_rivals_one_is_taken_and_the_advice_takes_the_other);
    RUN_IN_FOLDER(one_named_after_the_top_is_likelier);
    RUN_IN_FOLDER(files_for_two_boards_are_not_mixed);
    RUN_IN_FOLDER(a_broken_rival_stops_nothing);
    RUN_IN_FOLDER(a_projects_files_apply_in_its_order);
    RUN_IN_FOLDER(lost_constraints_are_taken_from_the_last_run);
    RUN_IN_FOLDER(a_held_module_is_the_top_only_if_it_alone_has_the_picture);
    RUN_IN_FOLDER(the_top_with_the_sync_pins_is_taken);
    RUN_IN_FOLDER(then_the_pins_count_and_then_size);
    RUN_IN_FOLDER(two_equal_tops_with_no_picture_ask_for_top);
    RUN_IN_FOLDER(the_projects_top_comes_after_top);
}
