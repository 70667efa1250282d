#include "sim/options.h"

#include "base/memory.h"
#include "devices/board.h"

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <string.h>

enum setting {
    SET_HEADLESS = STEP_KINDS,
    SET_TOLERANT,
    SET_MOUSE,
    SET_COMMAND,
    SET_SCALE,
    SET_MEM,
    SET_TRACE,
    SET_SEED,
    SET_TOUR,
    SET_FOLLOW,
    SET_HELP,
    OPTION_COUNT,
};

static const struct {
    const char *name, *argument, *help;
} OPTIONS[OPTION_COUNT] = {
    // clang-format off
    [STEP_TYPE]       = {"type",       "KEYS",    "type on the keyboard, then wait two frames"},
    [STEP_FRAMES]     = {"frames",     "N",       "run N frames"},
    [STEP_SCREENSHOT] = {"screenshot", "FILE",    "write the last frame as PNG"},
    [STEP_RASTER]     = {"raster",     "FILE",    "write it with its blanking, measured and labelled"},
    [STEP_TEXT]       = {"text",       NULL,      "print the screen's text, read from its pixels"},
    [STEP_PANEL]      = {"panel",      NULL,      "print the digits and the LEDs"},
    [STEP_REPORT]     = {"report",     NULL,      "print the timing, faults, verdict and speed"},
    [STEP_SEND]       = {"send",       "FILE",    "send a file to the serial port; wait until it is drawn"},
    [STEP_UNTIL]      = {"until",      "TEXT",    "run until the screen shows TEXT, or for half a minute"},
    [STEP_FINISH]     = {"finish",     NULL,      "run until --command has ended and its output is drawn"},
    [STEP_SWITCHES]   = {"switches",   "N",       "set SW[15:0]: 5, 0x8001 or 0b101"},
    [STEP_PRESS]      = {"press",      "BUTTON",  "press it for 50 ms, then wait two frames"},
    [STEP_HOLD]       = {"hold",       "BUTTON",  "press it and keep it down"},
    [STEP_RELEASE]    = {"release",    "BUTTON",  "let it go"},
    [STEP_MOVE]       = {"move",       "X,Y",     "move the mouse right and down, then wait two frames"},
    [STEP_CLICK]      = {"click",      "WHICH",   "click its left, middle or right button"},
    [STEP_WHEEL]      = {"wheel",      "N",       "turn its wheel N notches towards you"},
    [SET_HEADLESS]    = {"headless",   NULL,      "open no window, and exit after the last step"},
    [SET_TOLERANT]    = {"tolerant",   NULL,      "exit with 0 where a monitor would show the picture"},
    [SET_MOUSE]       = {"mouse",      NULL,      "plug in a mouse in place of the keyboard"},
    [SET_COMMAND]     = {"command",    "COMMAND", "run this on the serial port, in place of $SHELL"},
    [SET_SCALE]       = {"scale",      "N",       "open the window N times as large"},
    [SET_MEM]         = {"mem",        "DIR",     "read the memory files from DIR"},
    [SET_TRACE]       = {"trace",      "FILE",    "record the signals as FST (see `make wave`)"},
    [SET_SEED]        = {"seed",       "N",       "start registers at random values"},
    [SET_TOUR]        = {"tour",       "DIR",     "with no display, leave a few frames in DIR"},
    [SET_FOLLOW]      = {"follow",     "FD",      "go on with each new build that this pipe names"},
    [SET_HELP]        = {"help",       NULL,      "print this"},
    // clang-format on
};

enum {
    FIRST_VALUE = 256,
    LARGEST_SCALE = 8
}; // getopt's values for options are past the letters

void options_print_help(void)
{
    printf("Usage: %s [OPTION]...\n"
           "Simulates %s on a %s with a monitor and a keyboard.\n",
           program_invocation_short_name, design.top, design.board.name);
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (i == 0 || i == STEP_KINDS)
            puts(i == 0 ? "\nSteps, carried out in the order given:" : "\nSettings:");
        printf("  --%s %-*s %s\n", OPTIONS[i].name, 16 - (int)strlen(OPTIONS[i].name),
               OPTIONS[i].argument ? OPTIONS[i].argument : "", OPTIONS[i].help);
    }
    printf(
        "\nKEYS are characters, and names: <Enter> <BS> <Del> <Tab> <Esc> <Left> <Right> <Up>\n"
        "<Down> <Home> <End> <PageUp> <F1> <KP5> <CapsLock> and so on; <lt> is <. <C-l>, <S-Tab>\n"
        "and <A-x> add Ctrl, Shift and Alt; <+RShift> only presses, and <-RShift> releases.\n"
        "BUTTON is %s; --hold and --release also take\n"
        "the mouse's left, middle and right.\n"
        "\nExit status: 0; 1 if the monitor saw a fault or no signal; 2 for a wrong call.\n",
        button_names());
}

static enum status read_setting(struct options *options, enum setting setting, const char *text)
{
    enum status status = STATUS_OK;
    const char *name = OPTIONS[setting].name;
    uint64_t number;
    switch (setting) {
    case SET_HEADLESS:
        options->headless = true;
        break;
    case SET_TOLERANT:
        options->tolerant = true;
        break;
    case SET_MOUSE:
        options->mouse = true;
        // No error, so that one call can check designs with and without.
        if (!(design.inputs & PS2_WIRES))
            complain(STATUS_OK, "note: %s has no port on the PS/2 pins", design.top);
        break;
    case SET_FOLLOW:
        status = read_number(name, text, 0, INT32_MAX, &number);
        options->follow = (int)number;
        if (status == STATUS_OK && fcntl(options->follow, F_GETFD) < 0)
            return complain(STATUS_WRONG_CALL, "--follow: descriptor %s is not open", text);
        break;
    case SET_COMMAND:
        options->command = text;
        return require(design_is_terminal(), name, "a serial terminal");
    case SET_SCALE:
        status = read_number(name, text, 1, LARGEST_SCALE, &number);
        options->scale = (unsigned)number;
        break;
    case SET_MEM:
        options->model.mem_dir = text;
        break;
    case SET_TRACE:
        options->model.trace_path = text;
        return check_writable(text);
    case SET_SEED:
        status = read_number(name, text, 1, INT32_MAX - 1, &number);
        options->model.random_seed = (unsigned)number;
        break;
    case SET_TOUR:
        options->tour_dir = text;
        break;
    default:
        options->help = true;
    }
    return status;
}

// In `--screenshot --text`, getopt takes the second option for the first one's value.
static bool took_an_option(int option, const char *word)
{
    const bool takes_any_text = option == STEP_TYPE || option == STEP_UNTIL;
    return optarg == word && !takes_any_text && strncmp(word, "--", 2) == 0;
}

static enum status ask_for_value(int option)
{
    return complain(STATUS_WRONG_CALL, "--%s needs its %s", OPTIONS[option].name,
                    OPTIONS[option].argument);
}

// `word` is the last that getopt has passed.
static enum status refuse(int result, const char *word)
{
    const int option = optopt - FIRST_VALUE;
    if (result == ':')
        return ask_for_value(option);
    if (option >= 0)
        return complain(STATUS_WRONG_CALL, "--%s takes no value", OPTIONS[option].name);
    if (optopt)
        return complain(STATUS_WRONG_CALL, "unknown option -%c; --help lists them", optopt);
    return complain(STATUS_WRONG_CALL, "unknown option %s; --help lists them", word);
}

// The board has one PS/2 socket.
static enum status check_socket(const struct options *options)
{
    for (size_t i = 0; i < options->step_count; i++) {
        const struct step *step = &options->steps[i];
        if (step_is_of_mouse(step) && !options->mouse)
            return complain(STATUS_WRONG_CALL, "--%s %s needs --mouse", OPTIONS[step->kind].name,
                            step->text);
        if (step->kind == STEP_TYPE && options->mouse)
            return complain(STATUS_WRONG_CALL,
                            "--type needs the keyboard, and --mouse takes its socket");
    }
    return STATUS_OK;
}

enum status options_read(struct options *options, int argc, char **argv)
{
    struct option known[OPTION_COUNT + 1] = {0};
    for (int i = 0; i < OPTION_COUNT; i++)
        known[i] =
            (struct option){OPTIONS[i].name, OPTIONS[i].argument ? required_argument : no_argument,
                            NULL, FIRST_VALUE + i};

    *options = (struct options){.steps = allocate(argc + 1, sizeof(struct step)), .follow = -1};
    for (int result; (result = getopt_long(argc, argv, "+:h", known, NULL)) != -1;) {
        const int option = result == 'h' ? SET_HELP : result - FIRST_VALUE;
        enum status status;
        if (option < 0) {
            status = refuse(result, argv[optind - 1]);
        } else if (took_an_option(option, argv[optind - 1])) {
            status = ask_for_value(option);
        } else if (option < STEP_KINDS) {
            struct step *step = &options->steps[options->step_count++];
            *step = (struct step){.kind = option, .text = optarg};
            status = read_step(OPTIONS[option].name, step);
        } else {
            status = read_setting(options, option, optarg);
        }
        if (status != STATUS_OK)
            return status;
    }
    if (optind < argc)
        return complain(STATUS_WRONG_CALL, "\"%s\" is no option; quote a value that has spaces",
                        argv[optind]);
    if (options_have(options, STEP_FINISH) && !options->command)
        return complain(STATUS_WRONG_CALL, "--finish needs --command");
    return check_socket(options);
}

void options_free(struct options *options)
{
    for (size_t i = 0; i < options->step_count; i++)
        if (options->steps[i].file)
            fclose(options->steps[i].file);
    free(options->steps);
}

bool options_have(const struct options *options, enum step_kind kind)
{
    for (size_t i = 0; i < options->step_count; i++)
        if (options->steps[i].kind == kind)
            return true;
    return false;
}
