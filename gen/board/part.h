/* The FPGA's part number, and the other words of a board file that reach the tools. */
#pragma once

#include "board/board.h"

/* These words go into Tcl, Makefiles and commands, so they hold nothing that means more there.
 * NULL passes. */
bool board_check_word(Diag *diag, Location at, const char *word, const char *marks);
/* Fills in the pieces of the part that the board's flow takes. */
void board_split_part(Reader *reader, Board *board, const Node *root);
