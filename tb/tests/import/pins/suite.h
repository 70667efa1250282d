// What the tests of boards, constraints and wiring share.
#ifndef TESTS_IMPORT_PINS_SUITE_H
#define TESTS_IMPORT_PINS_SUITE_H

#include "import/pins/pins.h"
#include "tests/import/sample_folder.h"

// A module "top" with ports as in "in:clk out:led[1:0] inout:ps2".
struct top top_with(const char *ports);

// Lines of a constraint file for "clk=E3 led[0]=H17".
const char *pin_lines(const char *pairs);

// A 1-bit picture on a Nexys A7 or Nexys 4, and on a Basys 3.
#define VGA_PORTS "in:clk out:hs out:vs out:red"
#define NEXYS_VGA "clk=E3 hs=B11 vs=B12 red=A4"
#define BASYS_VGA "clk=W5 hs=P19 vs=R19 red=N19"

// The step wires `top` with the folder's constraints, and leaves the rest.
extern struct top top;
extern struct wiring wiring;
extern const char *bound; // as for pin_lines
void wire_sample(void *unused);

// Writes top.xdc, and gives `bound` or the refusal.
const char *bind_with(const char *xdc);

// Runs Icarus on `wiring`, a top, and a body for the bench that holds the board. Gives what it
// prints.
const char *simulate(const char *top_module, const char *bench_body);

void xdc_tests(void);
void choice_tests(void);
void board_tests(void);
void wiring_tests(void);

#endif
