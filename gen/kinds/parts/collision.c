#include "kinds/parts/collision.h"

#include "kinds/kinds.h"
#include "plan/formula.h"

static bool read_names(Reader *reader, const Option *option, const Node *node, void *slot) {
    const Node **names = slot;
    if (node->items.count != 2)
        return option_mismatch(reader, option, node);
    for (int i = 0; i < 2; i++) {
        names[i] = node->items.items[i];
        if (!*names[i]->text)
            return option_mismatch(reader, option, names[i]);
    }
    return true;
}

static const OptionType option_two_layers = {
    "the names of two layers, as in [ball, wall]",
    "{\"type\": \"array\", \"items\": {\"type\": \"string\"}, \"minItems\": 2, \"maxItems\": 2}",
    read_names, false};

static const Option options[] = {
    {OPTION_AS("layers", Collision, names, option_two_layers, "The two layers that may touch."),
     .required = true, .main = true},
    {0},
};

static void declare(Design *design, Part *part) {
    Collision *collision = part->settings;
    signal_check_name(design, "a collision", part->name, "hit", part->at);
    collision->signal = signal_declare(design, part->name, 1, FROM_DESIGN, part->at);
}

static const Layer *find_layer(Design *design, const Node *name) {
    TextList names = {0};
    FOR_EACH (layer, design->layers) {
        if (text_equal_nocase((*layer)->name, name->text))
            return *layer;
        LIST_PUSH(design->arena, names, (*layer)->name);
    }
    diag_error(design->diag, name->at, "no layer has the 'name' '%.80s'%s", name->text,
               option_hint(design->arena, name->text, names));
    return NULL;
}

static void prepare(Design *design, Part *part) {
    Collision *collision = part->settings;
    for (int i = 0; i < 2; i++)
        collision->layers[i] = find_layer(design, collision->names[i]);
    if (collision->layers[0] && collision->layers[0] == collision->layers[1])
        diag_error(design->diag, collision->names[1]->at,
                   "a layer always touches itself; name two different layers");
}

/* One side's layer and its copies. They join the mixer from the lowest up. */
static Coverage coverage_of(Plan *plan, const Collision *collision, int side) {
    const char *name = plan_name(plan, "%s_opaque", collision->layers[side]->name);
    Coverage all = {ex_false(plan->circuit), 0, true};
    FOR_EACH (layer, plan->design->layers) {
        Coverage own = plan->coverage[(*layer)->index];
        if (collision_involves(collision, side, *layer))
            all = (Coverage){
                ex_or(plan_delay(plan, name, all.opaque, own.delay - all.delay), own.opaque),
                own.delay, all.is_bounded && own.is_bounded};
    }
    return all;
}

/* High in each tick in which both layers are opaque, on the screen. */
static Expr *overlap(Plan *plan, const Collision *collision) {
    circuit_section(plan->circuit, "Both layers at the same pixel: the lower one comes earlier.");
    Coverage sides[2];
    for (int i = 0; i < 2; i++)
        sides[i] = coverage_of(plan, collision, i);
    int delay = max_int(sides[0].delay, sides[1].delay);
    Expr *both = plan->ce;
    for (int i = 0; i < 2; i++)
        both =
            ex_and(both, plan_delay(plan, plan_name(plan, "%s_opaque", collision->layers[i]->name),
                                    sides[i].opaque, delay - sides[i].delay));
    return sides[0].is_bounded || sides[1].is_bounded
               ? both
               : ex_and(both, scan_open(plan, delay, 0).inside);
}

static void watch_layers(Plan *plan, const Part *part) {
    const Collision *collision = part->settings;
    Circuit *circuit = plan->circuit;
    circuit_module(circuit, plan_name(plan, "%s_collision", part->name),
                   plan_name(plan,
                             "Signal \"%s\": whether \"%s\" touched \"%s\" in the last frame.",
                             part->name, collision->layers[0]->name, collision->layers[1]->name));
    Expr *both = overlap(plan, collision);
    /* No pixel of a frame may come before its `sample`. */
    plan->chain->reads_signals = true;

    circuit_section(circuit, "A frame counts once its signals are sampled, which the first after a "
                             "reset may lack.");
    Expr *whole = circuit_register(circuit, "frame_is_whole", 1, NULL);
    register_reset(whole, 0);
    register_when(whole, plan->sample, ex_true(circuit));
    Expr *touching = circuit_register(circuit, "touching", 1, NULL);
    register_reset(touching, 0);
    register_when(touching, plan->sample, ex_false(circuit));
    register_when(touching, ex_and(whole, both), ex_true(circuit));

    circuit_section(circuit, "The result is new as the frame ends, and holds through the next.");
    Expr *held = circuit_stage("held", touching, plan->frame);
    register_reset(held, 0);
    Expr *touched = circuit_wire("touched", ex_mux(plan->frame, touching, held));

    circuit_enter(circuit, circuit->top);
    Expr *result = circuit_wire(plan_net_name(plan, collision->signal), touched);
    plan_provide(plan, collision->signal, result);
    CollisionNets *nets = PLAN_RECORD(plan, collision, CollisionNets);
    nets->result = circuit_watch(result);
    nets->frame = circuit_watch(plan->frame);
}

bool collision_happens(const Collision *collision, const Scene *scene) {
    Arena *scratch = arena_new();
    Image alone[2];
    for (int i = 0; i < 2; i++) {
        alone[i] = image_new(scratch, scene->design->screen.width, scene->design->screen.height);
        FOR_EACH (layer, scene->design->layers)
            if (collision_involves(collision, i, *layer))
                model_draw_layer(scene, *layer, alone[i]);
    }
    bool touches = false;
    for (size_t i = 0; i < image_area(alone[0]) && !touches; i++)
        touches = alone[0].pixels[i].opaque && alone[1].pixels[i].opaque;
    arena_free(scratch);
    return touches;
}

const PartKind collision_part = {
    .info = {.name = "collisions",
             .help = "Signals that are 1 if two layers both had an opaque pixel at one place on "
                     "the screen in the last whole frame, covered or not. Each has its new value "
                     "when `frame` is high.",
             KIND_SETTINGS(Collision, options)},
    .named = true,
    .takes_reserved_names = true,
    .declare = declare,
    .prepare = prepare,
    .watch_layers = watch_layers,
};
