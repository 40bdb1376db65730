/* The checksums of PNG, zlib and gzip. */
#pragma once

#include "base/text.h"

typedef struct {
    uint32_t slice[8][256];
} Crc32Table;

const Crc32Table *checksum_crc32_table(Arena *arena);
uint32_t checksum_crc32(const Crc32Table *table, Bytes bytes);
uint32_t checksum_adler32(Bytes bytes);
