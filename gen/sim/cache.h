/* Built files that are kept between runs, in the user's cache folder. Lists of names end with
 * NULL. */
#pragma once

#include "base/text.h"

/* Where the entry of this name is or would be. NULL if the user has no cache folder. */
const char *cache_folder(Arena *arena, const char *name);
/* Whether every file is there, as it was stored. */
bool cache_is_sound(const char *cache, const char *const *names);
/* Copies the files from `source`. Several programs may do so at once; a failure costs only time. */
void cache_fill(const char *cache, const char *source, const char *const *names);
