/* The ports and parameters of a user's module, read with no HDL tool. What is not plain to see is
 * marked unknown, never guessed. */
#pragma once

#include "base/tokens.h"
#include "circuit/circuit.h"
#include "circuit/hdl_type.h"

/* A port or a parameter. */
typedef struct {
    const char *name;
    Location at;
    Direction direction; /* INTERNAL: inout */
    HdlType type;
    bool has_default;
} Declared;

typedef LIST(Declared) Declarations;

typedef struct {
    const char *name; /* NULL if no source defines the module */
    Location at;
    bool understood; /* otherwise it has no ports or parameters */
    Location stumbled_at;
    Declarations ports, parameters;
} Interface;

typedef struct {
    double value;
    bool is_real;
} Number;

typedef struct {
    const char *name;
    Number number; /* NAN for text */
} Override;

typedef struct InterfaceQuery InterfaceQuery;

struct InterfaceQuery {
    Arena *arena;
    Language language;
    const char *module;
    LIST(const Source *) sources;
    LIST(Override) overrides;
    /* The file that an `include in `from` names, or NULL. */
    const Source *(*include)(const InterfaceQuery *query, const Source *from, const char *name);
    void *owner;
};

Interface interface_read(const InterfaceQuery *query);
/* The one of exactly this name, else the only one in another letter case, else NULL. */
const Declared *declared_find(Declarations list, const char *name);
