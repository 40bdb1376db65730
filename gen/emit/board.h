/* The folder board/: a wrapper, constraints, a project and a Makefile. */
#pragma once

#include "emit/hdl.h"
#include "target/target.h"
#include "template/value.h"

/* Adds a wrapper for each language that has sources. The project takes the first of them. */
void board_emit(const Target *target, const HdlFiles hdl[LANGUAGES], OutputFiles *files);

/* Adds what templates/board/wrapper.* print. */
void board_wrapper_values(const Wiring *wiring, Value *values);
/* The cores that the wrapper instantiates, each with its path inside board/. */
OutputFiles board_wrapper_cores(const Wiring *wiring, Language language);

/* Adds what the constraints say of the pins of an SRAM, a DAC or a transmitter. */
void board_timing_values(const Wiring *wiring, Value *values);

/* The steps of board_wrapper_values(). */
void board_pll_values(const Wiring *wiring, Value *entry);
void board_video_values(const Wiring *wiring, Value *values);
/* The wrapper's net on a port of the core. */
const char *board_core_net(const Wiring *wiring, const Port *port);
/* Whether the wrapper itself puts a register into the I/O cell of each video pin. */
bool board_registers_pixels(const Wiring *wiring);
