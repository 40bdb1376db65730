#include "store/arbiter.h"

/* The clients' ends, by their numbers. */
typedef struct {
    Writer *writers;
    StoreReader *readers;
} Clients;

static Clients *clients_of(Plan *plan, const Store *store) {
    /* The store's own address may be that of its layer's settings. */
    Clients *clients = PLAN_RECORD(plan, &store->writers, Clients);
    if (!clients->writers)
        *clients = (Clients){NEW_ARRAY(plan->arena, Writer, store->writers.count),
                             NEW_ARRAY(plan->arena, StoreReader, store->readers.count)};
    return clients;
}

/* A wire that the store drives when it is built. */
static Expr *promise(Plan *plan, const char *client, const char *what, int width) {
    Module *previous = circuit_enter(plan->circuit, plan->circuit->top);
    Expr *wire = circuit_declare(plan->circuit, plan_name(plan, "%s_%s", client, what), width);
    circuit_enter(plan->circuit, previous);
    return wire;
}

Writer *store_writer(Plan *plan, const Store *store, int number) {
    Writer *writer = &clients_of(plan, store)->writers[number];
    writer->ready = store_in_sram(store) || store->writers.count > 1
                        ? promise(plan, store->writers.items[number], "ready", 1)
                        : ex_true(plan->circuit);
    return writer;
}

StoreReader *store_reader(Plan *plan, const Store *store, int number) {
    StoreReader *reader = &clients_of(plan, store)->readers[number];
    const char *name = store->readers.items[number];
    reader->ready = promise(plan, name, "ready", 1);
    reader->answered = promise(plan, name, "answered", 1);
    reader->data = promise(plan, name, "data", depth_bits(store->depth));
    return reader;
}

/* The first `count` writers as one. The last of them takes turns with all the others. */
static Writer merge(Plan *plan, const Store *store, int count, Expr *ready) {
    Circuit *circuit = plan->circuit;
    Writer last = clients_of(plan, store)->writers[count - 1];
    const char *name = store->writers.items[count - 1];
    if (count == 1) {
        if (!ex_is_constant(last.ready))
            circuit_drive(last.ready, ready);
        return (Writer){last.valid, ready, last.address, last.data};
    }
    Expr *turn = circuit_register(circuit, plan_name(plan, "%s_turn", name), 1, ready);
    Expr *goes = circuit_wire(plan_name(plan, "%s_goes", name), ex_and(last.valid, turn));
    Expr *others_may =
        circuit_wire(plan_name(plan, "%s_may", count == 2 ? store->writers.items[0] : "others"),
                     ex_and(ready, ex_not(goes)));
    Writer others = merge(plan, store, count - 1, others_may);
    register_otherwise(turn, ex_or(ex_not(others.valid), ex_not(turn)));
    circuit_drive(last.ready, circuit_wire(plan_name(plan, "%s_may", name), ex_and(ready, turn)));
    return (Writer){ex_or(others.valid, goes), ready, ex_mux(goes, last.address, others.address),
                    ex_mux(goes, last.data, others.data)};
}

Writer arbiter_merge_writers(Plan *plan, const Store *store, Expr *ready) {
    Circuit *circuit = plan->circuit;
    if (!store->writers.count)
        return (Writer){ex_false(circuit), ready,
                        ex_constant(circuit, store->addressing.address_bits, 0),
                        ex_constant(circuit, depth_bits(store->depth), 0)};
    if (store->writers.count > 1)
        circuit_section(circuit,
                        "The writers take turns: %s. The turn rests with %s, which writes only in "
                        "its turn; any chance that it leaves goes to the rest. While another "
                        "waits, the turn flips at each chance to write, so none starves.",
                        text_join(plan->arena, store->writers, ", "),
                        store->writers.items[store->writers.count - 1]);
    return merge(plan, store, store->writers.count, ready);
}

/* The readers take turns, tick by tick. An address waits a tick, as a write may. */
Expr *arbiter_share_reads(Plan *plan, const Store *store, Memory *ram, const Scan *scan,
                          Timed address) {
    Circuit *circuit = plan->circuit;
    if (!store->readers.count)
        return memory_read(plan, ram, address.value, plan->ce);
    circuit_section(circuit, "Outside the layer, the memory is read for: %s.",
                    text_join(plan->arena, store->readers, ", "));
    Expr *showing = plan_delay(plan, "showing", scan->inside, address.delay);
    Expr *waiting = circuit_declare(circuit, "read_waiting", 1);
    Expr *asked = circuit_register(circuit, "read_address", ram->address_bits, plan->ce);
    Expr *word = memory_read(
        plan, ram, ex_mux(showing, ex_resize(address.value, asked->width), asked), plan->ce);
    Expr *may_ask = circuit_wire("read_free", ex_and(plan->ce, ex_not(ex_and(waiting, showing))));
    Expr *turn = ex_false(circuit), *any = ex_false(circuit);
    if (store->readers.count > 1) {
        turn = circuit_register(circuit, "read_turn", bits_for(store->readers.count - 1), may_ask);
        register_when(turn, ex_equals(turn, (uint64_t)store->readers.count - 1), ex_like(turn, 0));
        register_otherwise(turn, ex_plus(turn, 1));
    }
    for (int i = 0; i < store->readers.count; i++) {
        const StoreReader *reader = &clients_of(plan, store)->readers[i];
        const char *name = store->readers.items[i];
        circuit_drive(reader->ready, ex_and(may_ask, ex_equals(turn, (uint64_t)i)));
        Expr *taken = ex_and(reader->valid, reader->ready);
        Expr *next = circuit_stage(plan_name(plan, "%s_next", name), taken, may_ask);
        register_when(asked, taken, ex_resize(reader->address, asked->width));
        Expr *due = plan_delay(plan, plan_name(plan, "%s_read", name),
                               ex_and(next, ex_not(showing)), ram->latency);
        circuit_drive(reader->answered, ex_and(plan->ce, due));
        circuit_drive(reader->data, word);
        any = ex_or(any, next);
    }
    circuit_drive(waiting, any);
    return word;
}
