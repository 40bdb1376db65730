/* Package pins, as a spec or a board file names them. */
#pragma once

#include "spec/option.h"

enum { MAX_PINS = 2048 }; /* in one list */

typedef struct {
    const char *name; /* such as "A13" or "35", so it is plain text in every tool's files */
    Location at;
    const char *header; /* by which the spec named it, or NULL */
    int number;         /* on that header */
} PackagePin;

/* Lowest bit first. */
typedef LIST(PackagePin) Pins;

typedef struct {
    const char *name;
    Location at;
    Pins pins;
} NamedPins;

typedef LIST(NamedPins) PinMap;

extern const OptionType option_pins;     /* Pins; the option's `most` limits their number */
extern const OptionType option_pin_pair; /* Pins: P, then N */
extern const OptionType option_pin_map;  /* PinMap */

#define PINS_SCHEMA "{\"type\": [\"array\", \"string\", \"integer\"]}"
#define PIN_MAP_SCHEMA "{\"type\": \"object\", \"additionalProperties\": " PINS_SCHEMA "}"

/* Adds the pins that a scalar stands for, or reports why it cannot. */
typedef bool PinReader(Reader *reader, const Node *scalar, Pins *pins);
PinReader pin_read; /* takes a package's pin only */
bool pin_map_read(Reader *reader, const Option *option, const Node *node, PinReader *read_one,
                  PinMap *map);

/* A pin's name as the tools spell it, or NULL if the text has the form of none. */
const char *pin_name(Arena *arena, const char *text);

bool pins_include(Pins pins, const char *name);
/* As many of `count` pins from `first` on as there are. The result shares their memory. */
Pins pins_slice(Pins pins, int first, int count);
/* Whether the pin is numbered, as on a package with leads, rather than a ball of a grid. */
bool pin_is_numbered(PackagePin pin);
