#include "kinds/kinds.h"

const LayerKind text_layer = {.info = {.name = "text", .help = ""}};
