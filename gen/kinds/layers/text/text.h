/* A text layer is a grid of cells. With a monospaced font, each holds one character. */
#pragma once

#include "kinds/layers/text/glyphs.h"

enum { HEX_DIGITS = 16 };

/* A signal's value within the text. */
typedef struct {
    SignalUse *signal;
    int base;
    int least_digits;        /* as in {n:02}; else 0 */
    int digits, column, row; /* in cells; its highest digit is in `column` */
} Field;

static inline bool field_has_spaces(const Field *field) {
    return field->base == 10 && !field->least_digits;
}

/* A character, or a field. */
typedef struct {
    uint32_t character;
    int field; /* its index, or -1 */
} Piece;

typedef struct {
    const char *text;
    FontChoice font;
    Paint color, background;
    MemoryKind memory;

    LIST(Piece) pieces;
    LIST(Field) fields;

    Size cell;
    int columns, rows;
    uint8_t *ink;                   /* the whole grid, a byte a pixel, with the fields left blank */
    int digit_count;                /* how many of 0 to F can show */
    uint8_t *digit_ink[HEX_DIGITS]; /* a cell each */
} Text;

/* Splits text->text into pieces. */
void text_parse(Design *design, const Layer *layer);
/* The size that the pieces take, or 0 if text_lay_out() would refuse them. */
Size text_measure(const Layer *layer, Font *font);
/* Draws the pieces, and sizes the layer unless it has a size. */
void text_lay_out(Design *design, Layer *layer, Font *font);
Stream text_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
