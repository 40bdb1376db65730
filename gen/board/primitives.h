/* The names that the vendors' tools keep for cells of their own. */
#pragma once

#include "board/family.h"

/* In any letter case. */
bool is_primitive_of(Tool tool, const char *name);
