#include "spec/load_table.h"

#include "base/hash.h"

static NodeSlot *find(const NodeTable *table, const void *owner, const char *name) {
    for (uint64_t index = hash_mix(hash_bytes(name, strlen(name)), (uintptr_t)owner);; index++) {
        NodeSlot *slot = &table->slots[index & (table->capacity - 1)];
        if (!slot->name || (slot->owner == owner && text_equal(slot->name, name)))
            return slot;
    }
}

static void grow(NodeTable *table) {
    NodeTable old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : 64;
    table->slots = NEW_ARRAY(table->arena, NodeSlot, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].name)
            *find(table, old.slots[i].owner, old.slots[i].name) = old.slots[i];
}

Node **node_table_slot(NodeTable *table, const void *owner, const char *name) {
    if (4 * table->count >= 3 * table->capacity)
        grow(table);
    NodeSlot *slot = find(table, owner, name);
    if (!slot->name) {
        *slot = (NodeSlot){owner, name, NULL};
        table->count++;
    }
    return &slot->node;
}
