/* A CPU's side of the bus, edge by edge. It fails the bench if the slave breaks the protocol. */
#pragma once

#include "check/bench.h"
#include "kinds/parts/bus/bus.h"

enum { ALL_LANES = (1 << BUS_LANES) - 1, MOST_IN_FLIGHT = 2 };

typedef struct {
    bool write;
    uint32_t address; /* in words */
    uint32_t data;    /* of a read, once it is answered */
    unsigned lanes;

    /* These count edges. Wishbone: if it is not 0, the master gives up after so many. */
    int patience;
    /* AXI: how late the address comes, and the data; how long the response is kept waiting. */
    int address_delay, data_delay, response_delay;
    bool overlaps; /* AXI: it does not wait for the answer to the one before */
} Transfer;

typedef struct {
    Transfer transfer;
    bool is_active;
    int64_t number; /* in the order of starting */
    int edges, stalled;
    bool address_taken, data_taken;
} Flight;

typedef struct {
    Bench *bench;
    const Bus *bus;
    Pin pins[BUS_ROLES];
    Flight flights[MOST_IN_FLIGHT];
    int64_t started;
    uint64_t seed;
    bool is_quiet; /* the pins ask for nothing */
} Master;

void master_open(Master *master, Bench *bench, const Bus *bus);
bool master_is_idle(const Master *master);
/* NULL if the transfer must wait for an earlier one. */
Flight *master_start(Master *master, Transfer transfer);
/* Just before an edge of the bus's clock. Returns the flight that it answers, or NULL. */
Flight *master_step(Master *master);
/* Drops every transfer, as a master does in a reset. */
void master_reset(Master *master);
