/* The CRC-32 of PNG, gzip and the framed protocol. */
#pragma once

#include "base/text.h"

/* `before` is the CRC of the bytes that came earlier, or 0. */
uint32_t checksum_crc32(uint32_t before, Bytes bytes);
