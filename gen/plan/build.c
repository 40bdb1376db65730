/* Builds the whole design, in the order in which pixels flow. */
#include "base/numbers.h"
#include "plan/pipeline.h"

/* One line for `frame`, one for sampling, and one for the latency within a line. */
enum { RESERVED_BLANK_LINES = 3 };

static void check_pipeline_fits(Diag *diag, const Design *design, Pipeline pipeline,
                                Placement place, int lead) {
    const Timing *timing = &design->timing;
    int blanking = axis_total(timing->v) - timing->v.active;
    FOR_EACH (item, pipeline) {
        const Filter *filter = *item;
        int needed = (place.size.width + filter->radius) * place.scale + 1;
        lead += filter->radius * place.scale;
        if (filter->radius && lead > blanking - RESERVED_BLANK_LINES) {
            diag_error(diag, filter->at,
                       "the window filters up to here must start %d line%s early, which takes a "
                       "vertical blanking of %d lines, but the mode has %d; use a mode with more "
                       "blanking, fewer window filters or a smaller scale",
                       lead, lead > 1 ? "s" : "", lead + RESERVED_BLANK_LINES, blanking);
            return;
        }
        if (filter->radius && needed > axis_total(timing->h)) {
            diag_error(diag, filter->at,
                       "this window filter takes %d pixel times a line, but with its blanking a "
                       "line has %d; use a mode with more blanking, or a narrower layer",
                       needed, axis_total(timing->h));
            return;
        }
    }
}

static Placement whole_screen(const Design *design) {
    return (Placement){.size = design->screen, .scale = 1};
}

static bool windows_fit(Diag *diag, const Design *design) {
    check_pipeline_fits(diag, design, design->pipeline, whole_screen(design), 0);
    FOR_EACH (layer, design->layers)
        if (!diag->errors)
            check_pipeline_fits(diag, design, (*layer)->pipeline, (*layer)->place,
                                pipeline_radius(design->pipeline));
    return !diag->errors;
}

static Chain *start_chain(Plan *plan, Placement place, Pipeline own, Location at) {
    plan->chain = NEW(plan->arena, Chain);
    *plan->chain = (Chain){.place = place,
                           .at = at,
                           .lines = place.scale * pipeline_radius(own) +
                                    pipeline_radius(plan->design->pipeline)};
    LIST_PUSH(plan->arena, plan->chains, plan->chain);
    return plan->chain;
}

static const char *position_text(Arena *arena, Amount position) {
    if (!position.signal)
        return text_format(arena, "%d", position.number);
    return position.number ? text_format(arena, "%s%+d", position.signal->text, position.number)
                           : position.signal->text;
}

/* Its label, if that is free. A filter's memories are named after its module, and report.json lists
 * them by the layer's name. */
static const char *module_name(const Design *design, const Layer *layer) {
    bool is_free = layer->label && !node_entry(layer->node, "name") && !layer->pipeline.count;
    FOR_EACH (other, design->layers)
        is_free = is_free && (*other == layer ||
                              (!text_equal_nocase((*other)->name, layer->label) &&
                               !((*other)->label && text_equal((*other)->label, layer->label))));
    return is_free ? layer->label : layer->name;
}

static const char *layer_summary(Arena *arena, const Layer *layer, const char *name) {
    Placement place = layer->place;
    Buffer text = {.arena = arena};
    buffer_format(&text, "Layer \"%s\": %s", name, layer->kind->info.name);
    if (layer->detail)
        buffer_format(&text, " (%s)", text_for_comment(arena, layer->detail, 48));
    buffer_format(&text, ", %dx%d", place.size.width, place.size.height);
    if (place.scale > 1)
        buffer_format(&text, " times %d", place.scale);
    buffer_format(&text, " at (%s, %s)%s.", position_text(arena, place.x),
                  position_text(arena, place.y), condition_text(arena, layer->condition));
    return buffer_text(&text);
}

static bool covers_screen(Placement place, Size screen) {
    return !place.x.signal && !place.y.signal && place.x.number <= 0 && place.y.number <= 0 &&
           place.x.number + place.size.width * place.scale >= screen.width &&
           place.y.number + place.size.height * place.scale >= screen.height;
}

/* The layer's pixels, transparent outside its box and while it is switched off. */
static Stream build_layer(Plan *plan, const Layer *layer, Need need) {
    Circuit *circuit = plan->circuit;
    bool bounded = !covers_screen(layer->place, plan->design->screen),
         windowed = pipeline_radius(layer->pipeline) > 0;
    const char *name = module_name(plan->design, layer);
    Module *module = circuit_module(circuit, name, layer_summary(plan->arena, layer, name));
    Scan scan = scan_open(plan, 0, 0);
    Need own_need = layer_need(plan->design, layer);
    Stream stream = stream_narrow(layer->kind->build(plan, layer, &scan, own_need), own_need);
    circuit_enter(circuit, module);
    circuit_section(circuit, "The layer's pixel.");
    Expr *shown = plan_condition(plan, layer->condition);
    if (!windowed)
        stream.opaque = ex_and(
            stream.opaque,
            bounded ? plan_delay(plan, "in_box", ex_and(scan.inside, shown), stream.delay) : shown);
    stream = stream_export(plan, stream);
    module_note_latency(plan, module, stream.delay);
    stream = pipeline_build(plan, layer->pipeline, layer->name, stream, need);
    /* Line buffers would have to carry the box along; timing it anew is smaller. */
    if (windowed && bounded)
        shown = ex_and(shown, scan_open(plan, stream.delay, 0).inside);
    if (windowed && !ex_is(shown, 1))
        stream.opaque = circuit_wire("shown", ex_and(stream.opaque, shown));
    return stream;
}

/* Lays the layers over the background, one multiplexer to a tick. */
static Stream mix_layers(Plan *plan, Chain *screen, Need need) {
    const Design *design = plan->design;
    Stream *layers = NEW_ARRAY(plan->arena, Stream, design->layers.count);
    Chain **chains = NEW_ARRAY(plan->arena, Chain *, design->layers.count);
    const char **names = NEW_ARRAY(plan->arena, const char *, design->layers.count);
    FOR_EACH (layer, design->layers) {
        int first_module = plan->circuit->modules.count;
        chains[(*layer)->index] =
            start_chain(plan, (*layer)->place, (*layer)->pipeline, (*layer)->node->at);
        layers[(*layer)->index] = build_layer(plan, *layer, need);
        names[(*layer)->index] = plan->circuit->modules.items[first_module]->name;
    }
    plan->chain = screen;
    plan->coverage = NEW_ARRAY(plan->arena, Coverage, design->layers.count);
    circuit_enter(plan->circuit, plan->circuit->top);
    Stream mixed = stream_paint(plan, "background", design->background);
    circuit_module(plan->circuit, "mixer", "The layers, laid over the background.");
    for (int i = 0; i < design->layers.count; i++) {
        Stream layer = layers[i];
        Expr *covers = layer.opaque;
        if (i)
            mixed = stream_settle(plan, plan_name(plan, "with_%s", names[i - 1]), mixed);
        chains[i]->length = layer.delay;
        chains[i]->next = screen;
        chains[i]->joins_at = layer.delay = mixed.delay;
        plan->coverage[i] =
            (Coverage){covers, mixed.delay, !covers_screen(chains[i]->place, design->screen)};
        layer.opaque = mixed.opaque;
        mixed = stream_select(covers, layer, mixed, need);
    }
    return stream_export(plan, stream_narrow(mixed, need));
}

static void build_picture(Plan *plan) {
    const Design *design = plan->design;
    Need need = design->output_kind->need(design);
    Chain *screen =
        start_chain(plan, whole_screen(design), (Pipeline){0}, option_at(design->root, "timing"));
    Stream stream = mix_layers(plan, screen, pipeline_need(design->pipeline, need));
    FOR_EACH (part, design->parts) {
        circuit_enter(plan->circuit, plan->circuit->top);
        if ((*part)->kind->watch_layers)
            (*part)->kind->watch_layers(plan, *part);
    }
    stream = pipeline_build(plan, design->pipeline, NULL, stream, need);
    circuit_enter(plan->circuit, plan->circuit->top);
    if (design->output_kind->last_stage)
        stream = design->output_kind->last_stage(plan, stream);
    screen->length = stream.delay;
    design->output_kind->finish(plan, &design->output, stream);
}

/* A chain must not start on a frame before that frame's signals are sampled. */
static void check_leads(Plan *plan) {
    const Timing *timing = &plan->design->timing;
    int line = axis_total(timing->h), blanking = axis_total(timing->v) - timing->v.active;
    int available = (blanking - 1) * line + axis_start(timing->h) - 2;
    FOR_EACH (item, plan->chains) {
        const Chain *chain = *item;
        int lead = chain_lead(chain), needed = lead + chain->warm_up;
        plan->lead = max_int(plan->lead, lead);
        /* After a reset, the frame before must be time enough to start on the next. */
        int limit = chain->reads_signals ? available : (axis_total(timing->v) - 1) * line;
        if (needed > limit && !plan->diag->errors)
            diag_error(plan->diag, chain->at,
                       "this must start %s before the picture, but the mode's blanking leaves %s; "
                       "add %d to the vertical blanking of %d",
                       plan_ticks_text(plan, needed), plan_ticks_text(plan, max_int(limit, 0)),
                       ceil_div(needed - limit, line), blanking);
    }
}

/* All but the timing of the scans, which needs every lead. */
static Plan *build_stages(Arena *arena, Diag *diag, const Design *design) {
    Plan *plan = NEW(arena, Plan);
    *plan = (Plan){.arena = arena,
                   .diag = diag,
                   .design = design,
                   .circuit = circuit_new(arena, design->name),
                   .signal_nets = NEW_ARRAY(arena, Expr *, design->signals.count),
                   .sampled_nets = NEW_ARRAY(arena, Expr *, design->signals.count)};
    Circuit *circuit = plan->circuit;
    FOR_EACH (module, design->user_modules)
        LIST_PUSH(arena, circuit->unit_names, *module);
    plan_add_ports(plan);
    design->output.kind->build(plan, &design->output);
    FOR_EACH (part, design->parts) {
        circuit_enter(circuit, circuit->top);
        if ((*part)->kind->build)
            (*part)->kind->build(plan, *part);
    }
    circuit_enter(circuit, circuit->top);
    plan_derive_signals(plan);
    LIST_PUSH(arena, circuit->top->sections, plan->sampling);
    build_picture(plan);
    return plan;
}

RasterDemands plan_measure_demands(const Design *design) {
    Arena *arena = arena_new();
    Diag silent = {0};
    const Plan *plan = build_stages(arena, &silent, design);
    RasterDemands demands = design->demands;
    FOR_EACH (chain, plan->chains) {
        int lines = (*chain)->lines * axis_total(design->timing.h);
        demands.latency = max_int(demands.latency, chain_lead(*chain) - lines);
        demands.warm_up = max_int(demands.warm_up, (*chain)->warm_up);
    }
    arena_free(arena);
    return demands;
}

Plan *plan_build(Arena *arena, Diag *diag, const Design *design) {
    if (!windows_fit(diag, design))
        return NULL;
    Plan *plan = build_stages(arena, diag, design);
    check_leads(plan);
    if (diag->errors)
        return NULL;
    scans_finish(plan);
    const char *crossing = circuit_link(plan->circuit);
    if (crossing)
        diag_error(diag, NOWHERE, "vgagen has built a wrong circuit: %s", crossing);
    return diag->errors ? NULL : plan;
}
