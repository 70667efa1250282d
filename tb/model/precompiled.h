// Every unit of a model starts with this, and nothing else includes it: GCC takes a precompiled
// header only once, and only at the start.
#include "model/memory_files.h"

#include <algorithm>
#include <functional>
#include <memory>
#include <set>
#include <stdexcept>
