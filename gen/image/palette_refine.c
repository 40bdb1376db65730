/* Rounds of k-means, in which an entry may only stand on a colour that can be shown. On few bits
 * entries crowd together, so one that is hardly missed also moves to where it gains more. */
#include "image/palette_refine.h"

#include "base/numbers.h"
#include "image/nearest.h"

/* A picture of many shades gets fewer rounds. */
enum { SHADE_VISITS = 1000000, FEWEST_ROUNDS = 3, MOST_ROUNDS = 40 };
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

/* The cluster must have pixels. */
static Pixel mean_of(Cluster cluster) {
    Pixel mean = pixel_gray(0);
    for (int c = 0; c < CHANNELS; c++)
        mean.channel[c] = (uint8_t)((cluster.sum[c] + cluster.uses / 2) / cluster.uses);
    return mean;
}

/* Gives an entry's pixels to its nearest neighbour, if that adds less than `gain` to the error. */
static bool vacate(const Palette *palette, Cluster *clusters, int index, int64_t gain) {
    Cluster own = clusters[index];
    Pixel mean = mean_of(own);
    int heir = index, distance = 1 << 30;
    for (int other = 0; other < palette->count; other++) {
        if (other != index && pixel_distance(mean, palette->colors[other]) < distance) {
            heir = other;
            distance = pixel_distance(mean, palette->colors[other]);
        }
    }
    if (own.uses * (distance - pixel_distance(mean, palette->colors[index])) >= gain)
        return false;
    clusters[heir].uses += own.uses;
    for (int c = 0; c < CHANNELS; c++)
        clusters[heir].sum[c] += own.sum[c];
    return true;
}

/* NULL if none is left. */
static Opening *best_opening(const Survey *survey) {
    Opening *best = NULL;
    FOR_EACH (opening, survey->openings)
        if (opening->gain > (best ? best->gain : 0))
            best = opening;
    return best;
}

static void move_entries(Palette *palette, Survey *survey, const Lattice *lattice) {
    bool has_spare = false;
    for (int i = 0; i < palette->count; i++) {
        if (survey->clusters[i].uses)
            palette->colors[i] = snapped(lattice, mean_of(survey->clusters[i]));
        else
            has_spare = true;
    }
    Opening *opening = best_opening(survey);
    for (int i = 0; i < palette->count && opening; i++) {
        bool is_free = has_spare ? !survey->clusters[i].uses
                                 : vacate(palette, survey->clusters, i, opening->gain);
        if (!is_free)
            continue;
        palette->colors[i] = opening->color;
        opening->gain = 0;
        opening = best_opening(survey);
    }
}

static void settle(Palette *palette, Shades shades, const Lattice *lattice, int rounds) {
    for (int i = 0; i < palette->count; i++)
        palette->colors[i] = snapped(lattice, palette->colors[i]);
    for (bool moved = true; moved && rounds > 0; rounds--) {
        Arena *scratch = arena_new();
        Palette before = *palette;
        move_entries(palette, survey_shades(scratch, palette, shades, lattice), lattice);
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
    settle(palette, shades, &fine, rounds);
    settle(palette, shades, &coarse, rounds);
    drop_unused(palette, shades, &coarse);
}
