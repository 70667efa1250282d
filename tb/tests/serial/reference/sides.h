// Left and right margins, and the sequences that move columns, as xterm has them. libvterm's differ
// in too many ways to amend, so these move its cursor and the canvas's cells themselves.
#ifndef TESTS_SERIAL_REFERENCE_SIDES_H
#define TESTS_SERIAL_REFERENCE_SIDES_H

#include "tests/serial/reference/csi.h"
#include "tests/serial/reference/engine.h"

void sides_allow(struct engine *engine, bool on);    // DECLRMM
int sides_first_column(const struct engine *engine); // where CR would go

// Each gives false, and does nothing, if it leaves that to libvterm.
bool sides_take_character(struct engine *engine, wchar_t code);
bool sides_take_control(struct engine *engine, char control);
bool sides_take_escape(struct engine *engine, const char *name);
bool sides_take_csi(struct engine *engine, const struct csi *csi);

#endif
