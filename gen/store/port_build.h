/* The hardware of a store's port. */
#pragma once

#include "store/store.h"

/* What `check` reads, in the PLAN_RECORD() of the StorePort. All but `ready` may be NULL. */
typedef struct {
    const Net *ready, *valid, *data;
    const Net *wipes, *swaps; /* the coming edge blanks the next word; exchanges the buffers */
} PortProbes;

/* Fills in the port's ends as a client, and provides its signals. Returns the number of the buffer
 * that shows, or NULL if there is only one. */
Expr *port_build(Plan *plan, const Store *store);
