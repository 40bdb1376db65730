/* A picture in ROM, with its transparency: an image's frames or a map's tiles, one below the
 * other. */
#pragma once

#include "kinds/layers/picture.h"

typedef struct {
    ColorDepth depth;
    MemoryStyle memory;
    Palette palette;
    uint32_t *words;
    Image shown;      /* what the words show, with the source's transparency */
    int piece_height; /* of one frame or tile; 0 for all of it */
} PictureRom;

/* A style with no depth takes the design's. */
void picture_rom_fill(const Design *design, const Layer *layer, PictureRom *rom, PictureStyle style,
                      Image picture);
/* Words from one row's address to the next. */
int picture_rom_stride(const PictureRom *rom);
/* The pixel at `address`, whose delay the stream's includes. `shape` has the memory's name and, if
 * the layer's size decides its own, the layer. */
Stream picture_rom_read(Plan *plan, const PictureRom *rom, MemoryShape shape, Timed address,
                        Need need);

/* The same in two halves, for a layer that keeps words in between. */
typedef struct {
    Expr *color, *opaque;
    int delay;
} RomWord;

RomWord picture_rom_word(Plan *plan, const PictureRom *rom, MemoryShape shape, Timed address,
                         Need need, Expr *enable);
Stream picture_rom_pixel(Plan *plan, const PictureRom *rom, RomWord word, Need need);
