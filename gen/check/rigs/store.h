/* What other rigs may ask of a store's. */
#pragma once

#include "check/bench.h"
#include "store/store.h"

/* Changes a word of the model, as the design takes the write. In the frame being shown, the pixels
 * that it decides are excused, unless the scan is still far from them. */
void bench_store_write(Bench *bench, const Store *store, int x, int y, uint32_t word);
/* Excuses all of the layer in the frame being shown. */
void bench_excuse_layer(Bench *bench, const Layer *layer);
/* While on, the port competes for the memory with reads, and with writes that change nothing.
 * Returns whether its signals are inputs that can do so. */
bool bench_store_compete(Bench *bench, const Store *store, bool on);
