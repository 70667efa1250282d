// Joins letters and the accents that follow them, as macOS and some web pages part them.
#ifndef FORMATS_TEXT_COMPOSE_H
#define FORMATS_TEXT_COMPOSE_H

#include "formats/encoding/source.h"

struct source composed(struct source source);

#endif
