/* A subject's pins, as they are before each rising edge, in the file that templates/sim/replay.vhd
 * plays. That is a row of 32-bit numbers:
 *
 *   lane * 65536 + value    the next value of a lane, which is up to 16 bits of one port; lane 0
 * says whether the outputs matter; in a clock's lane, it is a rising edge -count that many clocks
 * pass
 */
#pragma once

#include "check/subject.h"
#include "template/value.h"

typedef struct Recording Recording;

/* It takes no more clocks once the outputs have mattered in `limit` of them. */
Recording *recording_open(Arena *arena, const Simulator *simulator, const Subject *subject,
                          const char *path, int64_t limit);
void recording_add_clock(Recording *recording);
/* Of a clock other than `clk`, which the subject need not have. */
void recording_add_edge(Recording *recording, const char *clock);
int64_t recording_clocks(const Recording *recording);
/* Adds the `ports`, with their lanes, to the template's values. False if the file is not whole. */
bool recording_close(Recording *recording, Value *values, const char **error);
