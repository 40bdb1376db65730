/* What the files of the image layer, and its rig, share. */
#pragma once

#include "image/tiles.h"
#include "kinds/layers/picture_rom.h"
#include "plan/scroll.h"

/* Which frame shows, and which way round. A flip is 0, 1 or a signal. */
typedef struct {
    SignalUse *frame;
    Amount flip_x, flip_y;
} Pose;

typedef struct {
    Layer layer; /* as it would stand alone; it is not in the design's list */
    Pose pose;
} Copy;

typedef struct {
    PictureStyle style;
    Grid grid;
    Pose pose;
    int animate;
    Scroll scroll;
    const Node *listed_copies;

    /* If there are any, the layer covers the screen, and they are painted on it. */
    LIST(Copy *) copies;
    int frames;
    Size size;      /* of a frame */
    PictureRom rom; /* the frames, one below the other */
    /* With LAYOUT_TILES, the hardware holds these two in its place. */
    PictureRom tiles; /* one below the other */
    TileMap map;      /* each frame starts a new row */
} ImageSettings;

static inline bool is_tiled(const ImageSettings *image) {
    return image->style.memory.layout == LAYOUT_TILES;
}

static inline const PictureRom *stored_rom(const ImageSettings *image) {
    return is_tiled(image) ? &image->tiles : &image->rom;
}

extern const OptionType option_flip; /* Amount */

/* Table rows for the Pose in field `pose` of Struct. */
#define POSE_OPTIONS(Struct)                                                                       \
    {OPTION_AS("frame", Struct, pose.frame, option_signal,                                         \
               "Picks one of the frames. Past the last, nothing shows.")},                         \
        {OPTION_AS("flip_x", Struct, pose.flip_x, option_flip, "Mirrors it left to right."),       \
         .sought_as = "flip mirror hflip flip_h mirror_x"},                                        \
    {                                                                                              \
        OPTION_AS("flip_y", Struct, pose.flip_y, option_flip, "Mirrors it top to bottom."),        \
            .sought_as = "vflip flip_v mirror_y"                                                   \
    }

/* sheet.c: the ROM. */
void sheet_prepare(Design *design, Layer *layer);
/* The model: one frame in a pose, on a transparent picture of its size. The layer's state in the
 * scene is an int64_t, the screen frames since the last reset. */
void sheet_draw(const Layer *layer, Pose pose, const Scene *scene, Image picture);

typedef struct {
    Expr *frame, *flip_x, *flip_y;
} PoseNets;

PoseNets sheet_pose(Plan *plan, const Layer *layer, Pose pose);
/* `index` of `count`, from the other end while `flip` is high. No register. */
Expr *sheet_mirrored(Expr *index, int count, Expr *flip);
/* A place in a frame that exists. */
typedef struct {
    Expr *frame, *x, *y;
} Spot;

/* In a memory of `frames` grids, one below the other, whose width is the stride. */
Timed grid_address(const char *name, Size grid, int frames, Spot spot, Expr *enable);
/* Of a pixel, in stored_rom(). */
Timed sheet_address(Plan *plan, const Layer *layer, Spot spot, Expr *enable);
/* The layer's `build`, if it has no copies. */
Stream sheet_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);

/* tiles.c: the same ROM as a map of its different tiles. */
void tiles_prepare(Design *design, Layer *layer);
Timed tiles_address(Plan *plan, const Layer *layer, Spot spot, Expr *enable);

/* copies.c: the layer's hooks, as far as `copies` goes. */
void copies_declare(Design *design, Layer *layer);
void copies_prepare(Design *design, Layer *layer);
void copies_connect(Design *design, Layer *layer);
void copies_draw(const Layer *layer, const Scene *scene, Image picture);
/* The least and the most that a position can be. */
ValueRange position_range(Amount position);

/* formation.c: copies that follow one signal. */
/* An item of `copies`, with each `SIGNAL + NUMBER` of its `at` as a signal and an offset, so that
 * the copies share one sampled value and one adder. */
const Node *formation_with_offsets(Arena *arena, const Node *copy);
/* For each line of the screen, the most copies that can be on it. */
int *formation_line_counts(Arena *arena, const ImageSettings *image, int lines);

/* idle_keys.c: the first is for a layer with `copies`, the second for one whose frames are cut. */
void warn_of_replaced_keys(Design *design, const Layer *layer);
void warn_of_idle_frames(Design *design, const Layer *layer);

/* painter.c: their hardware. A line takes these clocks, and one for each pixel of a copy on it, and
 * one for each other copy. */
enum { PAINTER_START_CLOCKS = 3 };

bool painter_runs_every_clock(const Design *design);
Stream painter_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
