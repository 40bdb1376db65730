/* Makes one whole of the files that the spec lists for the user's modules. */
#pragma once

#include "design/design.h"

/* Adds the files that they name, puts them in an order in which they compile, and warns of modules
 * that none defines. */
void user_sources_complete(Design *design);
