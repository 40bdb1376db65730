/* The type of a port or parameter, as a module of the user's own declares it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    FORM_PLAIN, /* all of Verilog's, where only the width matters, and any that is not known */
    FORM_LOGIC,
    FORM_BIT,
    FORM_BOOLEAN,
    FORM_LOGIC_VECTOR,
    FORM_UNSIGNED,    /* numeric_std's */
    FORM_LOGIC_ARRAY, /* any other array of std_logic, such as signed */
    FORM_BIT_ARRAY,
    FORM_INTEGER,
    /* No signal fits the rest. */
    FORM_REAL,
    FORM_STRING,
    FORM_OTHER,
} TypeForm;

typedef struct {
    const char *name; /* in VHDL, as generated code can name it */
    TypeForm form;
    int width;         /* 0 if it is not known */
    int64_t low, high; /* of an integer */
    bool descends, is_signed;
    bool unsized; /* it is declared with no range, so any width will do */
} HdlType;

static inline bool type_is_scalar(HdlType type) {
    return type.form >= FORM_LOGIC && type.form <= FORM_BOOLEAN;
}

static inline bool type_is_array(HdlType type) {
    return type.form >= FORM_LOGIC_VECTOR && type.form <= FORM_BIT_ARRAY;
}

static inline bool type_holds_bits(HdlType type) {
    return type.form <= FORM_INTEGER;
}
