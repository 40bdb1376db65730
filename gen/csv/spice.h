/* What SPICE writes in place of one plain table. */
#pragma once

#include "base/text.h"

/* Whether it is a raw file, in either of its forms. */
bool csv_is_spice_raw(Bytes file);

/* ngspice's `print` gives a few columns at a time, in pages under a title. If `*text` is such a
 * listing, this makes one table of the analysis that has the wanted names. Rows keep their lines if
 * that is the first analysis. */
bool csv_join_listing(Arena *arena, const char **text, TextList wanted, const char **error);
