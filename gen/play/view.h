/* What the window shows: the picture, and under it the panels, the LEDs and a legend. */
#pragma once

#include "font/font.h"
#include "play/controls.h"

typedef struct {
    const Controls *controls;
    const char *const (*commands)[2]; /* a key and what it does; ends with NULLs */
    Font *font;
    int scale; /* of the picture */
    Image canvas;
} View;

View view_new(const Controls *controls, const char *const (*commands)[2]);
/* Draws bench->seen and the rest onto the canvas. */
void view_draw(View *view);
