#include "kinds/kinds.h"

const LayerKind custom_layer = {.info = {.name = "custom", .help = ""}};
