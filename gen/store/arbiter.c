#include "store/arbiter.h"

/* The clients' ends, by their numbers. */
typedef struct {
    Writer *writers;
    StoreReader *readers;
    StoreControls controls;
} Clients;

static Clients *clients_of(Plan *plan, const Store *store) {
    /* The store's own address may be that of its layer's settings. */
    Clients *clients = PLAN_RECORD(plan, &store->writers, Clients);
    if (!clients->writers)
        *clients = (Clients){NEW_ARRAY(plan->arena, Writer, store->writers.count),
                             NEW_ARRAY(plan->arena, StoreReader, store->readers.count),
                             {0}};
    return clients;
}

StoreControls *store_controls(Plan *plan, const Store *store) {
    return &clients_of(plan, store)->controls;
}

/* A wire that the store drives when it is built. The port's stay in the layer's own module. */
static Expr *promise(Plan *plan, bool of_port, const char *client, const char *what, int width) {
    Circuit *circuit = plan->circuit;
    Module *previous = circuit_enter(circuit, of_port ? circuit->current : circuit->top);
    Expr *wire = circuit_declare(circuit, plan_name(plan, "%s_%s", client, what), width);
    circuit_enter(circuit, previous);
    return wire;
}

Writer *store_writer(Plan *plan, const Store *store, int number) {
    Writer *writer = &clients_of(plan, store)->writers[number];
    bool of_port = port_writes(&store->port) && number == store->port.writer;
    writer->ready = store_in_sram(store) || store->writers.count > 1
                        ? promise(plan, of_port, store->writers.items[number], "ready", 1)
                        : ex_true(plan->circuit);
    return writer;
}

StoreReader *store_reader(Plan *plan, const Store *store, int number) {
    StoreReader *reader = &clients_of(plan, store)->readers[number];
    const char *name = store->readers.items[number];
    bool of_port = store->port.read.enable && number == store->port.reader;
    reader->ready = promise(plan, of_port, name, "ready", 1);
    reader->answered = promise(plan, of_port, name, "answered", 1);
    reader->data = promise(plan, of_port, name, "data", store_bits(store));
    return reader;
}

/* Those that take turns, and their names. */
typedef struct {
    LIST(Request) requests;
    TextList names;
    bool port_is_last;
} Rivals;

/* Whether any of the first `count` asks, in its turn or not. */
static Expr *any_waits(const Rivals *rivals, int count) {
    Expr *waits = rivals->requests.items[count - 1].valid;
    return count > 1 ? ex_or(any_waits(rivals, count - 1), waits) : waits;
}

/* The first `count` rivals as one. The last of them takes turns with all the others. */
static Request merge(Plan *plan, const Rivals *rivals, int count, Expr *ready) {
    Request last = rivals->requests.items[count - 1];
    const char *name = rivals->names.items[count - 1];
    if (count == 1) {
        if (!ex_is_constant(last.ready))
            circuit_drive(last.ready, ready);
        last.ready = ready;
        return last;
    }
    Expr *turn = circuit_register(plan->circuit, plan_name(plan, "%s_turn", name), 1, ready);
    /* The port keeps a turn that it does not use, so that no `ready` hangs on its `enable`. */
    Expr *goes = rivals->port_is_last && count == rivals->requests.count
                     ? turn
                     : circuit_wire(plan_name(plan, "%s_goes", name), ex_and(last.valid, turn));
    Expr *others_may =
        circuit_wire(plan_name(plan, "%s_may", count == 2 ? rivals->names.items[0] : "others"),
                     ex_and(ready, ex_not(goes)));
    Request others = merge(plan, rivals, count - 1, others_may);
    register_otherwise(turn, ex_or(ex_not(any_waits(rivals, count - 1)), ex_not(turn)));
    circuit_drive(last.ready, circuit_wire(plan_name(plan, "%s_may", name), ex_and(ready, turn)));
    return (Request){goes == turn ? ex_mux(turn, last.valid, others.valid)
                                  : ex_or(others.valid, goes),
                     ready, ex_mux(goes, last.address, others.address),
                     others.data && last.data ? ex_mux(goes, last.data, others.data) : last.data,
                     ex_mux(goes, last.reads, others.reads)};
}

Request arbiter_merge(Plan *plan, const Store *store, Expr *ready) {
    Circuit *circuit = plan->circuit;
    const Clients *clients = clients_of(plan, store);
    Rivals rivals = {.port_is_last = port_writes(&store->port)};
    for (int i = 0; store_in_sram(store) && i < store->readers.count; i++) {
        StoreReader reader = clients->readers[i];
        LIST_PUSH(plan->arena, rivals.requests,
                  (Request){reader.valid, reader.ready, reader.address, NULL, ex_true(circuit)});
        LIST_PUSH(plan->arena, rivals.names, store->readers.items[i]);
    }
    for (int i = 0; i < store->writers.count; i++) {
        Writer writer = clients->writers[i];
        LIST_PUSH(
            plan->arena, rivals.requests,
            (Request){writer.valid, writer.ready, writer.address, writer.data, ex_false(circuit)});
        LIST_PUSH(plan->arena, rivals.names, store->writers.items[i]);
    }
    int count = rivals.names.count;
    Request merged = {ex_false(circuit), ready,
                      ex_constant(circuit, store->addressing.address_bits, 0), NULL,
                      ex_false(circuit)};
    if (count > 1)
        circuit_section(circuit,
                        "These take turns: %s. The turn rests with %s, which goes only in its "
                        "turn%s. While another waits, the turn flips at each chance, so none "
                        "starves.",
                        text_join(plan->arena, rivals.names, ", "), rivals.names.items[count - 1],
                        rivals.port_is_last ? "" : "; any chance that it leaves goes to the rest");
    if (count)
        merged = merge(plan, &rivals, count, ready);
    if (!merged.data)
        merged.data = ex_constant(circuit, store_bits(store), 0);
    return merged;
}

Expr *arbiter_locate(Plan *plan, const Store *store, Expr *address, Expr *shown) {
    Expr *origin = store_controls(plan, store)->origin;
    int bits = store->addressing.address_bits;
    address = ex_resize(address, bits);
    if (origin && !ex_is_constant(address)) {
        Expr *sum = circuit_wire("from_origin", ex_add(ex_resize(address, bits + 1), origin));
        address = store_wrap(store, sum);
    }
    return ex_concat(address, shown ? ex_not(shown) : NULL);
}

/* `flag`, some enabled clocks later, unless a reset comes between. */
static Expr *follow_read(Plan *plan, const char *name, Expr *flag, int clocks, Expr *enable) {
    for (int i = 1; i <= clocks; i++) {
        flag = circuit_stage(plan_name(plan, "%s_due%d", name, i), flag, enable);
        if (!ex_is_constant(flag))
            register_reset(flag, 0);
    }
    return flag;
}

static void give_word(Plan *plan, const StoreReader *reader, const char *name, Expr *word,
                      int clocks, Expr *enable) {
    if (reader->outside)
        word = ex_mux(
            circuit_delay(plan_name(plan, "%s_outside", name), reader->outside, clocks, enable),
            ex_like(word, 0), word);
    circuit_drive(reader->data, word);
}

void arbiter_answer(Plan *plan, const Store *store, Request request, Expr *due, Expr *word) {
    if (store->readers.count)
        circuit_section(plan->circuit, "An answer goes to the reader that had the last turn.");
    for (int i = 0; i < store->readers.count; i++) {
        const StoreReader *reader = &clients_of(plan, store)->readers[i];
        const char *name = store->readers.items[i];
        Expr *asked =
            follow_read(plan, name, ex_and(reader->valid, reader->ready), 1, request.ready);
        circuit_drive(reader->answered, ex_and(due, asked));
        give_word(plan, reader, name, word, 1, request.ready);
    }
}

/* The port alone never reads in the clock in which a word is written. */
static bool may_collide(const Store *store) {
    return store->writers.count && (store->writers.count > port_writes(&store->port) ||
                                    store->readers.count > (store->port.read.enable != NULL));
}

/* The scan's word as if the RAM, whose latency is 1 or 2, had moved on only with each tick. */
static Expr *keep_for_scan(Plan *plan, const Memory *ram, Expr *word) {
    circuit_section(plan->circuit, "The memory is read in every clock, so the picture's words are "
                                   "kept here while the picture stands still.");
    Expr *ticked = circuit_stage("ticked", plan->ce, NULL);
    if (ram->latency == 1)
        return circuit_wire("scanned", ex_mux(ticked, word, circuit_stage("kept", word, ticked)));
    Expr *arrives = circuit_stage("ticked_before", ticked, NULL);
    Expr *newer = circuit_stage("kept", word, arrives);
    Expr *older = circuit_stage("kept_before", newer, arrives);
    return circuit_wire("scanned", ex_mux(ex_and(ticked, arrives), word,
                                          ex_mux(ex_or(ticked, arrives), newer, older)));
}

/* One read port serves all, as an iCE40's RAM has no second, and no port both reads and writes,
 * which a Gowin's restricts. The readers take turns, tick by tick; but a raster that can wait
 * may do so for ever, so beside one they go clock by clock. */
Expr *arbiter_share_reads(Plan *plan, const Store *store, Memory *ram, const Scan *scan,
                          Timed address, Request write, Expr *shown) {
    Circuit *circuit = plan->circuit;
    const StoreReader *readers = clients_of(plan, store)->readers;
    int count = store->readers.count;
    circuit_section(circuit, "Outside the layer, the memory is read for: %s.",
                    text_join(plan->arena, store->readers, ", "));
    Expr *showing = plan_delay(plan, "showing", scan->inside, address.delay);
    bool waits = plan->design->output_kind->waits;
    Expr *step = waits ? ex_true(circuit) : plan->ce;
    if (waits)
        showing = ex_and(showing, plan->ce);
    Expr *is_free = circuit_wire("read_free", ex_and(step, ex_not(showing)));
    Expr *turn = ex_false(circuit), *asked = readers[0].address;
    if (count > 1) {
        turn = circuit_register(circuit, "read_turn", bits_for(count - 1), is_free);
        register_when(turn, ex_equals(turn, (uint64_t)count - 1), ex_like(turn, 0));
        register_otherwise(turn, ex_plus(turn, 1));
    }
    for (int i = 1; i < count; i++)
        asked = ex_mux(ex_equals(turn, (uint64_t)i), readers[i].address, asked);
    asked = circuit_wire("asked", arbiter_locate(plan, store, asked, shown));
    Expr *scanned = memory_read(plan, ram, ex_mux(showing, address.value, asked), step);
    Expr *word = scanned;
    if (may_collide(store)) {
        circuit_section(circuit, "A word that is read as it is written comes from the writer.");
        Expr *collides = circuit_delay(
            "collides", ex_and(write.valid, ex_equal(write.address, asked)), ram->latency, step);
        Expr *written = circuit_delay("written", write.data, ram->latency, step);
        word = circuit_wire("word_read", ex_mux(collides, written, scanned));
    }
    for (int i = 0; i < count; i++) {
        const char *name = store->readers.items[i];
        circuit_drive(readers[i].ready, ex_and(is_free, ex_equals(turn, (uint64_t)i)));
        Expr *due =
            follow_read(plan, name, ex_and(readers[i].valid, readers[i].ready), ram->latency, step);
        circuit_drive(readers[i].answered, ex_and(step, due));
        give_word(plan, &readers[i], name, word, ram->latency, step);
    }
    return waits ? keep_for_scan(plan, ram, scanned) : scanned;
}
