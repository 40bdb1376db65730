/* Rounds of k-means, in which an entry may only stand on a colour that can be shown. On few bits
 * entries fall together, and one that no pixel uses moves to where it gains most. */
#include "image/palette_refine.h"

#include "base/numbers.h"
#include "image/nearest.h"

/* A picture of many shades gets fewer rounds. */
enum { SHADE_VISITS = 1000000, FEWEST_ROUNDS = 3, MOST_ROUNDS = 40 };
/* In quarters. To overshoot takes fewer rounds, and gets past places where rounding would stick. */
enum { EXACT_STRIDE = 4, LONG_STRIDE = 7 };
enum { REGION_BITS = 5, REGIONS = 1 << CHANNELS * REGION_BITS };

/* For each channel and 8-bit level, the nearest level that can be shown. */
typedef struct {
    uint8_t level[CHANNELS][256];
} Lattice;

/* The pixels that an entry is nearest to. */
typedef struct {
    int64_t uses, sum[CHANNELS];
} Cluster;

/* A small region of the colour cube, and the squared error that an entry of its own would save. */
typedef struct {
    int64_t gain, best_share;
    Pixel color; /* for the shade that gains most */
} Opening;

typedef struct {
    Cluster clusters[256];
    LIST(Opening) openings;
    int places[REGIONS]; /* in `openings`, plus one */
} Survey;

static Lattice lattice_of(ColorDepth depth) {
    Lattice lattice;
    for (int c = 0; c < CHANNELS; c++)
        for (int level = 0; level < 256; level++)
            lattice.level[c][level] =
                (uint8_t)channel_widen(channel_store(level, depth.bits[c]), depth.bits[c]);
    return lattice;
}

static inline Pixel snapped(const Lattice *lattice, Pixel color) {
    return pixel_rgb(lattice->level[RED][color.channel[RED]],
                     lattice->level[GREEN][color.channel[GREEN]],
                     lattice->level[BLUE][color.channel[BLUE]]);
}

static void note_gain(Arena *arena, Survey *survey, Pixel color, int64_t gain) {
    int region = 0;
    for (int c = 0; c < CHANNELS; c++)
        region = region << REGION_BITS | color.channel[c] >> (8 - REGION_BITS);
    if (!survey->places[region]) {
        LIST_PUSH(arena, survey->openings, (Opening){0});
        survey->places[region] = survey->openings.count;
    }
    Opening *opening = &survey->openings.items[survey->places[region] - 1];
    opening->gain += gain;
    if (gain > opening->best_share) {
        opening->best_share = gain;
        opening->color = color;
    }
}

static Survey *survey_shades(Arena *arena, const Palette *palette, Shades shades,
                             const Lattice *lattice) {
    Survey *survey = NEW(arena, Survey);
    Nearest *nearest = nearest_new(arena, palette);
    for (const Shade *shade = shades.items; shade < shades.items + shades.count; shade++) {
        int index = nearest_index(nearest, shade->color);
        Cluster *cluster = &survey->clusters[index];
        cluster->uses += shade->uses;
        for (int c = 0; c < CHANNELS; c++)
            cluster->sum[c] += (int64_t)shade->uses * shade->color.channel[c];
        Pixel best = snapped(lattice, shade->color);
        int gain = pixel_distance(shade->color, palette->colors[index]) -
                   pixel_distance(shade->color, best);
        if (gain > 0)
            note_gain(arena, survey, best, (int64_t)gain * shade->uses);
    }
    return survey;
}

/* The way from `color` to the mean of a cluster that has pixels, taken `stride` quarters far. */
static Pixel step_to_mean(Cluster cluster, Pixel color, int stride) {
    for (int c = 0; c < CHANNELS; c++) {
        int64_t here = cluster.uses * color.channel[c], way = cluster.sum[c] - here;
        int64_t level = (4 * here + stride * way + 2 * cluster.uses) / (4 * cluster.uses);
        color.channel[c] = (uint8_t)clamp_int((int)level, 0, 255);
    }
    return color;
}

/* NULL if none is left. */
static Opening *best_opening(const Survey *survey) {
    Opening *best = NULL;
    FOR_EACH (opening, survey->openings)
        if (opening->gain > (best ? best->gain : 0))
            best = opening;
    return best;
}

static void move_entries(Palette *palette, Survey *survey, const Lattice *lattice, int stride) {
    for (int i = 0; i < palette->count; i++) {
        Pixel *entry = &palette->colors[i];
        if (survey->clusters[i].uses) {
            *entry = snapped(lattice, step_to_mean(survey->clusters[i], *entry, stride));
            continue;
        }
        Opening *opening = best_opening(survey);
        if (opening) {
            *entry = opening->color;
            opening->gain = 0;
        }
    }
}

static void settle(Palette *palette, Shades shades, const Lattice *lattice, int rounds,
                   int stride) {
    for (int i = 0; i < palette->count; i++)
        palette->colors[i] = snapped(lattice, palette->colors[i]);
    for (bool moved = true; moved && rounds > 0; rounds--) {
        Arena *scratch = arena_new();
        Palette before = *palette;
        move_entries(palette, survey_shades(scratch, palette, shades, lattice), lattice, stride);
        moved = memcmp(&before, palette, sizeof before) != 0;
        arena_free(scratch);
    }
}

/* Of two equal entries, the second is never the nearest. */
static void drop_unused(Palette *palette, Shades shades, const Lattice *lattice) {
    Arena *scratch = arena_new();
    const Survey *survey = survey_shades(scratch, palette, shades, lattice);
    int kept = 0;
    for (int i = 0; i < palette->count; i++)
        if (survey->clusters[i].uses)
            palette->colors[kept++] = palette->colors[i];
    palette->count = kept;
    arena_free(scratch);
}

void palette_refine(Palette *palette, Shades shades, ColorDepth shown) {
    int rounds = clamp_int((int)(SHADE_VISITS / shades.count), FEWEST_ROUNDS, MOST_ROUNDS);
    Lattice fine = lattice_of(FULL_DEPTH), coarse = lattice_of(shown);
    /* A coarse lattice holds entries fast, so they first find their places without it. */
    settle(palette, shades, &fine, rounds, LONG_STRIDE);
    settle(palette, shades, &coarse, rounds, EXACT_STRIDE);
    drop_unused(palette, shades, &coarse);
}
