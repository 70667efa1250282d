// Reads the boards' tables. docs/boards.md has the format.
#ifndef BOARDS_TABLE_H
#define BOARDS_TABLE_H

#include "boards/board.h"

struct board read_board(const char *path);

// All that have a table. The first is that of our own tops, and wins where pins fit several alike.
boards known_boards(const char *home);

// The one that BOARD names, which may be the path of a table. NULL if BOARD is not given.
const struct board *named_board(const char *name, boards known);

#endif
