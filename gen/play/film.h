/* A picture for each frame, in files that are numbered as ffmpeg numbers them. */
#pragma once

#include "base/diag.h"
#include "image/image.h"

typedef struct {
    const char *before, *after; /* the path around the number; NULL if nothing is to be saved */
    int digits;                 /* at least */
    TextList sources;           /* files that must not be overwritten */
} Film;

/* For a path with %d or %0Nd in it; any other gives a film that saves nothing. */
Film film_named(Arena *arena, const char *path, TextList sources);
/* False after an error. */
bool film_save(const Film *film, Diag *diag, int64_t number, Image picture);
