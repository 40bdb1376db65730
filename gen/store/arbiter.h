/* Who has a store's one write port, and its one read port. */
#pragma once

#include "store/store.h"

/* As a Writer. Only an SRAM is given one that `reads`. */
typedef struct {
    Expr *valid, *ready, *address, *data, *reads;
} Request;

/* One request in place of all writers, and an SRAM's readers, for a memory that takes one when
 * `ready`. */
Request arbiter_merge(Plan *plan, const Store *store, Expr *ready);
/* Where a client's address lies in the memory. `shown` is the buffer that shows, or NULL. */
Expr *arbiter_locate(Plan *plan, const Store *store, Expr *address, Expr *shown);
/* For an SRAM, which answers a read by the clock in which it is ready again. */
void arbiter_answer(Plan *plan, const Store *store, Request request, Expr *due, Expr *word);
/* For RAM: reads the scan's word, and the readers' in the ticks that the scan leaves. `write` is as
 * the memory gets it. */
Expr *arbiter_share_reads(Plan *plan, const Store *store, Memory *ram, const Scan *scan,
                          Timed address, Request write, Expr *shown);
