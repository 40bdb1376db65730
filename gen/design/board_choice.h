/* What a design must know of its board while it is read. Fitting it there is target/'s job. */
#pragma once

#include "design/design.h"

/* `pins` takes this name too, though only the wrapper has such a port. */
#define PIXEL_CLOCK_PAD "pixel_clock"

/* Reads `pins`, once the board is known. */
void design_read_pins(Design *design);
/* The board's connector that the output uses; VIDEO_NONE too if there is no board. */
BoardVideo design_board_video(const Design *design);

/* The top-level keys `board`, `pins` and `active_low`, which fill the Design. */
extern const Option board_choice_options[];

/* The spec's own pins for a port, or NULL. */
const NamedPins *design_pins(const Design *design, const char *port);
/* The board's SRAM; NULL if it has none, or `pins` puts the data bus of this name elsewhere. */
const BoardSram *design_board_sram(const Design *design, const char *data_bus);

/* Warns if a vendor's tool has a primitive named like this module, and refuses a name that the
 * wrapper needs for its PLL. `fix` says how to choose another. */
void design_check_module_name(const Design *design, const char *name, Location at, const char *fix);
