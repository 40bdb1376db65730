/* The second step of building a simulator: from C++ to a shared object. */
#pragma once

#include "sim/verilate.h"

/* Makes `library` from the model in `scratch`. What all designs share is kept in the user's cache
 * folder, if that can be written. */
bool compile_model(Arena *arena, Diag *diag, const char *compiler, const SimulatorRequest *request,
                   const Verilated *model, const char *scratch, const char *library);
