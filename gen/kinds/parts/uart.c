#include "kinds/kinds.h"

const PartKind uart_part = {.info = {.name = "uart", .help = ""}};
