#include "kinds/kinds.h"

const PartKind logic_part = {.info = {.name = "logic", .help = ""}};
