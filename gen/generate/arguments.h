/* The command that makes a design again, for the HDL's header. */
#pragma once

#include "generate/generate.h"

/* The flags that shape the output, as they would be typed in the spec's folder. They do not depend
 * on where vgagen runs or writes, and hold no absolute path. */
TextList arguments_to_regenerate(const GenerateRequest *request, const Design *design);
