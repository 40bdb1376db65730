/* A store's port: the options and signals by which the user's logic writes, reads and clears it. */
#pragma once

#include "design/design.h"

/* `enable` is NULL if the spec has no such key. A read has no `data`. */
typedef struct {
    SignalUse *x, *y, *data, *enable;
} PortAccess;

typedef struct {
    PortAccess write, read;
    SignalUse *clear, *swap;
    bool needs_ready; /* set before store_declare() by a kind that has its own use for NAME.ready */

    Signal *ready, *valid, *data; /* each NULL if nothing gives it a meaning */
    int writer, reader;           /* its numbers as a client */
} StorePort;

extern const Option port_write_options[], port_read_options[];

/* Table rows for the Store in field `store` of Struct. */
#define STORE_OPTIONS(Struct)                                                                      \
    {OPTION_AS("write", Struct, store.port.write, option_group,                                    \
               "Writes a word in each clock in which `enable` and `NAME.ready` are high."),        \
     .members = port_write_options},                                                               \
        {OPTION_AS("read", Struct, store.port.read, option_group,                                  \
                   "Reads a word as `write` writes one. `NAME.valid` and `NAME.data` answer."),    \
         .members = port_read_options},                                                            \
    {                                                                                              \
        OPTION_AS("clear", Struct, store.port.clear, option_condition,                             \
                  "A rising edge blanks every word; `NAME.ready` is low meanwhile.")               \
    }

static inline bool port_writes(const StorePort *port) {
    return port->write.enable || port->clear;
}

/* For store/ itself. */
void port_declare(Design *design, Store *store);
void port_prepare(Design *design, Store *store);
