#include "kinds/kinds.h"

const PartKind oscillator_part = {.info = {.name = "oscillators", .help = ""}};
