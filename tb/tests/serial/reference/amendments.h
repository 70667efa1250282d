// Each passes a character or sequence on to libvterm; or, where xterm does something else with it,
// spells that out in sequences on which the two agree. `make test-serial-xterm` checks the result
// against xterm itself.
#ifndef TESTS_SERIAL_REFERENCE_AMENDMENTS_H
#define TESTS_SERIAL_REFERENCE_AMENDMENTS_H

#include "tests/serial/reference/csi.h"
#include "tests/serial/reference/engine.h"

void amend_character(struct engine *engine, wchar_t code);
void amend_control(struct engine *engine, char control);
void amend_escape(struct engine *engine, const char *name);
void amend_csi(struct engine *engine, const struct csi *csi);

#endif
