/* How an instance of the user's own module is joined up. Its Verilog and its VHDL may spell a name
 * differently, and a name is NULL in a language that lacks it. */
#pragma once

#include "base/language.h"
#include "circuit/circuit.h"
#include "circuit/hdl_type.h"

struct OwnPort {
    const char *names[LANGUAGES];
    HdlType type; /* in VHDL */
    Direction direction;
    const Expr *value;  /* a net of the instance's module, or a constant; NULL leaves it open */
    const Net *adapter; /* in VHDL, a signal of the port's type that stands between the two */
};

typedef struct {
    const char *names[LANGUAGES];
    HdlType type;  /* in VHDL */
    TypeForm form; /* of the value: FORM_INTEGER, FORM_BOOLEAN, FORM_REAL or FORM_STRING */
    int64_t number;
    const char *text; /* of a real or a string */
} OwnParameter;

struct OwnMap {
    LIST(OwnPort) ports;
    LIST(OwnParameter) parameters;
};
