#include "base/checksum.h"

#include "base/bytes.h"

/* Slice n holds the CRC of each byte followed by n zeros, to take eight bytes a step. */
const Crc32Table *checksum_crc32_table(Arena *arena) {
    Crc32Table *table = NEW(arena, Crc32Table);
    for (uint32_t byte = 0; byte < 256; byte++) {
        uint32_t crc = byte;
        for (int n = 0; n < COUNT_OF(table->slice); n++) {
            for (int bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1) * 0xedb88320;
            table->slice[n][byte] = crc;
        }
    }
    return table;
}

uint32_t checksum_crc32(const Crc32Table *table, Bytes bytes) {
    const uint32_t(*slice)[256] = table->slice;
    const uint8_t *at = bytes.data, *end = at + bytes.size;
    uint32_t crc = UINT32_MAX;
    for (; end - at >= 8; at += 8) {
        crc ^= load_le32(at);
        crc = slice[7][crc & 255] ^ slice[6][crc >> 8 & 255] ^ slice[5][crc >> 16 & 255] ^
              slice[4][crc >> 24] ^ slice[3][at[4]] ^ slice[2][at[5]] ^ slice[1][at[6]] ^
              slice[0][at[7]];
    }
    for (; at < end; at++)
        crc = crc >> 8 ^ slice[0][(crc ^ *at) & 255];
    return ~crc;
}

uint32_t checksum_adler32(Bytes bytes) {
    enum { MODULUS = 65521, RUN_WITHOUT_OVERFLOW = 5552 };
    uint32_t low = 1, high = 0;
    for (size_t at = 0; at < bytes.size;) {
        size_t end =
            bytes.size - at > RUN_WITHOUT_OVERFLOW ? at + RUN_WITHOUT_OVERFLOW : bytes.size;
        for (; at < end; at++) {
            low += bytes.data[at];
            high += low;
        }
        low %= MODULUS;
        high %= MODULUS;
    }
    return high << 16 | low;
}
