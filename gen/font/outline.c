/* TrueType and OpenType glyphs, drawn by stb_truetype and reduced to one bit. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/numbers.h"
#include "font/formats.h"
#include "font/pixel_grid.h"
#include "font/sfnt.h"

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
/* Its assertions are about the file, and it carries on safely without them. */
#define STBTT_assert(condition) ((void)0)
/* It looks at the point after a glyph's last, if that is a contour by itself. */
#define STBTT_malloc(size, arena) arena_alloc(arena, 1, (size_t)(size) + sizeof(stbtt_vertex))
#define STBTT_free(block, arena) ((void)(block), (void)(arena))
#pragma GCC diagnostic ignored "-Wunused-function"
/* A damaged outline makes its arithmetic overflow, which only spoils that glyph. Addresses are
 * still checked. */
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("undefined"))), apply_to = function)
#endif
#include <stb/stb_truetype.h>
#ifdef __clang__
#pragma clang attribute pop
#endif

struct OutlineFace {
    Sfnt sfnt;
    stbtt_fontinfo info;
    PixelGrid grid;
    float scale;
    int height, baseline; /* rows in all, and above it */
    int magnification;    /* of a pixel font that is drawn exactly, else 0 */
};

typedef struct {
    stbtt_vertex *vertices;
    int count;
    Arena *scratch;
} Shape;

/* 0 if the font lacks it. */
static int glyph_of(const OutlineFace *face, uint32_t code_point) {
    int glyph = stbtt_FindGlyphIndex(&face->info, (int)code_point);
    if (!glyph && face->sfnt.is_symbol_font && code_point < 0x100)
        glyph = stbtt_FindGlyphIndex(&face->info, 0xF000 + (int)code_point);
    return sfnt_glyph_is_sound(&face->sfnt, glyph) ? glyph : 0;
}

static Shape shape_of(Arena *scratch, const OutlineFace *face, int glyph) {
    Shape shape = {.scratch = scratch};
    stbtt_fontinfo info = face->info;
    info.userdata = scratch;
    shape.count = glyph ? stbtt_GetGlyphShape(&info, glyph, &shape.vertices) : 0;
    return shape;
}

/* A font of bitmaps may list its letters among the outlines, all empty. */
static bool has_only_bitmaps(const OutlineFace *face) {
    bool is_blank = face->sfnt.bitmaps.size;
    Arena *scratch = arena_new();
    for (uint32_t code = '!'; code <= '~' && is_blank; code++)
        is_blank = !shape_of(scratch, face, glyph_of(face, code)).count;
    arena_free(scratch);
    return is_blank;
}

/* A pixel font's letters have only level and upright edges. */
static PixelGrid find_grid(const OutlineFace *face) {
    Arena *scratch = arena_new();
    GridCorners corners = {0};
    bool is_square = true;
    for (uint32_t code = '0'; code <= 'z' && is_square; code++) {
        Shape shape = shape_of(scratch, face, isalnum((int)code) ? glyph_of(face, code) : 0);
        for (const stbtt_vertex *at = shape.vertices; shape.count--; at++) {
            is_square &=
                at->type == STBTT_vmove || (at->type == STBTT_vline && at > shape.vertices &&
                                            (at->x == at[-1].x || at->y == at[-1].y));
            LIST_PUSH(scratch, corners, (GridCorner){at->x - shape.vertices->x, at->y});
        }
    }
    PixelGrid grid = is_square ? pixel_grid_find(corners) : (PixelGrid){0};
    arena_free(scratch);
    return grid;
}

static bool set_height(OutlineFace *face, int height) {
    int ascent, descent;
    stbtt_GetFontVMetrics(&face->info, &ascent, &descent, NULL);
    if (ascent <= 0)
        return false;
    /* Some fonts have the sign of the descent wrong. */
    int line = ascent + abs(descent);
    int times = pixel_grid_magnification(face->grid, line, face->sfnt.units_per_em, height);
    face->magnification = times;
    face->scale = times ? (float)(times / face->grid.unit) : (float)height / (float)line;
    face->baseline = times ? times * (int)lround(ascent / face->grid.unit)
                           : (int)lroundf((float)ascent * face->scale);
    face->height =
        times ? clamp_int(times * (int)lround(line / face->grid.unit), height, FONT_MAX_HEIGHT)
              : height;
    return true;
}

int outline_height(const OutlineFace *face) {
    return face->height;
}

bool outline_is_exact(const OutlineFace *face) {
    return face->magnification > 0;
}

int outline_nearest_exact_height(const OutlineFace *face) {
    int nearest = 0;
    for (int height = FONT_MIN_PIXEL_HEIGHT; !face->magnification && height <= FONT_MAX_HEIGHT;
         height++) {
        OutlineFace trial = *face;
        if (set_height(&trial, height) && trial.magnification &&
            (!nearest || abs(height - face->height) < abs(nearest - face->height)))
            nearest = height;
    }
    return nearest;
}

static bool prepare(Arena *arena, Bytes file, int height, OutlineFace *face, const char **error) {
    if (height < FONT_MIN_PIXEL_HEIGHT || height > FONT_MAX_HEIGHT)
        return fail(arena, error, "an outline font is drawn %d to %d pixels high, not %d",
                    FONT_MIN_PIXEL_HEIGHT, FONT_MAX_HEIGHT, height);
    if (!sfnt_open(arena, file, &face->sfnt, error))
        return false;
    if (!stbtt_InitFont(&face->info, face->sfnt.data, (int)face->sfnt.directory))
        return fail(arena, error, "its tables are damaged");
    if (has_only_bitmaps(face))
        return fail(arena, error, "its letters are bitmaps, with no outlines; use its BDF file");
    face->grid = find_grid(face);
    return set_height(face, height) || fail(arena, error, "its 'hhea' table gives it no height");
}

OutlineFace *outline_resized(Arena *arena, const OutlineFace *face, int pixel_height) {
    OutlineFace *resized = arena_copy(arena, face, sizeof *face);
    set_height(resized, pixel_height);
    return resized;
}

Font *outline_decode(Arena *arena, Bytes file, int pixel_height, const char **error) {
    OutlineFace *face = NEW(arena, OutlineFace);
    if (!prepare(arena, file, pixel_height, face, error))
        return NULL;
    return font_new(arena, face->height, face);
}

/* Pixels that hold the shape with a margin, since the box in the file may be wrong. */
static FontBitmap bounds_of(Shape shape, float scale) {
    enum { MARGIN = 2 };
    int left = 0, right = 0, low = 0, high = 0;
    for (const stbtt_vertex *at = shape.vertices; at < shape.vertices + shape.count; at++) {
        const int points[][2] = {{at->x, at->y}, {at->cx, at->cy}, {at->cx1, at->cy1}};
        int used = at->type == STBTT_vcubic ? 3 : at->type == STBTT_vcurve ? 2 : 1;
        for (int i = 0; i < used; i++) {
            left = min_int(left, points[i][0]);
            right = max_int(right, points[i][0]);
            low = min_int(low, points[i][1]);
            high = max_int(high, points[i][1]);
        }
    }
    FontBitmap box = {.left = (int)floorf((float)left * scale) - MARGIN,
                      .top = (int)floorf((float)-high * scale) - MARGIN};
    box.width = (int)ceilf((float)right * scale) + MARGIN - box.left;
    box.height = (int)ceilf((float)-low * scale) + MARGIN - box.top;
    return box;
}

/* Gives how far the picture is from black and white. */
static int64_t rasterize(Shape shape, float scale, float shift, const FontBitmap *box,
                         uint8_t *coverage) {
    /* For all its name, the public stbtt_Rasterize() asks for this type. */
    stbtt__bitmap target = {box->width, box->height, box->width, coverage};
    stbtt_Rasterize(&target, 0.25f, shape.vertices, shape.count, scale, scale, shift, 0, box->left,
                    box->top, 1, shape.scratch);
    int64_t blur = 0;
    for (int i = 0; i < box->width * box->height; i++)
        blur += coverage[i] * (255 - coverage[i]);
    return blur;
}

/* For want of hinting, moves the glyph by the part of a pixel that makes its stems sharpest. */
static void rasterize_sharply(Shape shape, float scale, const FontBitmap *box, uint8_t *coverage) {
    static const float shifts[] = {0, -0.25f, 0.25f, -0.5f};
    int64_t least = INT64_MAX;
    float best = 0;
    for (int i = 0; i < COUNT_OF(shifts); i++) {
        int64_t blur = rasterize(shape, scale, shifts[i], box, coverage);
        if (blur < least) {
            least = blur;
            best = shifts[i];
        }
    }
    rasterize(shape, scale, best, box, coverage);
}

/* Whether this is the darkest pixel across a stroke that is too thin to cover half of one. */
static bool is_thin_stroke(const uint8_t *pixel, int stride) {
    int before = pixel[-stride], after = pixel[stride];
    return *pixel > before && *pixel >= after && *pixel + max_int(before, after) >= 96;
}

/* Also moves ink that overhangs the cell, as a j's tail does, inside if there is room. */
static void reduce_to_bits(Arena *arena, const uint8_t *coverage, FontBitmap *bitmap) {
    int row_bytes = font_row_bytes(bitmap->width), first = bitmap->width, last = 0;
    uint8_t *bits = NEW_ARRAY(arena, uint8_t, row_bytes * bitmap->height);
    for (int y = 1; y < bitmap->height - 1; y++)
        for (int x = 1; x < bitmap->width - 1; x++) {
            const uint8_t *pixel = coverage + y * bitmap->width + x;
            if (*pixel < 128 && !is_thin_stroke(pixel, 1) && !is_thin_stroke(pixel, bitmap->width))
                continue;
            bits[y * row_bytes + x / 8] |= (uint8_t)(0x80 >> x % 8);
            first = min_int(first, x);
            last = max_int(last, x);
        }
    if (first <= last && last - first < bitmap->advance)
        bitmap->left = clamp_int(bitmap->left, -first, bitmap->advance - 1 - last);
    bitmap->bits = bits;
}

/* Counts in the font's own pixels from then on. */
static void snap_to_grid(Shape shape, PixelGrid grid) {
    double first_x = shape.count ? shape.vertices->x : 0;
    PixelGrid across = {grid.unit, first_x};
    for (stbtt_vertex *at = shape.vertices; shape.count--; at++) {
        stbtt_vertex_type *points[][2] = {
            {&at->x, &at->y}, {&at->cx, &at->cy}, {&at->cx1, &at->cy1}};
        for (int i = 0; i < COUNT_OF(points); i++) {
            *points[i][0] = (stbtt_vertex_type)pixel_grid_line(across, *points[i][0]);
            *points[i][1] = (stbtt_vertex_type)pixel_grid_line(grid, *points[i][1]);
        }
    }
}

static const FontBitmap *draw_shape(Arena *arena, const OutlineFace *face, Shape shape,
                                    int advance) {
    int times = face->magnification;
    float scale = times ? (float)times : face->scale;
    if (times) {
        snap_to_grid(shape, face->grid);
        advance = (int)lround(advance / face->grid.unit);
    }
    FontBitmap bitmap = shape.count ? bounds_of(shape, scale) : (FontBitmap){0};
    bitmap.advance = (int)lroundf((float)max_int(advance, 0) * scale);
    if (bitmap.advance > FONT_MAX_WIDTH || bitmap.width > 2 * FONT_MAX_WIDTH ||
        bitmap.height > 2 * FONT_MAX_HEIGHT)
        return NULL;
    if (shape.count) {
        uint8_t *coverage = NEW_ARRAY(shape.scratch, uint8_t, bitmap.width * bitmap.height);
        rasterize_sharply(shape, scale, &bitmap, coverage);
        reduce_to_bits(arena, coverage, &bitmap);
    }
    bitmap.top += face->baseline;
    return arena_copy(arena, &bitmap, sizeof bitmap);
}

const FontBitmap *outline_draw(Arena *arena, const OutlineFace *face, uint32_t code_point) {
    int glyph = glyph_of(face, code_point), advance;
    if (!glyph)
        return NULL;
    stbtt_GetGlyphHMetrics(&face->info, glyph, &advance, NULL);
    Shape shape = shape_of(arena_new(), face, glyph);
    const FontBitmap *bitmap = draw_shape(arena, face, shape, advance);
    arena_free(shape.scratch);
    return bitmap;
}
