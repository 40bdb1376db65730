/* The top level of a spec, and the order in which a design is read and prepared. */
#include "base/files.h"
#include "base/identifier.h"
#include "design/board_choice.h"
#include "design/user/sources.h"
#include "kinds/kind.h"

static const Option output_options[] = {{.name = "kind", .type = &option_text, .main = true}, {0}};

static bool read_output(Reader *reader, const Option *option, const Node *node, void *slot) {
    (void)option;
    Design *design = reader->owner;
    const Entry *entry = node_entry(node, "kind") ? node_entry(node, "kind") : node_entry(node, "");
    const Node *name = entry ? entry->value : node;
    if (name->kind == NODE_MAP)
        return diag_error(reader->diag, node->at, "'output' needs a 'kind', as in 'kind: matrix'");
    const OutputKind *kind = kind_find(reader, design->kinds->outputs, "output", name);
    if (!kind)
        return false;
    Part *part = slot;
    *part = (Part){&kind->part, node,
                   0,           kind->part.info.name,
                   node->at,    arena_alloc(reader->arena, 1, kind->part.info.settings_size)};
    design->output_kind = kind;
    const char *kind_name;
    OptionSet sets[] = {{output_options, &kind_name}, {kind->part.info.options, part->settings}};
    return options_read_sets(reader, node, text_format(reader->arena, "a %s output", part->name),
                             sets, COUNT_OF(sets));
}

const OptionType option_output = {"a kind of output, or a map",
                                  "{\"$ref\": \"#/definitions/output\"}", read_output, false};

const Option design_options[] = {
    {OPTION(
        Design, name, option_name,
        "The top module's name, and the start of every other's. Default: the spec file's stem.")},
    {OPTION(Design, timing, option_timing, "The video mode. A VGA or DVI output needs it.")},
    {OPTION_AS(
         "clock", Design, clock_hz, option_frequency,
         "The frequency of `clk`. Default: the board's oscillator or PLL, else the pixel clock."),
     .least = 1e3, .most = 1e10},
    {OPTION_AS("color_depth", Design, depth, option_depth,
               "The colour pins, from rgb111 to rgb888; a stream output takes grayN too. Default: "
               "the board's, else rgb888 for DVI and rgb444 for the rest.")},
    {OPTION(Design, output, option_output,
            "What shows the picture. On a board with DVI and no VGA, the default is `dvi`."),
     .fallback = "vga"},
    {OPTION(Design, background, option_paint, "What lies under the layers."), .fallback = "black"},
    {OPTION(Design, layers, option_layers, "The picture's layers, the last on top.")},
    {OPTION(Design, pipeline, option_pipeline, "Filters on the whole screen, after the layers.")},
    {0},
};

/* The table's rows from `background` on need the depth and the screen's size. */
enum { EARLY_OPTIONS = 5 };

static Node *pick_entries(Design *design, bool early) {
    Node *map = arena_copy(design->arena, design->root, sizeof *map);
    memset(&map->entries, 0, sizeof map->entries);
    FOR_EACH (entry, design->root->entries) {
        bool is_late = false;
        for (const Option *option = design_options + EARLY_OPTIONS; option->name; option++)
            is_late |= key_means(entry->key->text, option->name);
        if (is_late != early)
            LIST_PUSH(design->arena, map->entries, *entry);
    }
    return map;
}

/* Reads the keys that stand alone, and checks the spelling of all. */
static void read_early_options(Design *design) {
    LIST(Option) parts = {0};
    for (const PartKind *const *kind = design->kinds->parts; *kind; kind++)
        LIST_PUSH(design->arena, parts, (Option){.name = (*kind)->info.name, .type = &option_node});
    LIST_PUSH(design->arena, parts, (Option){0});
    const Node *ignored;
    OptionSet sets[] = {
        {design_options, design}, {board_choice_options, design}, {parts.items, &ignored}};
    options_read_sets(&design->reader, pick_entries(design, true), "a spec", sets, COUNT_OF(sets));
}

static void read_part(Design *design, const PartKind *kind, const Entry *entry) {
    Part *part = NEW(design->arena, Part);
    *part = (Part){kind,
                   entry->value,
                   design->parts.count,
                   kind->info.name,
                   entry->key->at,
                   arena_alloc(design->arena, 1, kind->info.settings_size)};
    Option as_name = {.name = kind->info.name, .type = &option_name};
    if (kind->takes_reserved_names && identifier_is_reserved(entry->key->text))
        part->name = entry->key->text;
    else if (kind->named)
        option_name.read(&design->reader, &as_name, entry->key, &part->name);
    LIST_PUSH(design->arena, design->parts, part);
    if (options_read(&design->reader, entry->value,
                     text_format(design->arena, "'%.80s'", part->name), kind->info.options,
                     part->settings) &&
        kind->declare)
        kind->declare(design, part);
}

static void read_parts(Design *design, const PartKind *kind) {
    const Entry *entry = node_entry(design->root, kind->info.name);
    if (!entry)
        return;
    const Node *node = entry->value;
    if (!kind->named)
        read_part(design, kind, entry);
    else if (node->kind != NODE_MAP && !node->null)
        diag_error(design->diag, node->at,
                   "'%s' takes a map from names to their options, as in 'NAME: {%s: ...}'",
                   kind->info.name, kind->info.options->name);
    else if (node->entries.count > MAX_NAMED_PARTS)
        diag_error(design->diag, node->at, "'%s' has %d entries; the limit is %d", kind->info.name,
                   node->entries.count, MAX_NAMED_PARTS);
    else
        FOR_EACH (named, node->entries)
            read_part(design, kind, named);
}

/* A parallel LCD takes the place of the board's socket. */
static void choose_output(Design *design) {
    const Entry *given = node_entry(design->root, "output");
    BoardVideo video = design->board ? board_video(design->board, false) : VIDEO_NONE;
    if ((given && !given->value->null) || video == VIDEO_NONE || video == VIDEO_VGA ||
        design_pins(design, PIXEL_CLOCK_PAD))
        return;
    read_output(&design->reader, NULL, node_scalar(design->arena, "dvi", design->root->at),
                &design->output);
}

static void choose_depth(Design *design) {
    bool gray_is_right = design->depth.kind == DEPTH_GRAY && design->output_kind->takes_gray;
    if (depth_bits(design->depth) && design->depth.kind != DEPTH_RGB && !gray_is_right)
        diag_error(design->diag, option_at(design->root, "color_depth"),
                   "the top-level color_depth is the pins, so it must be RGB, as in rgb444; give "
                   "grey or palette depths to a layer");
    if (!depth_bits(design->depth) && design->board)
        design->depth = board_depth(design->board, design_board_video(design));
    int bits = design->output_kind->wants_dvi ? 8 : 4;
    if (!depth_bits(design->depth))
        design->depth = (ColorDepth){DEPTH_RGB, {bits, bits, bits}};
}

static void declare_output(Design *design) {
    design_add_port(design, PORT_CLOCK,
                    (Port){"clk", INPUT, 1, design->root->at, .connector = ON_OSCILLATOR});
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"rst", INPUT, 1, design->root->at, .connector = ON_RESET_BUTTON});
    Signal *frame = signal_offer(design, "frame", 1, design->root->at);
    frame->is_pulse = true;
    design->frame = frame;
    design->rst = signal_offer(design, "rst", 1, design->root->at);
    design->output.kind->declare(design, &design->output);
}

static void read_contents(Design *design) {
    for (const PartKind *const *kind = design->kinds->parts; *kind; kind++)
        read_parts(design, *kind);
    options_read(&design->reader, pick_entries(design, false), "a spec",
                 design_options + EARLY_OPTIONS, design);
}

/* Verilator refuses a module with a port of its own name. */
static void choose_name(Design *design) {
    if (design->name && design_find_port(design, design->name))
        diag_error(design->diag, option_at(design->root, "name"),
                   "the design cannot share the name '%s' with one of its ports; try '%s_top'",
                   design->name, design->name);
    if (design->name)
        return;
    design->name =
        identifier_from(design->arena, path_stem(design->arena, design->spec_name), "design");
    while (design_find_port(design, design->name))
        design->name = text_format(design->arena, "%s_top", design->name);
}

/* The spec of `vgagen core` stands in no file, and is named after the one that is written. */
const char *design_rename_advice(const Design *design, const char *proposal) {
    return design->root->at.source
               ? text_format(design->arena, "try 'name: %s'", proposal)
               : text_format(design->arena, "let -o name a file such as '%s'", proposal);
}

static void check_name(Design *design) {
    design_check_module_name(
        design, design->name,
        node_entry(design->root, "name") ? option_at(design->root, "name") : design->root->at,
        design_rename_advice(design, text_format(design->arena, "my_%s", design->name)));
}

static void prepare_parts(Design *design) {
    if (design->output.kind->prepare)
        design->output.kind->prepare(design, &design->output);
    FOR_EACH (part, design->parts)
        if ((*part)->kind->prepare)
            (*part)->kind->prepare(design, *part);
}

static void connect_all(Design *design) {
    if (design->output.kind->connect)
        design->output.kind->connect(design, &design->output);
    FOR_EACH (part, design->parts)
        if ((*part)->kind->connect)
            (*part)->kind->connect(design, *part);
    FOR_EACH (layer, design->layers)
        if ((*layer)->kind->connect)
            (*layer)->kind->connect(design, *layer);
    FOR_EACH (filter, design->filters)
        if ((*filter)->kind->connect)
            (*filter)->kind->connect(design, *filter);
}

/* Latencies are known only from the hardware, which takes a raster. So it is built once in silence,
 * on a raster that allows for none. Any fault shows again when the design is really connected. */
static void measure_latency(Design *design) {
    if (!design->output_kind->makes_its_raster)
        return;
    Diag silent = {0}, *diag = design->diag;
    design->diag = &silent;
    connect_all(design);
    design->diag = diag;
    if (!silent.errors)
        design->demands = plan_measure_demands(design);
}

static Design *read_design(Arena *arena, Diag *diag, const Kinds *kinds, const Node *root,
                           const char *spec_path, Pictures *pictures) {
    static void (*const steps[])(Design *) = {
        read_early_options,    design_read_pins, choose_output,
        choose_depth,          declare_output,   read_contents,
        signals_resolve,       prepare_parts,    layers_prepare,
        user_sources_complete, choose_name,      check_name,
        measure_latency,       connect_all};
    if (root->kind != NODE_MAP) {
        diag_error(diag, root->at, "a spec is a map of keys, as in 'timing: 640x480@60'");
        return NULL;
    }
    Design *design = NEW(arena, Design);
    *design = (Design){.arena = arena,
                       .diag = diag,
                       .kinds = kinds,
                       .root = root,
                       .spec_name = path_name(spec_path),
                       .reader = {arena, diag, path_folder(arena, spec_path), design, {0}},
                       .shared_pictures = pictures};
    for (int i = 0; i < COUNT_OF(steps) && !diag->errors; i++)
        steps[i](design);
    return diag->errors ? NULL : design;
}

const Design *design_read(Arena *arena, Diag *diag, const Kinds *kinds, const Node *root,
                          const char *spec_path) {
    return read_design(arena, diag, kinds, root, spec_path, NULL);
}

const Design *design_read_variant(Arena *arena, Diag *diag, const Design *original,
                                  const Node *root, Pictures *pictures) {
    return read_design(arena, diag, original->kinds, root,
                       path_join(arena, original->reader.folder, original->spec_name), pictures);
}
