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
    TextList notes; /* the plain meanings of the tricks printed since print_notes() */
} Printer;

Printer printer_new(Arena *arena, Language language, HelperNames helpers);

const char *print_condition(Printer *printer, const Expr *expr);
/* What is assigned to a net of this type, in a clocked block or outside one. */
const char *print_update(Printer *printer, const Expr *expr, NetType type);
const char *print_wire_value(Printer *printer, const Expr *expr, NetType type);
/* A net, a slice or a constant, in a port map. */
const char *print_actual(Printer *printer, const Expr *expr, NetType type);
/* A choice of a `case`. */
const char *print_choice(Printer *printer, const Expr *constant);
/* A pattern of bits, to be assigned. */
const char *print_hex(Printer *printer, uint64_t value, int width);
/* A comment for what was printed since the last call, or "". */
const char *print_notes(Printer *printer);
