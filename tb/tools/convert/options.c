#include "tools/convert/options.h"

#include <errno.h>
#include <getopt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/list/list.h"
#include "formats/picture/depth.h"

#define BLUE_FIRST "bgr"
#define DEPTHS "1 to 9, 12, 15, 16, 18, 24, grey or rgb332"

enum {
    ORDER = 256,
    SIZE,
    BITS,
    PALETTE,
    WRITE_ORDER,
    WRITE_SIZE,
    WRITE_BITS,
    WRITE_LAYOUT,
    WRITE_GLYPHS,
    ENCODING,
    STRINGS,
    LABEL,
    QUIET_FONTS,
    FONT,
    FONT_LAYOUT,
    CJK_FONT,
    CJK_FONT_LAYOUT
};

static const struct option long_options[] = {
    {"help", no_argument, NULL, 'h'},
    {"output", required_argument, NULL, 'o'},
    {"order", required_argument, NULL, ORDER},
    {"size", required_argument, NULL, SIZE},
    {"bits", required_argument, NULL, BITS},
    {"palette", required_argument, NULL, PALETTE},
    {"write-order", required_argument, NULL, WRITE_ORDER},
    {"write-size", required_argument, NULL, WRITE_SIZE},
    {"write-bits", required_argument, NULL, WRITE_BITS},
    {"write-layout", required_argument, NULL, WRITE_LAYOUT},
    {"write-glyphs", required_argument, NULL, WRITE_GLYPHS},
    {"encoding", required_argument, NULL, ENCODING},
    {"strings", required_argument, NULL, STRINGS},
    {"label", required_argument, NULL, LABEL},
    {"quiet-fonts", no_argument, NULL, QUIET_FONTS},
    {"font", required_argument, NULL, FONT},
    {"font-layout", required_argument, NULL, FONT_LAYOUT},
    {"cjk-font", required_argument, NULL, CJK_FONT},
    {"cjk-font-layout", required_argument, NULL, CJK_FONT_LAYOUT},
    {0},
};

void wrong_call(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    vfprintf(stderr, format, arguments);
    fputs(" (see --help)\n", stderr);
    va_end(arguments);
    exit(2);
}

static enum order parse_order(const char *text)
{
    if (strcasecmp(text, "rows") == 0)
        return ROWS;
    if (strcasecmp(text, "columns") != 0)
        wrong_call("the order is \"%s\"; choose rows or columns", text);
    return COLUMNS;
}

static void parse_size(const char *text, struct layout *layout)
{
    char *end;
    layout->width = strtoul(text, &end, 10);
    layout->height = *end == 'x' || *end == 'X' ? strtoul(end + 1, &end, 10) : 0;
    if (*end || strchr(text, '-') || !layout->width || !layout->height)
        wrong_call("the size is \"%s\"; write it as 320x240", text);
}

static int parse_count(const char *text, const char *what, int most)
{
    char *end;
    long count = strtol(text, &end, 10);
    if (*end || count < 1 || count > most)
        wrong_call("the %s is \"%s\"; give a number from 1 to %d", what, text, most);
    return (int)count;
}

static void parse_bits(const char *text, struct layout *layout)
{
    bool is_grey = strcasecmp(text, "grey") == 0 || strcasecmp(text, "gray") == 0;
    layout->tone = is_grey ? GREY : strcasecmp(text, "rgb332") == 0 ? COLOUR : ANY_TONE;
    if (layout->tone == ANY_TONE && strspn(text, "0123456789") != strlen(text))
        wrong_call("the bits are \"%s\"; choose " DEPTHS, text);
    layout->bits = layout->tone == ANY_TONE ? parse_count(text, "number of bits", WIDEST_WORD) : 8;
}

void check_depth(int bits)
{
    if (!is_known_depth(bits))
        wrong_call("the bits are \"%d\"; choose " DEPTHS, bits);
}

static struct font_layout parse_layout(const char *text)
{
    struct font_layout layout = {0};
    if (!parse_font_layout(text, &layout))
        wrong_call("the layout is \"%s\"; write it as 8x16,rows,msb,from=32", text);
    return layout;
}

static void add_label(struct options *options, const char *label)
{
    if (!strchr(label, '=') || options->label_count == MOST_LABELS)
        wrong_call("--label takes NAME=TEXT, up to %d times", MOST_LABELS);
    options->labels[options->label_count++] = label;
}

struct options parse_options(int argc, char **argv)
{
    struct options options = {.written.order = ROWS};
    for (int option; (option = getopt_long(argc, argv, ":ho:", long_options, NULL)) != -1;) {
        switch (option) {
        case 'h':
            print_help(program_invocation_short_name);
            exit(0);
        case 'o':
            options.output = optarg;
            break;
        case ORDER:
            options.layout.order = parse_order(optarg);
            break;
        case SIZE:
            parse_size(optarg, &options.layout);
            break;
        case BITS:
            options.layout.blue_first = starts_with_any_case(optarg, BLUE_FIRST);
            parse_bits(optarg + (options.layout.blue_first ? strlen(BLUE_FIRST) : 0),
                       &options.layout);
            if (options.layout.blue_first && options.layout.bits <= 8)
                wrong_call("the bits are \"%s\"; blue may be first in 9 or more, as in bgr12",
                           optarg);
            check_depth(options.layout.bits);
            break;
        case PALETTE:
            options.layout.palette = optarg;
            break;
        case WRITE_SIZE:
            options.keeps_size = strcasecmp(optarg, "same") == 0;
            if (!options.keeps_size)
                parse_size(optarg, &options.written);
            break;
        case WRITE_BITS:
            parse_bits(optarg, &options.written);
            break;
        case WRITE_LAYOUT:
            options.written_font_layout = parse_layout(optarg);
            break;
        case WRITE_GLYPHS:
            options.written_glyphs = parse_count(optarg, "number of glyphs", UINT16_MAX);
            break;
        case FONT_LAYOUT:
            options.font_layout = parse_layout(optarg);
            break;
        case CJK_FONT_LAYOUT:
            options.cjk_font_layout = parse_layout(optarg);
            break;
        case ENCODING:
            options.encoding = optarg;
            break;
        case WRITE_ORDER:
            options.written.order = parse_order(optarg);
            break;
        case STRINGS:
            options.strings = optarg;
            break;
        case LABEL:
            add_label(&options, optarg);
            break;
        case QUIET_FONTS:
            options.quiet_fonts = true;
            break;
        case FONT:
            options.font = optarg;
            break;
        case CJK_FONT:
            options.cjk_font = optarg;
            break;
        case ':':
            wrong_call("%s needs a value", argv[optind - 1]);
        default:
            wrong_call("unknown option %s",
                       optopt ? (char[]){'-', (char)optopt, 0} : argv[optind - 1]);
        }
    }
    if (optind == argc)
        wrong_call("no command");
    options.command = argv[optind];
    options.operands = argv + optind + 1;
    options.operand_count = argc - optind - 1;
    return options;
}
