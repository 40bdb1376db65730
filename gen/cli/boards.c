#include "cli/command.h"

const Command boards_command = {.name = "boards", .summary = ""};
