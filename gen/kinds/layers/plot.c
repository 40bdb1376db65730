#include "kinds/kinds.h"

const LayerKind plot_layer = {.info = {.name = "plot", .help = ""}};
