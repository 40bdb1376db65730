#include "kinds/layers/picture_rom.h"

#include "plan/pipeline.h"

void picture_rom_fill(const Design *design, const Layer *layer, PictureRom *rom, PictureStyle style,
                      Image picture) {
    Arena *arena = design->arena;
    ColorDepth depth = rom->depth =
        depth_bits(style.color_depth) ? style.color_depth : design->depth;
    rom->memory = style.memory;
    if (depth.kind == DEPTH_PALETTE)
        rom->palette = palette_compute(picture, 1 << depth_bits(depth),
                                       picture_kept_depth(FULL_DEPTH, layer_need(design, layer)),
                                       style.dither);
    rom->words = image_store(arena, picture, depth, &rom->palette, style.dither);
    rom->shown =
        image_fetch(arena, rom->words, picture.width, picture.height, depth, &rom->palette);
    for (size_t i = 0; i < image_area(picture); i++)
        rom->shown.pixels[i].opaque = picture.pixels[i].opaque;
}

int picture_rom_stride(const PictureRom *rom) {
    return layout_stride(rom->memory.layout, rom->shown.width);
}

static const char *describe(Arena *arena, const PictureRom *rom, ColorDepth kept, bool holes) {
    int width = rom->shown.width, stride = picture_rom_stride(rom);
    int height = rom->piece_height ? rom->piece_height : rom->shown.height;
    int pieces = rom->shown.height / height;
    const char *order =
        pieces > 1
            ? text_format(arena, "%d pictures of %dx%d. The address is (number * %d + y) * %d + x.",
                          pieces, width, height, height, stride)
            : text_format(arena, "A picture of %dx%d. The address is y * %d + x.", width, height,
                          stride);
    return text_format(arena, "%s\nA word has %s.%s", order, depth_layout(arena, kept),
                       holes ? " Its top bit is 1 where the pixel shows." : "");
}

/* If any pixel is transparent, each word gets a top bit that says it is opaque. */
static void fill_shape(Arena *arena, MemoryShape *shape, const PictureRom *rom, ColorDepth kept) {
    size_t count = image_area(rom->shown);
    bool holes = false;
    for (size_t i = 0; i < count && !holes; i++)
        holes = !rom->shown.pixels[i].opaque;
    const uint32_t *words = rom->words;
    if (holes || depth_bits(kept) < depth_bits(rom->depth)) {
        uint32_t *changed = NEW_ARRAY(arena, uint32_t, count);
        for (size_t i = 0; i < count; i++)
            changed[i] = (uint32_t)(holes && rom->shown.pixels[i].opaque) << depth_bits(kept) |
                         picture_keep_bits(words[i], rom->depth, kept);
        words = changed;
    }
    shape->kind = rom->memory.kind;
    shape->init = rom->memory.init;
    shape->words = picture_rom_stride(rom) * rom->shown.height;
    shape->bits = depth_bits(kept) + holes;
    shape->about = describe(arena, rom, kept, holes);
    shape->contents =
        layout_rows(arena, rom->memory.layout, words, rom->shown.width, rom->shown.height);
}

RomWord picture_rom_word(Plan *plan, const PictureRom *rom, MemoryShape shape, Timed address,
                         Need need, Expr *enable) {
    ColorDepth kept = picture_kept_depth(rom->depth, need);
    fill_shape(plan->arena, &shape, rom, kept);
    Memory *memory = memory_new(plan, shape);
    Expr *word = memory_read(plan, memory, address.value, enable);
    return (RomWord){ex_resize(word, depth_bits(kept)),
                     word->width > depth_bits(kept) ? ex_top(word, 1) : ex_true(plan->circuit),
                     address.delay + memory->latency};
}

Stream picture_rom_pixel(Plan *plan, const PictureRom *rom, RomWord word, Need need) {
    Stream stream =
        stream_fetch(plan, word.color, picture_kept_depth(rom->depth, need), &rom->palette, need);
    stream.opaque = plan_delay(plan, "solid", word.opaque, stream.delay);
    stream.delay += word.delay;
    return stream;
}

Stream picture_rom_read(Plan *plan, const PictureRom *rom, MemoryShape shape, Timed address,
                        Need need) {
    return picture_rom_pixel(plan, rom, picture_rom_word(plan, rom, shape, address, need, plan->ce),
                             need);
}
