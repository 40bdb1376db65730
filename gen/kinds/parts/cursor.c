#include "kinds/kinds.h"

const PartKind cursor_part = {.info = {.name = "cursor", .help = ""}};
