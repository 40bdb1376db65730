#include "cli/command.h"

const Command send_command = {.name = "send", .summary = ""};
