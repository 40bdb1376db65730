/* The contents of a memory, in the data formats that FPGA tools read. */
#pragma once

#include "base/text.h"

/* At least one word, of 1 to 32 bits. Bits above those are ignored. */
typedef struct {
    const uint32_t *words;
    int count, bits;
} RomData;

Bytes rom_format_mem(Arena *arena, RomData rom); /* for $readmemh */
Bytes rom_format_mif(Arena *arena, RomData rom); /* Quartus */
Bytes rom_format_coe(Arena *arena, RomData rom); /* Xilinx IP generators */
Bytes rom_format_hex(Arena *arena, RomData rom); /* Intel HEX, addressed by word, for Quartus */
Bytes rom_format_bin(Arena *arena, RomData rom); /* whole bytes a word, high byte first */
