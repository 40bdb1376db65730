/* The ports of the modules in a user's file, found with no HDL tool. What is not plain to see is
 * marked unknown, never guessed. */
#pragma once

#include "base/tokens.h"
#include "circuit/circuit.h"

typedef enum {
    FORM_UNKNOWN, /* as in Verilog, where only the width matters */
    FORM_SCALAR,
    FORM_VECTOR,
    FORM_OTHER, /* a VHDL type that cannot be connected */
} PortForm;

typedef struct {
    const char *name;
    Location at;
    Direction direction; /* INTERNAL: inout */
    int width;           /* 0: unknown */
    PortForm form;
    const char *type; /* in VHDL */
} HeaderPort;

typedef struct {
    const char *name;
    Location at;
    bool understood; /* otherwise it has no `ports` */
    LIST(HeaderPort) ports;
} Header;

typedef struct {
    LIST(Header) modules;
    bool may_hide_more; /* the preprocessor has a say */
} Headers;

/* Adds the file's modules or entities. */
void headers_scan(Arena *arena, const Source *source, Language language, Headers *headers);
