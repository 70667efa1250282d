// The command line: what to build, and the options that go on to the simulator.
#include "base/files.h"
#include "base/process.h"
#include "tools/board/board.h"

#include <getopt.h>
#include <string.h>

// The simulator's --help from its first list on, which is installed with it.
#define SIMULATORS_HELP "simulator/help"

enum own_option {
    OWN_TOP,
    OWN_CLK_MHZ,
    OWN_BOARD,
    OWN_USE,
    OWN_WATCH,
    OWN_HELP,
    OWN_OPTIONS,
};

static const struct {
    const char *name, *argument, *variable, *help;
} OWN[OWN_OPTIONS] = {
    // clang-format off
    [OWN_TOP]     = {"top",     "MODULE",  "TOP",     "take that module as the top"},
    [OWN_CLK_MHZ] = {"clk-mhz", "MHZ,...", "CLK_MHZ", "what a Clocking Wizard with no .xci makes"},
    [OWN_BOARD]   = {"board",   "NAME",    "BOARD",   "nexys-a7, nexys4, basys3, or a table's path"},
    [OWN_USE]     = {"use",     "FILE:...", "USE",    "take these where the folder has several copies"},
    [OWN_WATCH]   = {"watch",   NULL,      NULL,      "build again, and go on, when a source is saved"},
    [OWN_HELP]    = {"help",    NULL,      NULL,      "print this"},
    // clang-format on
};

enum {
    NO_OPTION = 1,     // getopt's value for any other word
    FIRST_VALUE = 256, // its values for options are past the letters
};

typedef LIST_OF(struct option) option_list;

static texts simulators_help(const char *home)
{
    texts lines = {0};
    char *rest = text_of("%s", read_own_text(text_of("%s/" SIMULATORS_HELP, home)));
    if (!*rest)
        refuse("%s/" SIMULATORS_HELP
               " is missing; run the program that `make install` puts in place",
               home);
    while (rest && *rest)
        APPEND(lines, strsep(&rest, "\n"));
    return lines;
}

// The option that a line such as "  --frames N    run N frames" describes. Other lines have no
// name.
static struct option option_in(const char *line)
{
    if (!starts_with(line, "  --"))
        return (struct option){0};
    const char *name = line + strlen("  --"), *end = strchrnul(name, ' ');
    return (struct option){.name = text_between(name, end),
                           .has_arg = *end && end[1] != ' ' ? required_argument : no_argument};
}

// Some are for our own terminals, and some for this command to give.
static bool is_offered(struct option option)
{
    return !has_text(words_of("text until finish command tour follow help"), option.name);
}

void print_help(const char *home)
{
    puts(
        "Usage: xterminal-board [FOLDER] [OPTION]...\n"
        "Builds the design in FOLDER, or in the present folder, and runs it on a virtual board.\n"
        "\nThe design (TOP=MODULE is the same as --top MODULE; so are CLK_MHZ=, BOARD= and USE=):");
    for (int i = 0; i < OWN_OPTIONS; i++)
        printf("  --%s %-*s %s\n", OWN[i].name, 16 - (int)strlen(OWN[i].name),
               OWN[i].argument ? OWN[i].argument : "", OWN[i].help);
    putchar('\n');
    const texts lines = simulators_help(home);
    EACH (line, lines) {
        const struct option option = option_in(*line);
        if (!option.name || is_offered(option))
            puts(*line);
    }
    puts("It is 3 if the design cannot be built, or does not power up.");
}

static option_list known_options(const char *home)
{
    option_list known = {0};
    for (int i = 0; i < OWN_OPTIONS; i++)
        APPEND(known, {OWN[i].name, OWN[i].argument ? required_argument : no_argument, NULL, 0});
    const texts lines = simulators_help(home);
    EACH (line, lines) {
        const struct option option = option_in(*line);
        if (option.name && is_offered(option))
            APPEND(known, option);
    }
    EACH (option, known)
        option->val = FIRST_VALUE + (int)(option - known.at);
    APPEND(known, {0});
    return known;
}

static void set_own(struct options *options, enum own_option option, const char *value)
{
    struct request *request = &options->request;
    const char **const settings[OWN_OPTIONS] = {[OWN_TOP] = &request->top,
                                                [OWN_CLK_MHZ] = &request->clk_mhz,
                                                [OWN_BOARD] = &request->board,
                                                [OWN_USE] = &request->use};
    if (settings[option])
        *settings[option] = value;
    options->watch |= option == OWN_WATCH;
    options->help |= option == OWN_HELP;
}

static const char *value_of(const char *word, const char *variable)
{
    const size_t length = strlen(variable);
    return strncmp(word, variable, length) == 0 && word[length] == '=' ? word + length + 1 : NULL;
}

// The importer's messages advise NAME=VALUE, as for make.
static void take_word(struct options *options, const char *word)
{
    for (int i = 0; OWN[i].variable; i++) {
        if (value_of(word, OWN[i].variable)) {
            set_own(options, i, value_of(word, OWN[i].variable));
            return;
        }
    }
    const char *design = from_home(value_of(word, "DESIGN") ? value_of(word, "DESIGN") : word);
    const bool is_design = is_folder(design) || (is_file(design) && has_extension(design, "xpr"));
    if (!is_design && strchr(design, '='))
        refuse("%s is no folder, and none of TOP=, CLK_MHZ=, BOARD= and USE=", word);
    if (options->request.design)
        refuse("\"%s\" is no option, and the folder is %s; quote a value that has spaces", word,
               options->request.design);
    if (!is_design)
        refuse("%s is no folder; name the one that holds your sources and .xdc", design);
    options->request.design = design;
}

static noreturn void ask_for_value(const struct option *option)
{
    refuse("--%s needs a value; see --help", option->name);
}

// `word` is the last that getopt has passed.
static noreturn void refuse_option(int result, option_list known, const char *word)
{
    if (result == ':')
        ask_for_value(&known.at[optopt - FIRST_VALUE]);
    if (optopt >= FIRST_VALUE)
        refuse("--%s takes no value", known.at[optopt - FIRST_VALUE].name);
    refuse("unknown option %s; --help lists them", optopt ? text_of("-%c", optopt) : word);
}

struct options read_options(const char *home, int count, char **words)
{
    struct options options = {.request = {.home = home,
                                          .verilator = environment_or("VERILATOR", "verilator"),
                                          .cc = environment_or("CC", "gcc"),
                                          .cxx = environment_or("CXX", "g++"),
                                          .top = "",
                                          .clk_mhz = "",
                                          .board = "",
                                          .use = ""}};
    const option_list known = known_options(home);
    for (int first = optind, result;
         (result = getopt_long(count, words, "-:h", known.at, NULL)) != -1; first = optind) {
        const int option = result == 'h' ? OWN_HELP : result - FIRST_VALUE;
        if (result == NO_OPTION) {
            take_word(&options, optarg);
        } else if (option < 0) {
            refuse_option(result, known, words[optind - 1]);
        } else if (option < OWN_OPTIONS) {
            if (optarg == words[optind - 1] && starts_with(optarg, "--"))
                ask_for_value(&known.at[option]);
            set_own(&options, option, optarg);
        } else {
            if (strcmp(known.at[option].name, "trace") == 0)
                options.request.profile = PROFILE_TRACE;
            while (first < optind)
                APPEND(options.for_simulator, words[first++]);
        }
    }
    while (optind < count) // after "--"
        take_word(&options, words[optind++]);
    if (!options.request.design)
        options.request.design = ".";
    return options;
}
