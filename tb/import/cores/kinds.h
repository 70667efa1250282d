// Each fills in the shell of one kind of core from its settings.
#ifndef IMPORT_CORES_KINDS_H
#define IMPORT_CORES_KINDS_H

#include "import/cores/shell.h"

void make_block_memory(struct shell *shell);
void make_distributed_memory(struct shell *shell);
void make_fifo(struct shell *shell);
void make_multiplier(struct shell *shell);
void make_divider(struct shell *shell);
void make_converter(struct shell *shell);
void make_ila(struct shell *shell);
void make_vio(struct shell *shell);

#endif
