#include "store/port_build.h"

/* The port's state: each is high until some work is done, and constant 0 if there is none such. */
typedef struct {
    Plan *plan;
    const Store *store;
    Expr *reading, *clear_due, *clearing, *swap_due;
    Expr *ready, *valid, *data, *wipes, *swaps; /* as in PortProbes */
} Work;

static Expr *flag_if(Plan *plan, bool needed, const char *name) {
    return needed ? circuit_register(plan->circuit, name, 1, NULL) : ex_false(plan->circuit);
}

static void set_or_clear(Expr *flag, Expr *sets, Expr *clears) {
    register_when(flag, sets, ex_true(flag->circuit));
    register_when(flag, clears, ex_false(flag->circuit));
}

static Expr *rising_edge(Plan *plan, const char *name, const SignalUse *use) {
    Expr *level = plan_signal_now(plan, use);
    Expr *before = circuit_register(plan->circuit, plan_name(plan, "%s_before", name), 1, NULL);
    register_otherwise(before, level);
    return circuit_wire(plan_name(plan, "%s_rises", name), ex_and(level, ex_not(before)));
}

/* Where an access goes. */
typedef struct {
    Expr *address, *inside;
} Spot;

static Spot locate(const Work *work, const PortAccess *access, const char *name) {
    Plan *plan = work->plan;
    Expr *x = plan_signal_now(plan, access->x);
    Expr *y = plan_signal_now(plan, access->y);
    Expr *address =
        circuit_wire(plan_name(plan, "%s_place", name), store_address(work->store, x, y));
    Expr *inside = store_contains(work->store, x, y);
    return (Spot){address, circuit_wire(plan_name(plan, "%s_inside", name), inside)};
}

/* Returns whether another read could be kept. */
static Expr *build_read(Work *work) {
    Plan *plan = work->plan;
    Circuit *circuit = plan->circuit;
    const Store *store = work->store;
    const StorePort *port = &store->port;
    circuit_section(circuit,
                    "A read waits here for its chance, and no later write of the port's passes "
                    "it. A row has %d words; outside the memory, a read gives 0.",
                    store->stride);
    StoreReader *reader = store_reader(plan, store, port->reader);
    Spot spot = locate(work, &port->read, "read");
    Expr *taken =
        circuit_wire("read_taken", ex_and(plan_signal_now(plan, port->read.enable), work->ready));
    register_reset(work->reading, 0);
    set_or_clear(work->reading, taken, reader->ready);
    reader->valid = work->reading;
    reader->address = circuit_stage("read_address", spot.address, taken);
    reader->outside = circuit_stage("read_outside", ex_not(spot.inside), taken);

    work->valid = circuit_stage("valid", reader->answered, NULL);
    register_reset(work->valid, 0);
    work->data = circuit_stage("data", reader->data, reader->answered);
    plan_provide(plan, port->valid, work->valid);
    plan_provide(plan, port->data, work->data);
    /* An SRAM takes a read or a write; RAM takes both at once. */
    return store_in_sram(store) ? ex_not(work->reading)
                                : ex_or(ex_not(work->reading), reader->ready);
}

/* Takes the place of the port's own write while it runs. */
static void build_clear(Work *work, Writer *writer) {
    Plan *plan = work->plan;
    const Store *store = work->store;
    circuit_section(plan->circuit, "A rising edge of `clear` blanks every word, one by one.%s",
                    store->port.swap ? " A swap that is due goes first." : "");
    Expr *starts = rising_edge(plan, "clear", store->port.clear);
    if (store->port.swap) {
        set_or_clear(work->clear_due, starts, ex_not(work->swap_due));
        starts = circuit_wire("clear_starts", ex_and(work->clear_due, ex_not(work->swap_due)));
    }
    Expr *asks = ex_and(work->clearing, ex_not(work->reading));
    work->wipes = circuit_wire("wipes", ex_and(asks, writer->ready));
    Expr *next =
        circuit_register(plan->circuit, "next_to_clear", store->addressing.address_bits, NULL);
    register_when(next, starts, ex_like(next, 0));
    register_when(next, work->wipes, ex_plus(next, 1));
    Expr *is_last = ex_reached(next, (uint64_t)store_last_address(store));
    set_or_clear(work->clearing, starts, ex_and(work->wipes, is_last));
    store_controls(plan, store)->clearing = ex_or(starts, work->clearing);

    Expr *blank = ex_constant(plan->circuit, store_bits(store), store->blank);
    if (store->blank)
        blank = ex_named(plan->circuit, (Constant){"BLANK", blank->width, store->blank, NULL});
    bool writes = store->port.write.enable;
    writer->valid = writes ? ex_or(asks, writer->valid) : asks;
    writer->address = writes ? ex_mux(work->clearing, next, writer->address) : next;
    writer->data = writes ? ex_mux(work->clearing, blank, writer->data) : blank;
}

/* `open` is `ready`, but for the arbiter's part in it. */
static void build_write(const Work *work, Writer *writer, Expr *open) {
    Plan *plan = work->plan;
    const PortAccess *write = &work->store->port.write;
    circuit_section(plan->circuit,
                    "A write. A row has %d words; outside the memory, a write is dropped.",
                    work->store->stride);
    Spot spot = locate(work, write, "write");
    writer->valid = circuit_wire(
        "write_asked", ex_and(ex_and(plan_signal_now(plan, write->enable), spot.inside), open));
    writer->address = spot.address;
    writer->data = ex_resize(plan_signal_now(plan, write->data), store_bits(work->store));
}

static Expr *build_swap(Work *work) {
    Plan *plan = work->plan;
    circuit_section(plan->circuit, "A rising edge of `swap` exchanges the buffers as signals are "
                                   "next sampled, once earlier work is done.");
    Expr *rises = rising_edge(plan, "swap", work->store->port.swap);
    Expr *is_idle = ex_and(ex_not(work->clearing), ex_not(work->reading));
    work->swaps = circuit_wire("swaps", ex_and(ex_and(work->swap_due, plan->sample), is_idle));
    set_or_clear(work->swap_due, rises, work->swaps);
    Expr *shown = circuit_register(plan->circuit, "shown_buffer", 1, work->swaps);
    register_otherwise(shown, ex_not(shown));
    plan->chain->reads_signals = true;
    return shown;
}

static const Net *probe(const Work *work, const char *name, Expr *value) {
    return value ? circuit_probe(plan_name(work->plan, "%s_%s", work->store->layer->name, name),
                                 value)
                 : NULL;
}

static void add_probes(const Work *work) {
    PortProbes *probes = PLAN_RECORD(work->plan, &work->store->port, PortProbes);
    probes->ready = probe(work, "is_ready", work->ready);
    probes->valid = probe(work, "answers", work->valid);
    probes->data = probe(work, "answer", work->data);
    probes->wipes = probe(work, "wiping", work->wipes);
    probes->swaps = probe(work, "swapping", work->swaps);
}

Expr *port_build(Plan *plan, const Store *store) {
    Circuit *circuit = plan->circuit;
    const StorePort *port = &store->port;
    if (!port->ready)
        return NULL;
    bool has_work = port->read.enable || port->clear || port->swap;
    circuit_section(circuit, "%s",
                    has_work ? "The port is ready when it has no work left. A reset calls off "
                               "reads, and nothing else."
                             : "Whether the port takes a request.");
    Work work = {.plan = plan, .store = store};
    work.reading = flag_if(plan, port->read.enable, "read_waiting");
    work.clear_due = flag_if(plan, port->clear && port->swap, "clear_due");
    work.clearing = flag_if(plan, port->clear, "clearing");
    work.swap_due = flag_if(plan, port->swap, "swap_due");
    work.ready = circuit_declare(circuit, "ready", 1);
    Writer *writer = port_writes(port) ? store_writer(plan, store, port->writer) : NULL;
    Expr *busy = store_controls(plan, store)->busy;
    Expr *open = ex_not(ex_or(ex_or(work.clear_due, work.clearing), work.swap_due));
    if (busy)
        open = ex_and(open, ex_not(busy));
    if (port->read.enable)
        open = ex_and(open, build_read(&work));
    open = circuit_wire("port_open", open);
    circuit_drive(work.ready, port->write.enable ? ex_and(open, writer->ready) : open);
    plan_provide(plan, port->ready, work.ready);
    if (port->write.enable)
        build_write(&work, writer, open);
    if (port->clear)
        build_clear(&work, writer);
    Expr *shown = port->swap ? build_swap(&work) : NULL;
    add_probes(&work);
    return shown;
}
