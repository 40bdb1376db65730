/* Expressions as text. The spellings come from templates/LANGUAGE/expressions.txt. */
#pragma once

#include "base/language.h"
#include "circuit/circuit.h"

typedef struct {
    const char *name, *format;
} Spelling;

typedef struct {
    Arena *arena;
    LIST(Spelling) spellings;
    HelperNames helpers;
    bool uses_to_logic, uses_choose; /* the VHDL module must declare these functions */
} Printer;

Printer printer_new(Arena *arena, Language language, HelperNames helpers);

const char *print_condition(Printer *printer, const Expr *expr);
/* What is assigned to a net of this type, in a clocked block or outside one. */
const char *print_update(Printer *printer, const Expr *expr, NetType type);
const char *print_wire_value(Printer *printer, const Expr *expr, NetType type);
/* A whole net or a constant, in a port map. */
const char *print_actual(Printer *printer, const Expr *expr, NetType type);
/* A choice of a `case`. */
const char *print_choice(Printer *printer, const Expr *constant);
