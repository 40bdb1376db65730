/* Who has a store's one write port, and its one read port. */
#pragma once

#include "store/store.h"

/* One writer in place of all, for a memory that takes a write when `ready`. */
Writer arbiter_merge_writers(Plan *plan, const Store *store, Expr *ready);
/* Reads the scan's word, and the readers' in the ticks that the scan leaves. */
Expr *arbiter_share_reads(Plan *plan, const Store *store, Memory *ram, const Scan *scan,
                          Timed address);
