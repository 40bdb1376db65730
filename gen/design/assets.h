/* The pictures and fonts that layers name, each read once however many use it. */
#pragma once

#include "design/design.h"
#include "font/font.h"

/* Pictures that several designs share, so that only the first reads their files. */
Pictures *pictures_open(Arena *arena);
void pictures_close(Pictures *pictures);

Assets *assets_open(const Design *design);
void assets_close(Assets *assets);

/* The pixels are shared, and last until the next picture is asked for. */
bool assets_picture(Assets *assets, const char *path, FrameChoice choice, Frames *frames,
                    const char **error);
/* The same for the first frame, but they last as long as the design. */
bool assets_lasting_picture(Assets *assets, const char *path, Frames *frames, const char **error);
/* Only the width and height, ahead of one of the two above. */
bool assets_picture_size(Assets *assets, const char *path, Frames *frames, const char **error);

/* As font_load() and font_builtin(), in the design's arena. */
Font *assets_font(Assets *assets, const char *path, int pixel_height, const char **error);
Font *assets_builtin_font(Assets *assets, const char *name);
