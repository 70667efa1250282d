// Tcl scripts that make cores and projects, and what no Tcl may do.
#include "tests/import/project/suite.h"

#include "import/vivado/sandbox.h"

#include <string.h>

#define NEW_CORE "create_ip -name clk_wiz -vendor xilinx.com -module_name wiz\n"

static const char SCRIPT[] =
    "set origin [file dirname [file normalize [info script]]]/..\n"
    "if {[info exists ::origin_dir_loc] || $::argc != 1} {puts usage; exit 1}\n"
    "source [file join tcl settings.tcl]\n"
    "create_project lab ./lab -part xc7a35tcpg236-1\n"
    "set obj [get_filesets sources_1]\n"
    "add_files -norecurse -fileset $obj [list [file normalize $origin/hdl/top.v] \\\n"
    "    {*}[glob -directory $origin/hdl *.{sv,vhd}]]\n"
    "set_property -name file_type -value SystemVerilog -objects [get_files -of_objects $obj "
    "*top.v]\n"
    "set_property -name top -value lab -objects $obj\n"
    "set_property verilog_define {A B=2} $obj\n"
    "add_files -fileset constrs_1 $origin/z.xdc\n"
    "add_files -fileset sim_1 [list $origin/bench]\n"
    "set_property top bench [get_filesets sim_1]\n"
    "foreach {name hz} $clocks {\n"
    "    create_ip -vlnv xilinx.com:ip:clk_wiz:6.0 -module $name\n"
    "    set_property -dict [list CONFIG.HZ $hz CONFIG.USE_RESET {false}] [get_ips $name]\n"
    "}\n"
    "set_property CONFIG.HZ [expr {2 * 20}] [get_ips sl*]\n"
    "launch_runs impl_1 -to_step write_bitstream\n";

static void put_files(void)
{
    put_empty("hdl/top.v hdl/a.sv hdl/b.vhd hdl/deeper/c.sv bench/tb.v a.xdc z.xdc");
    put_sample("tcl/settings.tcl", "set clocks {fast 108 slow 25}");
}

static void a_script_makes_a_project_and_its_cores(void)
{
    put_files();
    put_sample("tcl/build.tcl", SCRIPT);
    read_sample(NULL);
    EXPECT_TEXT(new_notes(), "");
    EXPECT_TEXT(source_names(), "hdl/top.v hdl/a.sv hdl/b.vhd (hdl/deeper/c.sv) (bench/tb.v)");
    EXPECT(project.sources.at[0].language == SYSTEM_VERILOG);
    EXPECT_TEXT(project.top, "lab");
    EXPECT_TEXT(project.part, "xc7a35tcpg236-1");
    EXPECT_TEXT(joined(project.defines, " "), "A B=2");
    EXPECT_TEXT(constraint_names(), "z.xdc a.xdc");
    if (!EXPECT_TEXT(core_names(), "fast slow"))
        return;
    EXPECT_TEXT(project.cores.at[0].kind, "clk_wiz");
    EXPECT_TEXT(value_of(&project.cores.at[0], "HZ"), "108");
    EXPECT_TEXT(value_of(&project.cores.at[1], "HZ"), "40");
    EXPECT_INT(find_setting(&project.cores.at[1], "HZ")->place.line, 18);
}

static void an_xci_comes_before_a_script_unless_use_says(void)
{
    put_empty("top.v wiz.xci");
    put_sample("ip.tcl", NEW_CORE);
    read_sample(NULL);
    EXPECT_TEXT(without_folder(project.cores.at[0].place.path), "wiz.xci");
    sample.use = "ip.tcl";
    read_sample(NULL);
    EXPECT_TEXT(without_folder(project.cores.at[0].place.path), "ip.tcl");
}

static const char *problem_after(const char *commands)
{
    put_empty("top.v");
    put_sample("ip.tcl", text_of(NEW_CORE "%s", commands));
    read_sample(NULL);
    return without_folder(project.cores.count ? project.cores.at->problem : "no core");
}

static void a_core_whose_settings_failed_does_not_run_on_defaults(void)
{
    EXPECT_PART(problem_after("set_property CONFIG.HZ $hz [get_ips wiz]"),
                "ip.tcl:2: can't read \"hz\": no such variable (so the settings of wiz are not");
    EXPECT_PART(problem_after("set_property -dict [list CONFIG.HZ 1 [get_ips wiz]"),
                "ip.tcl:2: this [ is never closed");
    EXPECT_TEXT(problem_after("puts $unrelated\nexec git describe"), "(none)");
}

// The first fault or stop, as "LINE KIND: CAUSE".
static const char *outcome_of(const char *commands)
{
    put_empty("top.v");
    put_sample("run.tcl", commands);
    read_sample(NULL);
    const facts said = run_tcl(sample.home, &project, sample_path("run.tcl"));
    EACH (fact, said)
        if (is_fact(fact, "fault") || is_fact(fact, "stop"))
            return text_of("%d %s: %s", fact->place.line, fact->kind, fact->words[0]);
    return "";
}

static void tcl_reaches_no_program_and_no_file(void)
{
    const char *mark = text_of("%s/mark", folder_of(sample.design));
    const char *kept = text_of("%s/kept.tcl", folder_of(sample.design));
    write_text(kept, "error leaked");
    EXPECT_PART(outcome_of(text_of("\nexec touch %s", mark)), "2 fault: exec is not run");
    EXPECT_PART(outcome_of(text_of("open %s w", mark)), "1 fault: open is not run");
    EXPECT_PART(outcome_of(text_of("open {|touch %s}", mark)), "open is not run");
    EXPECT_PART(outcome_of(text_of("interp invokehidden {} exec touch %s", mark)), "is not run");
    EXPECT_PART(outcome_of(text_of("source %s", kept)), "kept.tcl is no file of the design");
    EXPECT_PART(outcome_of("source ../kept.tcl"), "kept.tcl is no file of the design");
    EXPECT_TEXT(outcome_of("if {[llength [glob ../*]]} {error seen}"), "");
    outcome_of(text_of("file mkdir %s\nfile copy %s %s\nfile delete %s", mark, kept, mark, kept));
    outcome_of(text_of("::tcl::file::mkdir %s\n::tcl::file::delete %s", mark, kept));
    outcome_of(text_of("rename exec {}\nrename unknown {}\nexec touch %s", mark));
    EXPECT(!is_file(mark) && !is_folder(mark) && is_file(kept));
}

static void tcl_cannot_go_on_for_ever(void)
{
    EXPECT_PART(outcome_of("\n\nwhile 1 {catch {while 1 {}}}"), "3 stop: stopped after");
    EXPECT_PART(outcome_of("after 100000"), "after is not run");
    EXPECT_PART(outcome_of("proc again {} {again}\nagain"), "2 fault: too many nested");
}

static void tcl_cannot_take_all_memory(void)
{
#ifdef __SANITIZE_ADDRESS__ // its allocator ends the process before Tcl can say why
    const char *const cause = " stop: ";
#else
    const char *const cause = "memory";
#endif
    EXPECT_PART(outcome_of("set a [string repeat x 400000000]"), cause);
    EXPECT_PART(outcome_of("set a [string repeat x 1000000]\nwhile 1 {append a $a}"), cause);
}

static void expect_tcl_survives(void *unused)
{
    read_sample(unused);
    EXPECT_THAT(!strstr(new_notes(), "broke down"), "Tcl broke down");
    EACH (core, project.cores)
        if (core->problem)
            refuse("%s", core->problem);
}

static void damage_never_crashes_the_script_reader(void)
{
    put_files();
    EXPECT(run_on_damaged("tcl/build.tcl", sample_text(SCRIPT), 80, expect_tcl_survives) < 80);
}

void script_tests(void)
{
    RUN_IN_FOLDER(a_script_makes_a_project_and_its_cores);
    RUN_IN_FOLDER(an_xci_comes_before_a_script_unless_use_says);
    RUN_IN_FOLDER(a_core_whose_settings_failed_does_not_run_on_defaults);
    RUN_IN_FOLDER(tcl_reaches_no_program_and_no_file);
    RUN_IN_FOLDER(tcl_cannot_go_on_for_ever);
    RUN_IN_FOLDER(tcl_cannot_take_all_memory);
    RUN_IN_FOLDER(damage_never_crashes_the_script_reader);
}
