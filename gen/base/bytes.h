/* Numbers in binary files, in either byte order. The caller checks the bounds. */
#pragma once

#include "base/text.h"

static inline int load_le16(const uint8_t *at) {
    return at[0] | at[1] << 8;
}

static inline int load_be16(const uint8_t *at) {
    return at[0] << 8 | at[1];
}

static inline uint32_t load_le32(const uint8_t *at) {
    return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

static inline uint32_t load_be32(const uint8_t *at) {
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static inline uint64_t load_le64(const uint8_t *at) {
    return load_le32(at) | (uint64_t)load_le32(at + 4) << 32;
}

static inline bool bytes_hold(Bytes bytes, uint64_t offset, uint64_t size) {
    return offset <= bytes.size && size <= bytes.size - offset;
}

/* `mark` has no NUL in it. */
static inline bool bytes_match(Bytes bytes, size_t offset, const char *mark) {
    return bytes_hold(bytes, offset, strlen(mark)) &&
           memcmp(bytes.data + offset, mark, strlen(mark)) == 0;
}
