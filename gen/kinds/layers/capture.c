#include "kinds/kinds.h"

const LayerKind capture_layer = {.info = {.name = "capture", .help = ""}};
