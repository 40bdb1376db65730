#include "check/rigs/bus/master.h"

void master_open(Master *master, Bench *bench, const Bus *bus) {
    *master = (Master){bench, bus, .is_quiet = true};
    for (BusRole role = 0; role < BUS_ROLES; role++)
        if (bus->ports[role])
            master->pins[role] = bench_pin(bench, bus->ports[role]->name);
}

static uint32_t get(const Master *master, BusRole role) {
    return (uint32_t)pin_get(master->pins[role]);
}

static void set(const Master *master, BusRole role, uint64_t value) {
    pin_set(master->pins[role], value);
}

/* What is not valid is noise, so that a slave which looks at it then is found out. */
static void offer(Master *master, BusRole role, bool is_valid, uint64_t value) {
    set(master, role, is_valid ? value : bench_random(&master->seed));
}

static void require(const Master *master, bool holds, BusRole role, const char *fault) {
    if (!holds)
        bench_fail(master->bench, "%s %s", master->bus->ports[role]->name, fault);
}

bool master_is_idle(const Master *master) {
    return !master->flights[0].is_active && !master->flights[1].is_active;
}

Flight *master_start(Master *master, Transfer transfer) {
    Flight *flight = &master->flights[master->flights[0].is_active];
    bool may_overlap = transfer.overlaps && master->bus->kind == BUS_AXI;
    if (flight->is_active || !(may_overlap || master_is_idle(master)))
        return NULL;
    *flight = (Flight){transfer, true, .number = master->started++};
    return flight;
}

static void drive_held(Master *master, const Flight *flight) {
    Transfer transfer = flight->transfer;
    bool asks = flight->is_active && !(transfer.patience && flight->edges >= transfer.patience);
    if (master->bus->kind == BUS_WISHBONE) {
        /* Either of the two alone asks for nothing. */
        int alone = bench_below(&master->seed, 3);
        set(master, WB_CYC, asks || alone == 1);
        set(master, WB_STB, asks || alone == 2);
        offer(master, WB_WE, asks, transfer.write);
    } else {
        set(master, AVS_READ, asks && !transfer.write);
        set(master, AVS_WRITE, asks && transfer.write);
    }
    offer(master, BUS_ADDRESS, asks, transfer.address);
    offer(master, BUS_SELECT, asks, transfer.lanes);
    offer(master, BUS_WRITE_DATA, asks && transfer.write, transfer.data);
}

static Flight *watch_held(Master *master, Flight *flight) {
    bool is_wishbone = master->bus->kind == BUS_WISHBONE;
    bool answers = is_wishbone ? get(master, WB_ACK) : !get(master, AVS_WAITREQUEST);
    if (flight->transfer.patience && flight->edges >= flight->transfer.patience)
        flight->is_active = false;
    if (is_wishbone)
        require(master, flight->is_active || !answers, WB_ACK, "is high with no request");
    if (!flight->is_active || !answers)
        return NULL;
    if (!flight->transfer.write)
        flight->transfer.data = get(master, BUS_READ_DATA);
    return flight;
}

typedef enum { ADDRESS, DATA, RESPONSE } Channel;

/* The oldest read or write that still needs this channel, or NULL. */
static Flight *next_on(Master *master, bool write, Channel channel) {
    Flight *oldest = NULL;
    for (Flight *flight = master->flights; flight < master->flights + MOST_IN_FLIGHT; flight++) {
        bool is_past =
            channel == ADDRESS ? flight->address_taken : channel == DATA && flight->data_taken;
        if (flight->is_active && flight->transfer.write == write && !is_past &&
            (!oldest || flight->number < oldest->number))
            oldest = flight;
    }
    return oldest;
}

static const struct {
    BusRole address, valid, ready, response, response_valid, response_ready;
} ways[2] = {{AXI_ARADDR, AXI_ARVALID, AXI_ARREADY, AXI_RRESP, AXI_RVALID, AXI_RREADY},
             {BUS_ADDRESS, AXI_AWVALID, AXI_AWREADY, AXI_BRESP, AXI_BVALID, AXI_BREADY}};

static void drive_axi(Master *master) {
    for (int write = 0; write < 2; write++) {
        const Flight *asking = next_on(master, write, ADDRESS),
                     *waiting = next_on(master, write, RESPONSE);
        bool valid = asking && asking->edges >= asking->transfer.address_delay;
        set(master, ways[write].valid, valid);
        offer(master, ways[write].address, valid,
              valid ? (uint64_t)asking->transfer.address * BUS_LANES : 0);
        offer(master, ways[write].response_ready, waiting,
              waiting && waiting->stalled >= waiting->transfer.response_delay);
    }
    const Flight *writing = next_on(master, true, DATA);
    bool valid = writing && writing->edges >= writing->transfer.data_delay;
    set(master, AXI_WVALID, valid);
    offer(master, BUS_WRITE_DATA, valid, valid ? writing->transfer.data : 0);
    offer(master, BUS_SELECT, valid, valid ? writing->transfer.lanes : 0);
}

/* Returns the flight whose response is taken, or NULL. */
static Flight *watch_response(Master *master, bool write) {
    Flight *flight = next_on(master, write, RESPONSE);
    BusRole role = ways[write].response_valid;
    bool valid = get(master, role),
         is_due = flight && flight->address_taken && (!write || flight->data_taken);
    require(master, is_due || !valid, role, "is high with no request");
    if (!is_due)
        return NULL;
    require(master, valid || !flight->stalled, role, "falls before its response is taken");
    if (!valid)
        return NULL;
    require(master, !get(master, ways[write].response), ways[write].response, "is not OKAY");
    if (!write) {
        require(master, !flight->stalled || flight->transfer.data == get(master, BUS_READ_DATA),
                BUS_READ_DATA, "changes before it is taken");
        flight->transfer.data = get(master, BUS_READ_DATA);
    }
    flight->stalled++;
    return get(master, ways[write].response_ready) ? flight : NULL;
}

static Flight *watch_axi(Master *master) {
    Flight *read = watch_response(master, false), *written = watch_response(master, true);
    require(master, !read || !written, AXI_RVALID, "answers while a write is being answered");
    for (int write = 0; write < 2; write++)
        if (get(master, ways[write].valid) && get(master, ways[write].ready))
            next_on(master, write, ADDRESS)->address_taken = true;
    if (get(master, AXI_WVALID) && get(master, AXI_WREADY))
        next_on(master, true, DATA)->data_taken = true;
    return read ? read : written;
}

/* An idle master leaves its pins alone, as most edges are idle. */
static void drive(Master *master) {
    bool is_idle = master_is_idle(master);
    if (is_idle && master->is_quiet)
        return;
    master->is_quiet = is_idle;
    if (master->bus->kind == BUS_AXI)
        drive_axi(master);
    else
        drive_held(master, master->flights);
    bench_inputs_changed(master->bench);
}

Flight *master_step(Master *master) {
    drive(master);
    Flight *answered =
        master->bus->kind == BUS_AXI ? watch_axi(master) : watch_held(master, master->flights);
    for (int i = 0; i < MOST_IN_FLIGHT; i++)
        master->flights[i].edges += master->flights[i].is_active;
    if (answered)
        answered->is_active = false;
    return answered;
}

void master_reset(Master *master) {
    for (int i = 0; i < MOST_IN_FLIGHT; i++)
        master->flights[i].is_active = false;
    drive(master);
}
