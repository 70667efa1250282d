#ifndef TOOLS_IDLE_ELIGIBLE_H
#define TOOLS_IDLE_ELIGIBLE_H

#include "tools/idle/samples.h"

// The facts that a lull may have. Those about data would fit the scenes that were watched, and no
// others.
set eligible_facts(const struct edge *edge, const struct glimpses *seen);

#endif
