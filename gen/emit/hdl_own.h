/* What templates/LANGUAGE/module.* prints for an instance of the user's own module. */
#pragma once

#include "circuit/own_map.h"
#include "emit/expression_text.h"
#include "template/value.h"

/* Fills the instance's lists `parameters`, `connections` and `adapters`. */
void hdl_add_own_map(Printer *printer, Language language, const OwnMap *map, Value *instance);
/* The type of an adapter's declaration. */
void hdl_add_own_type(Value *net, const OwnPort *port);
