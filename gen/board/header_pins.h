/* What a spec's `pins` may name: the package's pins, and the headers'. */
#pragma once

#include "board/board.h"

/* The Pmods, and then the others. */
Headers board_headers(Arena *arena, const Board *board);
/* Adds the pins that A13, JA.1 or JA stands for. With no board, it only checks the form. */
bool board_read_pin(Reader *reader, const Board *board, const Node *scalar, Pins *pins);
