/* A window that shows pictures and reports keys. SDL2 is loaded only when one is opened. */
#pragma once

#include "base/diag.h"
#include "image/image.h"

typedef struct Window Window;

typedef enum { WINDOW_KEY_DOWN, WINDOW_KEY_UP, WINDOW_QUIT } WindowEventKind;

typedef struct {
    WindowEventKind kind;
    /* SDL's name in lower case: "a", "1", "up", "space", "return", "escape", "f12", "left shift" */
    char key[32];
} WindowEvent;

/* For pictures of `width` by `height`, each pixel `scale` times as large; a `scale` of 0 picks one
 * that suits the screen. Ctrl-C keeps its meaning. On failure there is nothing to close. */
Status window_open(Arena *arena, Diag *diag, const char *title, int width, int height, int scale,
                   Window **window);
/* `picture` has the size given to window_open. It does not wait for the monitor. */
void window_show(Window *window, Image picture);
void window_set_title(Window *window, const char *title);
/* False when no event is waiting. A held key does not repeat. */
bool window_poll(Window *window, WindowEvent *event);
void window_close(Window *window);
