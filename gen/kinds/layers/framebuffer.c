#include "kinds/kinds.h"

const LayerKind framebuffer_layer = {.info = {.name = "framebuffer", .help = ""}};
