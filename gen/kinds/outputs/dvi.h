/* What the DVI output shares with its rig. */
#pragma once

#include "image/color.h"

/* Clocks from the VGA ports to the words: the latency of the core tmds_encoder. */
enum { TMDS_LATENCY = 4, TMDS_WORD_BITS = 10 };

extern const char *const tmds_port_names[CHANNELS];
