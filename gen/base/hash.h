/* A quick 64-bit hash, not a cryptographic one. Output manifests store it: it must never change. */
#pragma once

#include "base/bytes.h"

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93u;
    return hash ^ hash >> 32;
}

static inline uint64_t hash_bytes(const void *data, size_t size) {
    const uint8_t *at = data;
    uint64_t hash = hash_mix(1, size);
    uint8_t tail[8] = {0};
    for (; size >= sizeof tail; size -= sizeof tail, at += sizeof tail)
        hash = hash_mix(hash, load_le64(at));
    if (size)
        memcpy(tail, at, size);
    return hash_mix(hash, load_le64(tail));
}
