/* Package pins, as a spec or a board file names them. */
#pragma once

#include "spec/option.h"

enum { MAX_PINS = 2048 }; /* in one list */

typedef struct {
    const char *name; /* such as "A13" or "35", so it is plain text in every tool's files */
    Location at;
} PackagePin;

/* Lowest bit first. */
typedef LIST(PackagePin) Pins;

typedef struct {
    const char *name;
    Location at;
    Pins pins;
} NamedPins;

typedef LIST(NamedPins) PinMap;

extern const OptionType option_pins;    /* Pins; the option's `most` limits their number */
extern const OptionType option_pin_map; /* PinMap */

bool pins_include(Pins pins, const char *name);
/* As many of `count` pins from `first` on as there are. The result shares their memory. */
Pins pins_slice(Pins pins, int first, int count);
/* Whether the pin is numbered, as on a package with leads, rather than a ball of a grid. */
bool pin_is_numbered(PackagePin pin);
