/* The hardware from the bus's ports to its map: the slave, and the way across from `bus_clk`. */
#include "kinds/parts/bus/bus.h"

static Expr *pin(Plan *plan, const Bus *bus, BusRole role) {
    return plan_port(plan, bus->ports[role]->name);
}

/* Returns its `ack`. */
static Expr *build_held_slave(const char *name, Expr *request, Expr *done, Expr **start) {
    Circuit *circuit = request->circuit;
    Instance *core = circuit_core(circuit, "held_slave", name);
    instance_bit_in(core, "rst", circuit->domain->rst);
    instance_bit_in(core, "request", request);
    Expr *ack = instance_bit_out(core, "ack", text_format(circuit->arena, "%s_ack", name));
    *start = instance_bit_out(core, "start", text_format(circuit->arena, "%s_start", name));
    instance_bit_in(core, "done", done);
    return ack;
}

static void build_wishbone(Plan *plan, const Bus *bus, BusRequest *request, Expr *done) {
    Expr *asks = ex_and(pin(plan, bus, WB_CYC), pin(plan, bus, WB_STB));
    circuit_drive(pin(plan, bus, WB_ACK), build_held_slave("bus", asks, done, &request->start));
    request->write = pin(plan, bus, WB_WE);
}

static void build_avalon(Plan *plan, const Bus *bus, BusRequest *request, Expr *done) {
    request->write = pin(plan, bus, AVS_WRITE);
    Expr *asks = ex_or(pin(plan, bus, AVS_READ), request->write);
    circuit_drive(pin(plan, bus, AVS_WAITREQUEST),
                  ex_not(build_held_slave("bus", asks, done, &request->start)));
}

static void build_axi(Plan *plan, const Bus *bus, BusRequest *request, Expr *done) {
    Circuit *circuit = plan->circuit;
    Instance *core = circuit_core(circuit, "axi_slave", "bus");
    instance_bit_in(core, "rst", circuit->domain->rst);
    instance_bit_in(core, "awvalid", pin(plan, bus, AXI_AWVALID));
    instance_bit_in(core, "wvalid", pin(plan, bus, AXI_WVALID));
    Expr *write = instance_bit_out(core, "write_ready", "bus_takes_write");
    circuit_drive(pin(plan, bus, AXI_BVALID), instance_bit_out(core, "bvalid", "bus_bvalid"));
    instance_bit_in(core, "bready", pin(plan, bus, AXI_BREADY));
    instance_bit_in(core, "arvalid", pin(plan, bus, AXI_ARVALID));
    Expr *read = instance_bit_out(core, "read_ready", "bus_takes_read");
    circuit_drive(pin(plan, bus, AXI_RVALID), instance_bit_out(core, "rvalid", "bus_rvalid"));
    instance_bit_in(core, "rready", pin(plan, bus, AXI_RREADY));
    instance_bit_in(core, "done", done);

    Expr *okay = ex_named(circuit, (Constant){"OKAY", 2, 0, "the only response"});
    circuit_drive(pin(plan, bus, AXI_AWREADY), write);
    circuit_drive(pin(plan, bus, AXI_WREADY), write);
    circuit_drive(pin(plan, bus, AXI_ARREADY), read);
    circuit_drive(pin(plan, bus, AXI_BRESP), okay);
    circuit_drive(pin(plan, bus, AXI_RRESP), okay);
    request->start = circuit_wire("bus_start", ex_or(write, read));
    request->write = write;
    request->address = circuit_wire("bus_word_address",
                                    ex_mux(write, ex_top(request->address, bus->address_bits),
                                           ex_top(pin(plan, bus, AXI_ARADDR), bus->address_bits)));
}

/* A handshake in four phases. Only its two levels are synchronised: what goes with each stands
 * still from two clocks before the other side takes it. */
static BusAnswer build_crossing(Plan *plan, const Bus *bus, BusRequest request) {
    Circuit *circuit = plan->circuit;
    const Domain *own = circuit->domain;
    Expr *yes = ex_true(circuit), *no = ex_false(circuit);
    Module *module = circuit_module(
        circuit, "crossing", "Carries each transfer from bus_clk to clk, and its answer back.");
    circuit_enter_domain(circuit, circuit->main);
    circuit_section(circuit, "In clk's domain: the answer stands until the question has fallen.");
    Expr *answering = circuit_register(circuit, "answering", 1, NULL);
    Section *on_clk = module->section;

    circuit_enter_domain(circuit, own);
    circuit_section(circuit, "In bus_clk's domain: the transfer stands still while `asking` is "
                             "high, which waits for the last answer to fall.");
    BusRequest held = {.write = circuit_stage("write", request.write, request.start)};
    held.address = circuit_stage("address", request.address, request.start);
    held.select = circuit_stage("lanes", request.select, request.start);
    held.data = circuit_stage("word", request.data, request.start);
    Expr *answered = circuit_synchronise("answering", answering);
    Expr *waiting = circuit_register(circuit, "waiting", 1, NULL);
    Expr *asking = circuit_register(circuit, "asking", 1, NULL);
    Expr *wants = ex_or(request.start, waiting);
    register_reset(waiting, 0);
    register_otherwise(waiting, ex_and(wants, answered));
    register_reset(asking, 0);
    register_when(asking, answered, no);
    register_when(asking, wants, yes);
    Expr *arrives = circuit_wire("arrives", ex_and(asking, answered));
    BusAnswer answer = {.done = circuit_stage("done", arrives, NULL)};
    register_reset(answer.done, 0);
    Section *on_bus_clk = module->section;

    circuit_enter_domain(circuit, circuit->main);
    module->section = on_clk;
    Expr *asked = circuit_wire(
        "asked", ex_and(circuit_synchronise("asking", asking), ex_not(own->is_resetting)));
    Expr *done = circuit_declare(circuit, "served", 1);
    Expr *ack = build_held_slave("transfer", ex_and(asked, ex_not(answering)), done, &held.start);
    register_otherwise(answering, ex_and(asked, ex_or(ack, answering)));
    BusAnswer inner = bus_build_map(plan, bus, held);
    circuit_drive(done, inner.done);

    circuit_enter(circuit, module);
    circuit_enter_domain(circuit, own);
    module->section = on_bus_clk;
    answer.data = circuit_take_held("read_data", inner.data, arrives);
    return answer;
}

void bus_build(Plan *plan, const Part *part) {
    static void (*const slaves[])(Plan *, const Bus *, BusRequest *, Expr *) = {
        [BUS_WISHBONE] = build_wishbone, [BUS_AVALON] = build_avalon, [BUS_AXI] = build_axi};
    Circuit *circuit = plan->circuit;
    const Bus *bus = part->settings;
    circuit_enter_domain(circuit, plan_domain(plan, bus->clock_port));
    circuit_section(circuit, "The %s slave takes one transfer at a time.", bus_title(bus));
    Expr *done = circuit_declare(circuit, "transfer_done", 1);
    BusRequest request = {.address = pin(plan, bus, BUS_ADDRESS),
                          .select = pin(plan, bus, BUS_SELECT),
                          .data = pin(plan, bus, BUS_WRITE_DATA)};
    slaves[bus->kind](plan, bus, &request, done);
    int written_bits = 1;
    FOR_EACH (item, bus->map)
        if (item->signal || item->store)
            written_bits = max_int(written_bits, item->bits);
    request.data = ex_resize(request.data, written_bits);
    request.select = ex_resize(request.select, ceil_div(written_bits, BUS_LANE_BITS));

    BusAnswer answer =
        bus->clock_port ? build_crossing(plan, bus, request) : bus_build_map(plan, bus, request);
    circuit_drive(done, answer.done);
    circuit_drive(pin(plan, bus, BUS_READ_DATA), answer.data);
    circuit_enter_domain(circuit, circuit->main);
}
