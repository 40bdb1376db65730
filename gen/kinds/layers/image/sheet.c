/* An image's frames: from the file to the ROM, and from a pose to a pixel. */
#include "base/numbers.h"
#include "circuit/arithmetic.h"
#include "kinds/layers/image/image.h"

static bool grid_divides(Design *design, const Layer *layer, Image source) {
    Grid grid = ((const ImageSettings *)layer->settings)->grid;
    Location at = option_at(layer->node, "frames");
    if (source.width % grid.across)
        return diag_error(design->diag, at,
                          "the picture is %d wide, which does not divide into %d equal frames",
                          source.width, grid.across);
    if (source.height % grid.down)
        return diag_error(design->diag, at,
                          "the picture is %d high, which does not divide into %d equal rows of "
                          "frames",
                          source.height, grid.down);
    return true;
}

/* Every frame at the layer's size. */
static Image fit_frames(Arena *arena, Design *design, Layer *layer, Image source) {
    ImageSettings *image = layer->settings;
    Grid grid = image->grid;
    Image one = {source.width / grid.across, source.height / grid.down, NULL};
    Fit fit = picture_choose_size(design, layer, one) ? FIT_STRETCH : image->style.fit;
    Size size = layer->place.size;
    if (fit == FIT_CONTAIN && picture_can_shed_margins(design, layer, one, image->scroll)) {
        layer->used = image_contained(one, size.width, size.height);
        size = (Size){layer->used.width, layer->used.height};
        fit = FIT_STRETCH;
    }
    image->size = size;
    image->frames = grid.across * grid.down;
    if (image->frames > 1 && (int64_t)size.width * size.height * image->frames > MAX_LAYER_PIXELS) {
        diag_error(design->diag, option_at(layer->node, "frames"),
                   "%d frames of %dx%d are past the limit of %d pixels; give a smaller 'size'",
                   image->frames, size.width, size.height, MAX_LAYER_PIXELS);
        return (Image){0};
    }
    source = picture_key_out(arena, design, layer, image->style.transparent, source);
    return image_fit_grid(arena, source, grid.across, grid.down, size.width, size.height, fit,
                          image->style.resample);
}

static int mirrored(int index, int count, bool flip) {
    return flip ? count - 1 - index : index;
}

/* A flip that never changes takes no logic, if the ROM holds the picture that way round. */
static void store_flipped(ImageSettings *image) {
    Pose *pose = &image->pose;
    Size size = image->size;
    uint32_t *words = image->rom.words;
    Pixel *pixels = image->rom.shown.pixels;
    for (int i = 0; i < size.width * size.height * image->frames; i++) {
        int x = i % size.width, y = i / size.width % size.height;
        int other = i + mirrored(x, size.width, pose->flip_x.number) - x +
                    (mirrored(y, size.height, pose->flip_y.number) - y) * size.width;
        if (other <= i)
            continue;
        uint32_t word = words[i];
        words[i] = words[other];
        words[other] = word;
        Pixel pixel = pixels[i];
        pixels[i] = pixels[other];
        pixels[other] = pixel;
    }
    pose->flip_x.number = pose->flip_y.number = 0;
}

void sheet_prepare(Design *design, Layer *layer) {
    ImageSettings *image = layer->settings;
    Image source;
    if (!picture_load_grid(design, layer, image->style.file, &image->grid, &source) ||
        !grid_divides(design, layer, source))
        return;
    Arena *scratch = arena_new();
    Image fitted = fit_frames(scratch, design, layer, source);
    if (fitted.pixels) {
        picture_rom_fill(design, layer, &image->rom, image->style, fitted);
        if (!image->copies.count && (image->pose.flip_x.number || image->pose.flip_y.number))
            store_flipped(image);
        image->rom.piece_height = image->size.height;
        if (is_tiled(image))
            tiles_prepare(design, layer);
    }
    arena_free(scratch);
}

static uint64_t frame_in_scene(const Layer *layer, Pose pose, const Scene *scene) {
    const ImageSettings *image = layer->settings;
    const int64_t *elapsed = scene->layer_states[layer->index];
    if (pose.frame)
        return scene_value(scene, pose.frame);
    return elapsed && image->animate ? (uint64_t)(*elapsed / image->animate % image->frames) : 0;
}

void sheet_draw(const Layer *layer, Pose pose, const Scene *scene, Image picture) {
    const ImageSettings *image = layer->settings;
    uint64_t frame = frame_in_scene(layer, pose, scene);
    if (frame >= (uint64_t)image->frames)
        return;
    bool flip_x = scene_amount(scene, pose.flip_x), flip_y = scene_amount(scene, pose.flip_y);
    for (int y = 0; y < picture.height; y++) {
        const Pixel *row = image_at(
            image->rom.shown, 0, (int)frame * picture.height + mirrored(y, picture.height, flip_y));
        for (int x = 0; x < picture.width; x++)
            *image_at(picture, x, y) = row[mirrored(x, picture.width, flip_x)];
    }
    scroll_picture(scene, image->scroll, picture);
}

/* Counts `step`s from 0 to `count` - 1, and round. Returns the step that takes it back to 0. */
static Expr *count_round(Expr *counter, int count, Expr *step) {
    Expr *wraps = ex_and(step, ex_equals(counter, (uint64_t)count - 1));
    register_reset(counter, 0);
    if (!is_power_of_two(count))
        register_when(counter, wraps, ex_like(counter, 0));
    register_when(counter, step, ex_plus(counter, 1));
    return wraps;
}

static Expr *animated_frame(Plan *plan, const ImageSettings *image) {
    if (!image->animate || image->frames == 1)
        return ex_false(plan->circuit);
    Expr **frame = PLAN_RECORD(plan, &image->animate, Expr *);
    if (*frame)
        return *frame;
    circuit_section(plan->circuit, "The animation: each of %d frames shows for %d of the screen's.",
                    image->frames, image->animate);
    Expr *step = plan->frame;
    if (image->animate > 1)
        step = count_round(
            circuit_register(plan->circuit, "frame_age", bits_for(image->animate - 1), NULL),
            image->animate, step);
    *frame = circuit_register(plan->circuit, "animation", bits_for(image->frames - 1), NULL);
    count_round(*frame, image->frames, step);
    plan->chain->reads_signals = true;
    return *frame;
}

static Expr *flip_net(Plan *plan, Amount flip) {
    return flip.signal ? plan_signal(plan, flip.signal)
                       : ex_constant(plan->circuit, 1, (uint64_t)flip.number);
}

PoseNets sheet_pose(Plan *plan, const Layer *layer, Pose pose) {
    PoseNets nets;
    nets.frame = pose.frame ? plan_signal(plan, pose.frame) : animated_frame(plan, layer->settings);
    nets.flip_x = flip_net(plan, pose.flip_x);
    nets.flip_y = flip_net(plan, pose.flip_y);
    return nets;
}

Expr *sheet_mirrored(Expr *index, int count, Expr *flip) {
    if (count == 1)
        return ex_false(index->circuit);
    index = ex_resize(index, bits_for(count - 1));
    Expr *from_end = is_power_of_two(count)
                         ? ex_not(index)
                         : ex_subtract(ex_like(index, (uint64_t)count - 1), index);
    return ex_mux(flip, from_end, index);
}

/* NULL if there is nothing to choose. */
static Expr *index_bits(Expr *index, int count) {
    return count > 1 ? ex_resize(index, bits_for(count - 1)) : NULL;
}

Timed grid_address(const char *name, Size grid, int frames, Spot spot, Expr *enable) {
    int stride = grid.width, height = grid.height;
    bool has_frames = frames > 1 && !ex_is(spot.frame, 0);
    Expr *frame = has_frames ? index_bits(spot.frame, frames) : NULL;
    if (stride > 1 && is_power_of_two(stride) && (is_power_of_two(height) || !has_frames)) {
        Expr *row = ex_concat(frame, index_bits(spot.y, height));
        return (Timed){circuit_wire(name, ex_concat(row, index_bits(spot.x, stride))), 0};
    }
    Term terms[] = {{spot.x, 1, 0}, {spot.y, stride, 0}, {frame, (int64_t)stride * height, 0}};
    Sum sum = arithmetic_sum(name, terms, has_frames ? 3 : 2, 0, enable);
    return (Timed){sum.value, sum.latency};
}

Timed sheet_address(Plan *plan, const Layer *layer, Spot spot, Expr *enable) {
    const ImageSettings *image = layer->settings;
    if (is_tiled(image))
        return tiles_address(plan, layer, spot, enable);
    Size grid = {picture_rom_stride(&image->rom), image->size.height};
    return grid_address("address", grid, image->frames, spot, enable);
}

static bool pose_flips(PoseNets pose) {
    return !ex_is(pose.flip_x, 0) || !ex_is(pose.flip_y, 0);
}

/* Counters cannot follow a flip or a map, so this works the address out afresh for each pixel. */
static Timed worked_address(Plan *plan, const Layer *layer, Scan scan, PoseNets pose) {
    const ImageSettings *image = layer->settings;
    bool flips = pose_flips(pose);
    circuit_section(plan->circuit, flips
                                       ? "The address, from the far side if the picture is flipped."
                                       : "The pixel's place in the picture.");
    Expr *x = track_index(plan, scan.x, "x");
    Expr *y = track_index(plan, scan.y, "y");
    x = plan_delay(plan, "column", sheet_mirrored(x, image->size.width, pose.flip_x), flips);
    y = plan_delay(plan, "row", sheet_mirrored(y, image->size.height, pose.flip_y), flips);
    Timed address = sheet_address(plan, layer, (Spot){pose.frame, x, y}, plan->ce);
    address.delay += flips;
    return address;
}

/* The address of the scan's pixel in this frame. */
static Timed frame_address(Plan *plan, const ImageSettings *image, Scan scan, Expr *frame) {
    int stride = picture_rom_stride(&image->rom);
    if (image->frames == 1 || ex_is(frame, 0))
        return scan_address(plan, &scan, stride);
    circuit_section(plan->circuit, "The %d frames lie one below the other.", image->frames);
    frame = ex_resize(frame, min_int(frame->width, bits_for(image->frames - 1)));
    Track *rows = &scan.y;
    if (rows->wraps) {
        Term rows_before = {frame, (int64_t)rows->count * stride, 0};
        Sum start = arithmetic_sum("frame_start", &rows_before, 1, 0, plan->ce);
        plan_warm_up(plan, start.latency + 1);
        Timed within = scan_address(plan, &scan, stride);
        Expr *first = ex_resize(start.value, bits_for(rows_before.weight * image->frames - 1));
        return (Timed){plan_stage(plan, "sheet_address", ex_add(first, within.value)),
                       within.delay + 1};
    }
    Term terms[] = {{frame, rows->count, 0}, {rows->first, 1, rows->first_largest}};
    Sum first = arithmetic_sum("first_row", terms, COUNT_OF(terms), 0, plan->ce);
    rows->first_ticks += first.latency;
    rows->first = first.value;
    rows->first_largest = (int)first.greatest;
    rows->count *= image->frames;
    return scan_address(plan, &scan, stride);
}

Stream sheet_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const ImageSettings *image = layer->settings;
    PoseNets pose = sheet_pose(plan, layer, image->pose);
    Scan scrolled = scroll_scan(plan, scan, image->scroll, image->size);
    Timed address = pose_flips(pose) || is_tiled(image)
                        ? worked_address(plan, layer, scrolled, pose)
                        : frame_address(plan, image, scrolled, pose.frame);
    circuit_section(plan->circuit, "The picture.");
    MemoryShape shape = {.name = layer->name, .layer = layer, .at = layer->node->at};
    Stream stream = picture_rom_read(plan, stored_rom(image), shape, address, need);
    if (image->pose.frame)
        stream.opaque = ex_and(ex_below(pose.frame, (uint64_t)image->frames), stream.opaque);
    return stream;
}
