/* What the cursor's rig does for the UART's. */
#pragma once

#include "check/bench.h"
#include "store/store.h"

/* Turns the paint of the cursor on this store on, in a new colour, or off. False if there is no
 * such cursor, or no input does that. */
bool cursor_hold_paint(Bench *bench, const Store *store, bool on);
