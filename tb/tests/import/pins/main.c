#include "tests/import/pins/suite.h"

#include "base/process.h"
#include "import/pins/binding.h"

#include <stdlib.h>
#include <string.h>

struct top top;
struct wiring wiring;
const char *bound;

struct top top_with(const char *ports)
{
    struct top made = {.name = "top", .module = "top"};
    const texts words = words_of(ports);
    EACH (word, words) {
        const char *name = strchr(*word, ':') + 1, *range = strchr(name, '[');
        struct port port = {.name = text_of("%.*s", (int)strcspn(name, "["), name)};
        port.direction = **word == 'o' ? OUTPUT : (*word)[2] == ':' ? INPUT : INOUT;
        if (range) {
            port.vector = true;
            port.left = (int)strtol(range + 1, NULL, 10);
            port.right = (int)strtol(strchr(range, ':') + 1, NULL, 10);
        }
        APPEND(made.ports, port);
    }
    return made;
}

const char *pin_lines(const char *pairs)
{
    texts lines = {0};
    const texts words = words_of(pairs);
    EACH (word, words)
        APPEND(lines, text_of("set_property PACKAGE_PIN %s [get_ports {%.*s}]\n",
                              strchr(*word, '=') + 1, (int)strcspn(*word, "="), *word));
    return joined(lines, "");
}

void wire_sample(void *unused)
{
    (void)unused;
    put_sample("top.v", "");
    const struct project project = read_project(&sample);
    check_board(&sample, &project);
    wiring = wire_top(&sample, &project, &top, 1);

    const struct binding binding = bind_top(&sample, &project, &top);
    texts pairs = {0};
    EACH (bit, binding.bits)
        if (bit->pin)
            APPEND(pairs, text_of("%s=%s", bit->label, bit->pin));
    bound = joined(pairs, " ");
}

const char *bind_with(const char *xdc)
{
    put_sample("top.xdc", xdc);
    const char *refusal = refusal_of(wire_sample);
    return *refusal ? refusal : bound;
}

const char *simulate(const char *top_module, const char *bench_body)
{
    const char *folder = text_of("%s/run", folder_of(sample.design));
    make_folder(folder);
    write_text(text_of("%s/all.v", folder),
               text_of("%s\n%s\nmodule bench;\nreg [31:0] in = 0;\nreg clock = 0;\n"
                       "wire [15:0] out;\nwire [31:0] panel;\n"
                       "reg toggle = 0;\nalways begin #0 toggle = !toggle; @(in); end\n"
                       "board board (%s, .pins_in(in), .pins_out(out), .pins_panel(panel));\n"
                       "integer i;\ninitial begin\n%s\nend\nendmodule\n",
                       wiring.board_v, top_module,
                       top.ours ? ".clk(clock)" : ".clock_0(clock), .new_inputs(toggle)",
                       bench_body));
    struct tool compile = {.folder = folder}, run = {.folder = folder};
    run.output = text_of("%s/output", folder);
    ADD_ARGUMENTS(&compile.arguments, "iverilog", "-g2005", "-o", "all", "all.v");
    ADD_ARGUMENTS(&run.arguments, "vvp", "-n", "all");
    EXPECT(run_tool(compile) && run_tool(run));
    return read_own_text(run.output);
}

int main(void)
{
    xdc_tests();
    choice_tests();
    board_tests();
    wiring_tests();
    return check_summary();
}
