/* The spec's option tables, for editors and for people. */
#pragma once

#include "kinds/kind.h"

const char *schema_json(Arena *arena, const Kinds *kinds);
const char *schema_markdown(Arena *arena, const Kinds *kinds);
