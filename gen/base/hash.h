/* A quick 64-bit hash, not a cryptographic one. Output manifests store it: it must never change. */
#pragma once

#include <endian.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15u;
    hash = (hash ^ hash >> 32) * 0xD6E8FEB86659FD93u;
    return hash ^ hash >> 32;
}

static inline uint64_t hash_bytes(const void *data, size_t size) {
    const char *at = data;
    uint64_t hash = hash_mix(1, size), word;
    for (; size >= sizeof word; size -= sizeof word, at += sizeof word) {
        memcpy(&word, at, sizeof word);
        hash = hash_mix(hash, le64toh(word));
    }
    word = 0;
    if (size)
        memcpy(&word, at, size);
    return hash_mix(hash, le64toh(word));
}
