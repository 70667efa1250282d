// Finds which of a design's clocks the picture is on, by trying which edge moves the sync pins.
#ifndef MODEL_PICTURE_CLOCK_H
#define MODEL_PICTURE_CLOCK_H

#include "boards/facts.h"
#include "model/schedule.h"

#ifdef __cplusplus
extern "C" {
#endif

// Gives the edge's number. The design is used up, and needs a new power-up afterwards.
int find_picture_edge(const struct clocks *clocks, const struct board_facts *board,
                      stretch_runner *run, void *design);

// The same without a trial: the rise of the clock that is most like a pixel clock.
int guess_picture_edge(const struct clocks *clocks);

#ifdef __cplusplus
}
#endif

#endif
