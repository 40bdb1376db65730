/* The state of a store's rig. */
#pragma once

#include "check/rigs/store.h"

/* A read that has yet to be answered. Another writer may change its word meanwhile. */
typedef struct {
    int index; /* in the model's words; -1 outside the memory */
    uint32_t word, latest;
    LIST(uint32_t) allowed; /* besides `word` */
    bool is_undefined;      /* the port wrote that word in the same clock */
    int64_t taken_at;
} Question;

typedef struct {
    const Store *store;
    uint32_t *words;
    Pin ready, valid, data, wipes, swaps;

    LIST(Question) questions;
    uint64_t answer;
    bool clear_was_high, swap_was_high, clear_due, clearing, swap_due;
    int next_to_clear;
    int64_t progress_at;

    LIST(Point) changes; /* that have yet to be excused */
    int64_t sampled_at;
    int frames_at_sample;

    bool competes;
    Point last_written;
    uint64_t seed;
    int64_t writes, reads, clears, exchanges;
} StoreFollower;

/* In scenario.c: they drive whichever of the port's signals are inputs. */
void store_rig_prime(Bench *bench, void *state);
void store_rig_exercise(Bench *bench, void *state);
void store_rig_compete(Bench *bench, StoreFollower *follower);
