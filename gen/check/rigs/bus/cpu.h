/* The bus's rig: a CPU with a list of transfers to make. Between them, it writes to each register
 * what bench_drive() has asked for, so the bench treats registers as it does other inputs. */
#pragma once

#include "check/rigs/bus/master.h"
#include "check/rigs/bus/writes.h"

/* What is known of a transfer in flight. */
typedef struct {
    const BusItem *item; /* NULL at an unused address */
    Point cell;
    LIST(uint32_t) words; /* all that the item has been since the transfer started */
    bool follows_input, is_stored;
    int64_t deadline;
} Watch;

/* One item of the map. */
typedef struct {
    const BusItem *item;
    Pin pin;        /* a register's value; for a memory, high when it takes the bus's write */
    uint32_t value; /* a register's, by the writes that have been answered */
} Tap;

typedef struct {
    Bench *bench;
    const Bus *bus;
    Master master;
    Watch watches[MOST_IN_FLIGHT];
    LIST(Tap) registers, memories;
    Pin frame, stored_word;
    uint32_t frames;

    LIST(Transfer) transfers;
    int next_transfer;
    int64_t answers;
    int64_t clocks_per_edge;           /* at the slowest that the bus's clock is run */
    int resting_clocks, resting_edges; /* after a reset */

    const BusWrites *writes; /* `sim` only */
    int next_write;
    int64_t writes_resume_at; /* in `frames` */
} Cpu;

/* `check` runs the bus's clock at most this many times faster or slower than `clk`. */
enum { MOST_CLOCK_RATIO = 7 };

double cpu_usual_clock(const Cpu *cpu);
void cpu_add(Cpu *cpu, Transfer transfer);
/* Runs until every transfer has been answered. */
void cpu_finish(Cpu *cpu);

void cpu_prime(Bench *bench, void *state);
void cpu_exercise(Bench *bench, void *state);
