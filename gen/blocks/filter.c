/* Filters between two streams: a whole design, whose modules are joined into one file. */
#include "blocks/block.h"
#include "emit/hdl.h"
#include "kinds/kinds.h"

static void put_text(Arena *arena, Node *map, const char *key, const char *text) {
    node_put(arena, map, key, node_scalar(arena, text, map->at));
}

static void put_option(const BlockRequest *request, Node *map, const char *key) {
    const Entry *entry = node_entry(request->options, key);
    if (entry)
        node_put(request->arena, map, key, entry->value);
}

/* The layer takes its size from the output. */
static Node *make_spec(const BlockRequest *request) {
    Arena *arena = request->arena;
    Node *spec = node_empty(arena, NODE_MAP, NOWHERE),
         *layer = node_empty(arena, NODE_MAP, NOWHERE);
    put_text(arena, spec, "clock", "100MHz"); /* nothing depends on it, but it spares a note */
    put_option(request, spec, "color_depth");
    if (!node_entry(spec, "color_depth"))
        put_text(arena, spec, "color_depth", "rgb888");
    put_option(request, spec, "inputs");
    put_option(request, spec, "pipeline");
    Node *output = node_put(arena, spec, "output", node_empty(arena, NODE_MAP, NOWHERE));
    put_text(arena, output, "kind", "stream");
    put_option(request, output, "size");
    put_option(request, output, "order");
    put_text(arena, layer, "type", "stream");
    put_text(arena, layer, "name", "in");
    put_option(request, layer, "order");
    Node *layers = node_put(arena, spec, "layers", node_empty(arena, NODE_LIST, NOWHERE));
    LIST_PUSH(arena, layers->items, layer);
    return spec;
}

static void add_stream(Value *values, const Design *design, const char *stream) {
    static const char *const signals[][2] = {{"tdata", "a pixel"},
                                             {"tvalid", "it is on offer"},
                                             {"tready", "it is taken"},
                                             {"tuser", "it is a frame's first"},
                                             {"tlast", "it is a line's last"}};
    for (int i = 0; i < COUNT_OF(signals); i++) {
        const Port *port =
            design_find_port(design, text_format(design->arena, "%s_%s", stream, signals[i][0]));
        block_add_port(values, port->name, port->direction == INPUT, port->width, signals[i][1]);
    }
}

static void describe(Value *values, const Design *design) {
    add_stream(values, design, "in");
    add_stream(values, design, "out");
    FOR_EACH (part, design->parts)
        if ((*part)->kind == &input_part)
            block_add_port(values, (*part)->name, true,
                           design_find_port(design, (*part)->name)->width,
                           "synchronous; read before each frame");
    TextList filters = {0};
    FOR_EACH (filter, design->pipeline)
        LIST_PUSH(design->arena, filters, (*filter)->kind->info.name);
    value_add_text(values, "filters", text_join(design->arena, filters, ", then "));
    value_add_text(values, "stream", design->output_kind->describe(design));
    value_add_flag(values, "in_color", design->depth.kind == DEPTH_RGB);
}

/* A spec's own message would speak of pins and layers. */
static bool has_stream_depth(const BlockRequest *request) {
    const Entry *depth = node_entry(request->options, "color_depth");
    return !depth || !text_starts_with_nocase(depth->value->text, "palette") ||
           diag_error(request->diag, depth->value->at,
                      "a stream has no palette; use RGB or grey, as in rgb565 or gray8");
}

static bool fits_one_file(const Design *design, Language language) {
    if (design->left_out[language])
        return diag_error(design->diag, NOWHERE, "there can be no %s: %s", language_title(language),
                          design->left_out[language]);
    FOR_EACH (file, design->user_files)
        if (file->language == language && file->is_data)
            return diag_error(design->diag, file->at,
                              "the module reads '%s', so it cannot stand in one file; put that "
                              "into its source, or write a spec with a stream output",
                              file->name);
    return true;
}

static void warn_of_unused_ports(const Design *design) {
    FOR_EACH (signal, design->signals)
        if ((*signal)->origin == FROM_PORT && !(*signal)->is_used)
            diag_warning(design->diag, (*signal)->at,
                         "no filter reads '%s'; name it in one, as in 'sobel: {when: %s}'",
                         (*signal)->name, (*signal)->name);
}

const char *block_filter(BlockRequest *request) {
    Arena *arena = request->arena;
    if (!has_stream_depth(request))
        return NULL;
    Value *values = block_values(request, 0);
    const Design *design = design_read(arena, request->diag, &all_kinds, make_spec(request),
                                       block_legal_stem(request, "filter"));
    if (!design || !fits_one_file(design, request->language))
        return NULL;
    const Plan *plan = plan_build(arena, request->diag, design);
    if (!plan)
        return NULL;
    warn_of_unused_ports(design);
    request->files_read = design->reader.files;
    describe(values, design);
    HdlStyle style = {.inline_memories = true, .for_one_file = true};
    return block_render(request, "filter", block_note_name(request, design->name),
                        hdl_emit(plan, style, request->language).sources, values);
}
