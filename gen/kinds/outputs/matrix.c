#include "kinds/kinds.h"

const OutputKind matrix_output = {.part.info = {.name = "matrix", .help = ""}};
