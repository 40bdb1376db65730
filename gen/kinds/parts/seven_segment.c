#include "kinds/kinds.h"

const PartKind seven_segment_part = {.info = {.name = "seven_segment", .help = ""}};
