// Xilinx's COE: "keyword = value;" pairs. What follows a semicolon on its line is a comment.
#ifndef FORMATS_LIST_COE_H
#define FORMATS_LIST_COE_H

#include "formats/encoding/scan.h"

bool is_coe(struct source source);

// Reads all that comes before the first word, and gives the radix. With a `usual_radix` other than
// 0, the file need name none, and statements that are meant for other cores are passed over.
unsigned read_coe_head(struct source *source, unsigned usual_radix);

// Steps to the next word; false at the end of the text. The closing semicolon reads as a comment,
// so it may be missing, or end every line.
bool skip_to_coe_word(struct source *source);

// Whether the closing semicolon comes next, on the line of the word that was just read.
bool is_at_coe_end(struct source source);

#endif
