/* Arithmetic picks the changes worth trying, and planning the changed spec decides. */
#include "base/numbers.h"
#include "design/assets.h"
#include "design/board_choice.h"
#include "kinds/kind.h"
#include "plan/banking.h"
#include "target/capacity.h"

enum { MOST_TRIALS = 24, MOST_SIZES = 6 };
enum { PALETTE_BITS = 4 }; /* the fewest that still do a photo justice */

typedef struct {
    const Plan *plan;
    Arena *arena;
    const Layer *layer;
    Savings savings;
    Placement place;    /* as its `size` and `scale` set it */
    Pictures *pictures; /* which the trials share */
    MemoryShape shape;
    int room; /* for this memory, beside the others */
    int trials;
    TextList ways;
} Adviser;

/* A key of a layer's, and its new value. */
typedef struct {
    const Layer *layer;
    const char *key, *value;
} Change;

typedef LIST(Change) Changes;

static Node *copy_node(Arena *arena, const Node *node) {
    Node *copy = arena_copy(arena, node, sizeof *node);
    memset(&copy->items, 0, sizeof copy->items);
    memset(&copy->entries, 0, sizeof copy->entries);
    FOR_EACH (item, node->items)
        LIST_PUSH(arena, copy->items, copy_node(arena, *item));
    FOR_EACH (entry, node->entries)
        LIST_PUSH(arena, copy->entries, (Entry){entry->key, copy_node(arena, entry->value)});
    return copy;
}

static const Layer *listed_layer(const Layer *layer) {
    return layer && layer->copy_of ? layer->copy_of : layer;
}

/* Copies that became layers are not in the spec's list. */
static int index_in_spec(const Design *design, const Layer *layer) {
    int index = 0;
    for (int i = 0; i < layer->index; i++)
        index += !design->layers.items[i]->copy_of;
    return index;
}

static Placement sized_place(const Layer *layer) {
    const Placement *own = layer->kind->savings ? layer->kind->savings(layer).place : NULL;
    return own ? *own : layer->place;
}

static bool fits_with(Adviser *adviser, const Change *changes, int count) {
    const Design *design = adviser->plan->design;
    if (adviser->trials++ >= MOST_TRIALS)
        return false;
    Arena *arena = arena_new();
    Diag silent = {0};
    Node *root = copy_node(arena, design->root);
    for (const Change *change = changes; change < changes + count; change++)
        node_set(arena, &silent, root,
                 text_format(arena, "layers.%d.%s=%s", index_in_spec(design, change->layer),
                             change->key, change->value));
    const Design *changed = design_read_variant(arena, &silent, design, root, adviser->pictures);
    const Plan *plan = changed ? plan_build(arena, &silent, changed) : NULL;
    bool fits = plan && capacity_ram_blocks(plan) <= design->board->ram.blocks;
    arena_free(arena);
    return fits;
}

static bool offer(Adviser *adviser, const Change *changes, int count) {
    if (!fits_with(adviser, changes, count))
        return false;
    TextList parts = {0};
    for (int i = 0; i < count; i++)
        LIST_PUSH(adviser->arena, parts,
                  text_format(adviser->arena, "'%s: %s'", changes[i].key, changes[i].value));
    const char *way = parts.items[0];
    for (int i = 1; i < count; i++)
        way = text_format(adviser->arena, "%s %s %s", way, i == 1 ? "with" : "and", parts.items[i]);
    LIST_PUSH(adviser->arena, adviser->ways, way);
    return true;
}

static bool try_option(Adviser *adviser, OptionValue option) {
    return option.key && offer(adviser, &(Change){adviser->layer, option.key, option.value}, 1);
}

static bool palette_saves(const Adviser *adviser) {
    return adviser->savings.depths[DEPTH_PALETTE] && adviser->shape.bits > PALETTE_BITS;
}

static Change to_palette(const Adviser *adviser) {
    return (Change){adviser->layer, adviser->savings.depth_key,
                    depth_name(adviser->arena, (ColorDepth){DEPTH_PALETTE, {PALETTE_BITS}})};
}

/* A palette shrinks a drawing's tiles, and makes those alike that differ by noise. */
static void try_repacking(Adviser *adviser) {
    OptionValue option = adviser->savings.repacked;
    if (!option.key || try_option(adviser, option) || !palette_saves(adviser))
        return;
    Change changes[] = {{adviser->layer, option.key, option.value}, to_palette(adviser)};
    offer(adviser, changes, COUNT_OF(changes));
}

static bool may_fit(const Adviser *adviser, Size size, int bits) {
    Size now = adviser->place.size;
    MemoryShape shape = adviser->shape;
    shape.words = max_int(
        1, (int)((double)shape.words * size.width * size.height / now.width / now.height + 0.5));
    shape.bits = bits;
    return banking_estimate(adviser->arena, adviser->plan->design->board, &shape) <= adviser->room;
}

/* Gives the bits of the depth that it offered, or 0. */
static int try_depths(Adviser *adviser) {
    static const ColorDepth depths[] = {
        {DEPTH_RGB, {5, 6, 5}}, {DEPTH_RGB, {4, 4, 4}}, {DEPTH_PALETTE, {8}},
        {DEPTH_RGB, {3, 3, 2}}, {DEPTH_PALETTE, {4}},   {DEPTH_RGB, {1, 1, 1}},
        {DEPTH_GRAY, {4}},      {DEPTH_PALETTE, {2}},   {DEPTH_GRAY, {2}},
        {DEPTH_PALETTE, {1}},   {DEPTH_GRAY, {1}}};
    const Layer *layer = adviser->layer;
    for (const ColorDepth *depth = depths; depth < depths + COUNT_OF(depths); depth++) {
        Change change = {layer, adviser->savings.depth_key, depth_name(adviser->arena, *depth)};
        if (adviser->savings.depths[depth->kind] && depth_bits(*depth) < adviser->shape.bits &&
            may_fit(adviser, adviser->place.size, depth_bits(*depth)) && offer(adviser, &change, 1))
            return depth_bits(*depth);
    }
    return 0;
}

static Change resized(Arena *arena, const Layer *layer, Size size) {
    return (Change){layer, "size", text_format(arena, "[%d, %d]", size.width, size.height)};
}

static Size divided(Size size, int factor) {
    return (Size){max_int(size.width / factor, 1), max_int(size.height / factor, 1)};
}

/* Fewer and larger pixels, so that the layer covers as much of the screen as before. */
static bool try_scale(Adviser *adviser, int factor, bool with_palette) {
    const Layer *layer = adviser->layer;
    Size size = divided(adviser->place.size, factor);
    Change changes[] = {
        resized(adviser->arena, layer, size),
        {layer, "scale", text_format(adviser->arena, "%d", adviser->place.scale * factor)},
        to_palette(adviser)};
    return may_fit(adviser, size, with_palette ? PALETTE_BITS : adviser->shape.bits) &&
           offer(adviser, changes, COUNT_OF(changes) - !with_palette);
}

/* Gives the least factor below `limit` that fits, or `limit`. It prefers one that leaves no margin
 * uncovered. */
static int try_scales(Adviser *adviser, int limit, bool with_palette) {
    Size size = adviser->place.size;
    for (int exactly = 1; exactly >= 0; exactly--)
        for (int factor = 2; factor < limit; factor++)
            if (exactly == !(size.width % factor || size.height % factor) &&
                try_scale(adviser, factor, with_palette))
                return factor;
    return limit;
}

static void try_sizes(Adviser *adviser) {
    Size now = adviser->place.size;
    int longest = max_int(now.width, now.height), step = longest > 64 ? 4 : 1;
    for (int side = (longest - 1) / step * step, tried = 0; side > 0 && tried < MOST_SIZES;
         side -= step) {
        Size size = {max_int(now.width * side / longest, 1),
                     max_int(now.height * side / longest, 1)};
        if (!may_fit(adviser, size, adviser->shape.bits))
            continue;
        Change change = resized(adviser->arena, adviser->layer, size);
        if (offer(adviser, &change, 1))
            return;
        side -= side / 8 / step * step;
        tried++;
    }
}

static const char *try_sram(Adviser *adviser) {
    const Design *design = adviser->plan->design;
    const Port *bus = design_port_on(design, ON_SRAM_DATA);
    const BoardSram *sram = design_board_sram(design, bus ? bus->tristate->name : "");
    Savings savings = adviser->savings;
    if (!sram)
        return "";
    try_option(adviser, savings.to_sram);
    bool has_room = (int64_t)adviser->shape.words * adviser->shape.bits <=
                    (int64_t)sram->data.count << sram->address.count;
    return savings.sram_advice && has_room
               ? text_format(adviser->arena, ". Or %s", savings.sram_advice)
               : "";
}

static bool shrinks_with_size(const Plan *plan, const Layer *layer) {
    FOR_EACH (memory, plan->memories)
        if ((*memory)->shape.layer == layer && (*memory)->shape.kind == MEMORY_BLOCK)
            return layer->kind->savings || node_entry(layer->node, "size");
    return false;
}

/* For a design in which no one layer is to blame. */
static const char *advise_all_layers(Adviser *adviser) {
    Arena *arena = adviser->arena;
    adviser->trials = 0;
    for (int factor = 2; factor <= MAX_SCALE; factor += factor < 4 ? 1 : factor) {
        Changes changes = {0};
        TextList parts = {0};
        FOR_EACH (layer, adviser->plan->design->layers) {
            if ((*layer)->copy_of || !shrinks_with_size(adviser->plan, *layer))
                continue;
            Change change = resized(arena, *layer, divided(sized_place(*layer).size, factor));
            LIST_PUSH(arena, changes, change);
            LIST_PUSH(arena, parts,
                      text_format(arena, "%s for '%s'", change.value, (*layer)->name));
        }
        if (changes.count && fits_with(adviser, changes.items, changes.count))
            return text_format(arena, "It fits with each 'size' divided by %d: %.300s", factor,
                               text_join(arena, parts, ", "));
    }
    return "Use fewer layers or window filters, or a smaller 'size' or 'color_depth'";
}

/* NULL if no change to this one layer is enough. */
static const char *advise_one_layer(Adviser *adviser) {
    const Layer *layer = adviser->layer;
    adviser->place = sized_place(layer);
    if (layer->kind->savings)
        adviser->savings = layer->kind->savings(layer);
    try_repacking(adviser);
    int bits = try_depths(adviser);
    try_option(adviser, adviser->savings.narrower);
    int factor = try_scales(adviser, MAX_SCALE / adviser->place.scale + 1, false);
    if (palette_saves(adviser) && bits < PALETTE_BITS)
        try_scales(adviser, factor, true);
    try_sizes(adviser);
    const char *other_way = try_sram(adviser);
    if (!adviser->ways.count)
        return NULL;
    return text_format(adviser->arena, "It fits if layer '%s' has %s%s", layer->name,
                       text_join(adviser->arena, adviser->ways, ", or "), other_way);
}

/* How many memories of this one's layer are like it, and so shrink with it. */
static int count_alike(const Plan *plan, const MemoryShape *shape) {
    int count = 1;
    FOR_EACH (memory, plan->memories) {
        const MemoryShape *other = &(*memory)->shape;
        count += other != shape && listed_layer(other->layer) == listed_layer(shape->layer) &&
                 other->words == shape->words && other->bits == shape->bits;
    }
    return count;
}

const char *capacity_advice(const Plan *plan, const Memory *largest, int excess_parts) {
    int share = ceil_div(excess_parts, count_alike(plan, &largest->shape));
    Adviser adviser = {.plan = plan,
                       .arena = plan->arena,
                       .layer = listed_layer(largest->shape.layer),
                       .pictures = pictures_open(plan->arena),
                       .shape = largest->shape,
                       .room = banking_count(plan->design->board, largest).likely - share};
    const char *advice = adviser.layer && adviser.room > 0 ? advise_one_layer(&adviser) : NULL;
    if (!advice)
        advice = advise_all_layers(&adviser);
    pictures_close(adviser.pictures);
    return advice;
}
