/* A hash table from a name within its owner, such as a key within its map, to a node. */
#pragma once

#include "spec/node.h"

typedef struct {
    const void *owner;
    const char *name;
    Node *node;
} NodeSlot;

/* Start one as `NodeTable table = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    NodeSlot *slots;
    size_t count, capacity;
} NodeTable;

/* Where the name's node is kept, which holds NULL at first. Valid until the next call. The table
 * keeps `name` without copying it. */
Node **node_table_slot(NodeTable *table, const void *owner, const char *name);
