/* The commands that only the page has. src/engine/program.ts describes what they print. */
#pragma once

#include "cli/command.h"

extern const Command view_command, text_command;
