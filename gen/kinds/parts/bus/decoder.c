/* The hardware of the map. Every transfer first fetches the word at its address; a write then lays
 * its bytes over that, and stores the result. A write of a memory's whole word skips the fetch. */
#include "kinds/parts/bus/bus.h"

typedef struct {
    Plan *plan;
    Expr *write, *address, *select; /* of the transfer in hand */
    Expr *begun;                    /* its first clock */
    Expr *fetched, *merged;
    Expr *in_memory, *answered, *finished; /* of any of the memories */
} Decoder;

static Expr *address_of(const Decoder *decoder, const BusItem *item) {
    Plan *plan = decoder->plan;
    const char *name = plan_name(plan, "%s_ADDRESS", text_upper(plan->arena, item->name));
    return ex_named(plan->circuit, (Constant){name, decoder->address->width, item->address, NULL});
}

static Expr *is_at(const Decoder *decoder, const BusItem *item) {
    int bits = decoder->address->width - item->column_bits - item->row_bits;
    return ex_equal(ex_top(decoder->address, bits), ex_top(address_of(decoder, item), bits));
}

static Expr *merge(const Decoder *decoder, Expr *word) {
    Expr *merged = NULL;
    for (int lane = 0, low = 0; low < word->width; lane++, low += BUS_LANE_BITS) {
        int high = min_int(low + BUS_LANE_BITS, word->width) - 1;
        Expr *byte = ex_mux(ex_bit(decoder->select, lane), ex_slice(word, high, low),
                            ex_slice(decoder->fetched, high, low));
        merged = ex_concat(circuit_wire(plan_name(decoder->plan, "byte%d", lane), byte), merged);
    }
    return word->width > BUS_LANE_BITS ? circuit_wire("merged", merged) : merged;
}

/* High from `rises` until `falls`, or a reset. */
static Expr *flag(const char *name, Expr *rises, Expr *falls) {
    Circuit *circuit = rises->circuit;
    Expr *high = circuit_register(circuit, name, 1, NULL);
    register_reset(high, 0);
    register_otherwise(high, ex_or(rises, ex_and(high, ex_not(falls))));
    return high;
}

static Expr *field(const Decoder *decoder, int low, int bits) {
    return bits ? ex_slice(decoder->address, low + bits - 1, low)
                : ex_false(decoder->plan->circuit);
}

/* Returns the strobe of a write. */
static Expr *build_memory(Decoder *decoder, const BusItem *item) {
    Plan *plan = decoder->plan;
    const char *name = item->name;
    Writer *writer = store_writer(plan, item->store, item->writer);
    StoreReader *reader = store_reader(plan, item->store, item->reader);
    circuit_section(plan->circuit, "Layer \"%s\": %dx%d words of %d bit%s, %d from row to row.",
                    name, item->size.width, item->size.height, item->bits,
                    item->bits > 1 ? "s" : "", 1 << item->column_bits);
    Expr *x = field(decoder, 0, item->column_bits),
         *y = field(decoder, item->column_bits, item->row_bits);
    Expr *lanes = ex_resize(decoder->select, ceil_div(item->bits, BUS_LANE_BITS));
    Expr *in_span = circuit_wire(plan_name(plan, "%s_spans", name), is_at(decoder, item));
    Expr *aimed =
        circuit_stage(plan_name(plan, "%s_aimed", name), ex_and(decoder->begun, in_span), NULL);
    register_reset(aimed, 0);
    Expr *inside = store_contains(item->store, x, y);
    Expr *has_work = circuit_stage(
        plan_name(plan, "%s_has_work", name),
        ex_and(inside, ex_or(ex_not(decoder->write), ex_not(ex_equals(lanes, 0)))), NULL);
    Expr *chosen = circuit_wire(plan_name(plan, "%s_chosen", name), ex_and(aimed, has_work));
    Expr *whole = circuit_wire(plan_name(plan, "%s_whole", name),
                               ex_and(decoder->write, ex_equals(lanes, low_mask(lanes->width))));
    reader->valid =
        flag(plan_name(plan, "%s_reading", name), ex_and(chosen, ex_not(whole)), reader->ready);
    writer->valid =
        flag(plan_name(plan, "%s_writing", name),
             ex_or(ex_and(chosen, whole), ex_and(reader->answered, decoder->write)), writer->ready);
    writer->address = reader->address =
        circuit_stage(plan_name(plan, "%s_index", name), store_address(item->store, x, y), NULL);
    writer->data = ex_resize(decoder->merged, item->bits);

    register_when(decoder->fetched, reader->answered, ex_resize(reader->data, BUS_DATA_BITS));
    Expr *stored =
        circuit_wire(plan_name(plan, "%s_stored", name), ex_and(writer->valid, writer->ready));
    decoder->in_memory = ex_or(decoder->in_memory, in_span);
    decoder->finished = ex_or(decoder->finished, ex_or(stored, ex_and(aimed, ex_not(has_work))));
    decoder->answered = ex_or(decoder->answered, reader->answered);
    return stored;
}

static Expr *build_register(const Decoder *decoder, const BusItem *item, Expr *done) {
    Plan *plan = decoder->plan;
    circuit_section(plan->circuit, "Register \"%s\".", item->name);
    Expr *value = circuit_register(plan->circuit, item->name, item->bits, NULL);
    register_reset(value, item->signal->initial);
    register_when(value, ex_and(ex_and(done, decoder->write), is_at(decoder, item)),
                  ex_resize(decoder->merged, item->bits));
    return value;
}

static Expr *build_frames(Plan *plan) {
    circuit_section(plan->circuit, "The frames since the last reset.");
    Expr *frames = circuit_register(plan->circuit, "frames", BUS_DATA_BITS, plan->frame);
    register_reset(frames, 0);
    register_otherwise(frames, ex_plus(frames, 1));
    return frames;
}

/* The items of one word each. */
static void build_words(const Decoder *decoder, const Bus *bus, Expr *done, BusNets *nets) {
    Plan *plan = decoder->plan;
    FOR_EACH (item, bus->map) {
        if (item->store)
            continue;
        Expr *value = item->signal ? build_register(decoder, item, done)
                      : item->use  ? plan_signal_now(plan, item->use)
                                   : build_frames(plan);
        register_when(decoder->fetched, is_at(decoder, item), ex_resize(value, BUS_DATA_BITS));
        if (!item->signal)
            continue;
        plan_provide(plan, item->signal, value);
        nets->items[item - bus->map.items] = circuit_probe(item->name, value);
    }
    register_otherwise(decoder->fetched, ex_like(decoder->fetched, 0));
}

BusAnswer bus_build_map(Plan *plan, const Bus *bus, BusRequest request) {
    Circuit *circuit = plan->circuit;
    Expr *(*take)(const char *, Expr *, Expr *) =
        bus->clock_port ? circuit_take_held : circuit_stage;
    Expr *no = ex_false(circuit);
    Decoder decoder = {plan, .in_memory = no, .answered = no, .finished = no};
    circuit_module(circuit, "map", "What the bus reads and writes. Addresses count words.");
    circuit_section(circuit, "The transfer in hand.");
    decoder.write = take("write", request.write, request.start);
    decoder.address = take("address", request.address, request.start);
    decoder.select = take("lanes", request.select, request.start);
    Expr *word = take("word", request.data, request.start);
    decoder.begun = circuit_stage("begun", request.start, NULL);
    register_reset(decoder.begun, 0);

    circuit_section(circuit, "The word at its address is fetched, and a write lays its bytes over "
                             "that. Only a memory takes more than a clock.");
    Expr *fetches = circuit_declare(circuit, "fetches", 1);
    decoder.fetched = circuit_register(circuit, "fetched", BUS_DATA_BITS, fetches);
    decoder.merged = merge(&decoder, word);
    Expr *done = circuit_register(circuit, "done", 1, NULL);

    BusNets *nets = PLAN_RECORD(plan, bus, BusNets);
    nets->frame = circuit_watch(plan->frame);
    nets->items = NEW_ARRAY(plan->arena, const Net *, bus->map.count);
    FOR_EACH (item, bus->map) {
        if (!item->store)
            continue;
        Expr *stored = build_memory(&decoder, item);
        if (!nets->stored_word)
            nets->stored_word = circuit_probe("bus_word", decoder.merged);
        nets->items[item - bus->map.items] =
            circuit_probe(plan_name(plan, "bus_writes_%s", item->name), stored);
    }
    build_words(&decoder, bus, done, nets);
    circuit_drive(fetches, ex_or(decoder.begun, decoder.answered));
    register_reset(done, 0);
    register_when(done, decoder.begun, ex_not(decoder.in_memory));
    register_when(done, decoder.answered, ex_not(decoder.write));
    register_otherwise(done, decoder.finished);
    return (BusAnswer){done, decoder.fetched};
}
