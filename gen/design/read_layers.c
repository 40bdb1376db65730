/* Layers and pipelines: the keys that all kinds share, and the checks on where a layer stands. */
#include "base/identifier.h"
#include "base/numbers.h"
#include "plan/scroll.h"

const Option condition_options[] = {
    {OPTION(Condition, when, option_condition, "Takes effect only while this signal is 1.")},
    {OPTION(Condition, unless, option_condition, "Takes effect only while this signal is 0.")},
    {0},
};

static const Option coordinate_options[] = {
    {OPTION(Amount, signal, option_signal, ""), .required = true, .main = true},
    {OPTION_AS("offset", Amount, number, option_int, ""), .least = -MAX_OFFSET, .most = MAX_OFFSET},
    {0},
};

static bool read_coordinate(Reader *reader, const Option *option, const Node *node,
                            Amount *amount) {
    Option number = {
        .name = option->name, .type = &option_int, .least = -MAX_OFFSET, .most = MAX_OFFSET};
    if (node->kind != NODE_MAP && !signal_is_meant(node))
        return option_read_value(reader, &number, node, &amount->number);
    if (!options_read(reader, node, "a position", coordinate_options, amount))
        return false;
    if (signal_is_expression(amount->signal))
        amount->signal->signal->derivation->is_position = true;
    return true;
}

static bool read_coordinates(Reader *reader, const Option *option, const Node *node, Amount *x,
                             Amount *y) {
    if (node->items.count != 2)
        return option_mismatch(reader, option, node);
    return read_coordinate(reader, option, node->items.items[0], x) &&
           read_coordinate(reader, option, node->items.items[1], y);
}

static bool read_position(Reader *reader, const Option *option, const Node *node, void *slot) {
    Placement *place = slot;
    place->centered =
        text_equal_nocase(node->text, "center") || text_equal_nocase(node->text, "centre");
    if (place->centered)
        return true;
    return read_coordinates(reader, option, node, &place->x, &place->y);
}

static bool read_scroll(Reader *reader, const Option *option, const Node *node, void *slot) {
    Scroll *scroll = slot;
    return read_coordinates(reader, option, node, &scroll->x, &scroll->y);
}

const OptionType option_scroll = {
    "[x, y]",
    "{\"type\": \"array\", \"items\": {\"type\": [\"integer\", \"string\", \"object\"]}, "
    "\"minItems\": 2, \"maxItems\": 2}",
    read_scroll, false};

const OptionType option_position = {
    "[x, y] or center",
    "{\"type\": [\"array\", \"string\"], \"items\": {\"type\": [\"integer\", \"string\", "
    "\"object\"]}, \"minItems\": 2, \"maxItems\": 2, \"examples\": [\"center\"]}",
    read_position, false};

static bool read_side(Reader *reader, const Option *option, const Node *node, int *number,
                      SignalUse **signal) {
    Option side = *option;
    side.type = signal_is_meant(node) ? &option_signal : &option_int;
    return option_read_value(reader, &side, node,
                             side.type == &option_signal ? (void *)signal : number);
}

static bool read_layer_size(Reader *reader, const Option *option, const Node *node, void *slot) {
    Placement *place = slot;
    Node *const *sides = node->items.items;
    if (node->items.count != 2 || (!signal_is_meant(sides[0]) && !signal_is_meant(sides[1])))
        return option_size.read(reader, option, node, &place->size);
    return read_side(reader, option, sides[0], &place->size.width, &place->width) &&
           read_side(reader, option, sides[1], &place->size.height, &place->height);
}

static const OptionType option_layer_size = {
    "[width, height]",
    "{\"type\": [\"array\", \"string\"], \"items\": {\"type\": [\"integer\", \"string\"]}, "
    "\"minItems\": 2, \"maxItems\": 2}",
    read_layer_size, false};

const Option layer_options[] = {
    {OPTION_AS("at", Layer, place, option_position,
               "Its top left corner, which may be off screen. x and y may each be a signal, or "
               "`{signal: S, offset: N}`. Default: [0, 0]."),
     .sought_as = "position pos"},
    {OPTION_AS("size", Layer, place, option_layer_size,
               "Its size before scaling. Default: its own, else the screen's divided by `scale`. "
               "A rect's width and height may be signals."),
     .least = 1, .most = MAX_LAYER_SIDE},
    {OPTION_AS("scale", Layer, place.scale, option_int,
               "Shows each pixel this many times across and down."),
     .fallback = "1", .least = 1, .most = MAX_SCALE},
    {OPTION(Layer, pipeline, option_pipeline, "Filters on its own pixels, before scaling.")},
    {OPTION(Layer, name, option_text, "Names its module, its memory and its signals.")},
    {0},
};

static const Option type_option[] = {{.name = "type", .type = &option_text, .main = true}, {0}};

static bool is_list(Reader *reader, const Option *option, const Node *node, int limit) {
    if (node->kind != NODE_LIST && !node->null)
        return diag_error(reader->diag, node->at, "'%s' takes a list; start each item with '- '",
                          option->name);
    if (node->items.count > limit)
        return diag_error(reader->diag, node->at, "'%s' has %d items; the limit is %d",
                          option->name, node->items.count, limit);
    return true;
}

static bool read_filter(Reader *reader, const Node *node, Pipeline *pipeline) {
    Design *design = reader->owner;
    if (node->kind == NODE_MAP && node->entries.count > 1)
        return diag_error(reader->diag, node->entries.items[1].key->at,
                          "'%.80s' stands beside the filter '%.80s'; indent a filter's options "
                          "further than its name, and start each filter with '- '",
                          node->entries.items[1].key->text, node->entries.items[0].key->text);
    if (node->kind != NODE_SCALAR && !node->entries.count)
        return diag_error(reader->diag, node->at,
                          "a filter is written '- NAME', '- NAME: VALUE' or '- NAME: {options}'");
    const Node *name = node->entries.count ? node->entries.items->key : node;
    const FilterKind *kind = kind_find(reader, design->kinds->filters, "filter", name);
    if (!kind)
        return false;
    Filter *filter = NEW(reader->arena, Filter);
    *filter = (Filter){.kind = kind,
                       .index = design->filters.count,
                       .at = name->at,
                       .radius = kind->radius,
                       .settings = arena_alloc(reader->arena, 1, kind->info.settings_size)};
    Node *nothing = node_scalar(reader->arena, "", name->at);
    nothing->null = true;
    filter->node = node->entries.count ? node->entries.items->value : nothing;
    LIST_PUSH(reader->arena, *pipeline, filter);
    LIST_PUSH(reader->arena, design->filters, filter);
    OptionSet sets[] = {{kind->info.options, filter->settings},
                        {condition_options, &filter->condition}};
    return options_read_sets(reader, filter->node,
                             text_format(reader->arena, "the %s filter", kind->info.name), sets,
                             COUNT_OF(sets));
}

static bool read_pipeline(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (!is_list(reader, option, node, MAX_FILTERS))
        return false;
    bool good = true;
    FOR_EACH (item, node->items)
        good &= read_filter(reader, *item, slot);
    return good;
}

const OptionType option_pipeline = {"a list of filters", "{\"$ref\": \"#/definitions/pipeline\"}",
                                    read_pipeline, true};

static bool layer_name_is_taken(const Design *design, const char *name) {
    FOR_EACH (layer, design->layers)
        if (text_equal_nocase((*layer)->name, name))
            return true;
    return false;
}

/* The name reaches the HDL only inside longer ones, so a reserved word will do. */
static bool name_layer(Design *design, Layer *layer) {
    Arena *arena = design->arena;
    if (!layer->name) {
        layer->name = layer->kind->info.name;
        for (int number = 2; layer_name_is_taken(design, layer->name); number++)
            layer->name = text_format(arena, "%s%d", layer->kind->info.name,
                                      number > 2 ? layer->index + number : layer->index + 1);
        return true;
    }
    Location at = option_at(layer->node, "name");
    const char *problem =
        identifier_is_reserved(layer->name) ? NULL : identifier_problem(layer->name);
    if (problem)
        return diag_error(design->diag, at, "the name '%.80s' %s; try '%s'", layer->name, problem,
                          identifier_from(arena, layer->name, "layer"));
    FOR_EACH (other, design->layers) {
        if (!text_equal_nocase((*other)->name, layer->name))
            continue;
        if (node_entry((*other)->node, "name"))
            return diag_error(design->diag, at, "the layer %s is named '%s' too; rename one",
                              location_words(arena, (*other)->node->at), (*other)->name);
        (*other)->name = text_format(arena, "%s_%d", (*other)->name, (*other)->index + 1);
    }
    return true;
}

static bool read_layer(Reader *reader, const Node *node) {
    Design *design = reader->owner;
    const Entry *type = node_entry(node, "type") ? node_entry(node, "type") : node_entry(node, "");
    if (!type && (node->kind != NODE_SCALAR || node->null))
        return diag_error(reader->diag, node->at, "a layer needs a 'type', as in 'type: image'");
    const LayerKind *kind =
        kind_find(reader, design->kinds->layers, "layer type", type ? type->value : node);
    if (!kind)
        return false;
    Layer *layer = NEW(reader->arena, Layer);
    *layer = (Layer){.kind = kind,
                     .node = node,
                     .index = design->layers.count,
                     .settings = arena_alloc(reader->arena, 1, kind->info.settings_size)};
    const char *type_name, *name = kind->info.name;
    OptionSet sets[] = {{type_option, &type_name},
                        {kind->info.options, layer->settings},
                        {layer_options, layer},
                        {condition_options, &layer->condition}};
    const char *what =
        text_format(reader->arena, "%s %s layer", strchr("aeiou", *name) ? "an" : "a", name);
    if (!options_read_sets(reader, node, what, sets, COUNT_OF(sets)) || !name_layer(design, layer))
        return false;
    const SignalUse *side = layer->place.width ? layer->place.width : layer->place.height;
    if (side && !kind->sized_by_signals)
        return diag_error(reader->diag, side->at,
                          "the 'size' of %s takes whole numbers, not '%.80s'; only a rect's can "
                          "follow signals",
                          what, side->text);
    LIST_PUSH(reader->arena, design->layers, layer);
    if (kind->declare)
        kind->declare(design, layer);
    return true;
}

Layer *layer_add(Design *design, const Node *node) {
    int index = design->layers.count;
    return read_layer(&design->reader, node) ? design->layers.items[index] : NULL;
}

static bool read_layers(Reader *reader, const Option *option, const Node *node, void *slot) {
    (void)slot;
    if (!is_list(reader, option, node, MAX_LAYERS))
        return false;
    bool good = true;
    FOR_EACH (item, node->items)
        good &= read_layer(reader, *item);
    return good;
}

const OptionType option_layers = {"a list of layers", "{\"$ref\": \"#/definitions/layers\"}",
                                  read_layers, true};
