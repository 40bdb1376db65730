#include "emit/rom_formats.h"

#include "base/numbers.h"

enum { RECORD_DATA = 0, RECORD_END = 1, RECORD_SEGMENT = 2, RECORD_LINEAR = 4 };
enum { RECORD_ADDRESSES = 1 << 16, SEGMENT_ADDRESSES = 1 << 20 };

static const char LOWER[] = "0123456789abcdef", UPPER[] = "0123456789ABCDEF";

static inline uint32_t word_at(RomData rom, int index) {
    return rom.words[index] & (uint32_t)low_mask(rom.bits);
}

static inline char *put_hex(char *out, uint32_t value, int digits, const char *alphabet) {
    for (int i = digits - 1; i >= 0; i--, value >>= 4)
        out[i] = alphabet[value & 15];
    return out + digits;
}

static void add_hex(Buffer *out, uint32_t value, int digits) {
    put_hex(buffer_extend(out, (size_t)digits), value, digits, UPPER);
}

Bytes rom_format_mem(Arena *arena, RomData rom) {
    int digits = ceil_div(rom.bits, 4);
    Buffer out = {.arena = arena};
    char *at = buffer_extend(&out, (size_t)rom.count * (size_t)(digits + 1));
    for (int i = 0; i < rom.count; i++) {
        at = put_hex(at, word_at(rom, i), digits, LOWER);
        *at++ = '\n';
    }
    return buffer_bytes(&out);
}

Bytes rom_format_mif(Arena *arena, RomData rom) {
    int digits = ceil_div(rom.bits, 4), address_digits = ceil_div(bits_for(rom.count - 1), 4);
    Buffer out = {.arena = arena};
    buffer_format(&out, "DEPTH = %d;\nWIDTH = %d;\n", rom.count, rom.bits);
    buffer_add(&out, "ADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\nCONTENT BEGIN\n");
    for (int i = 0; i < rom.count; i++) {
        add_hex(&out, (uint32_t)i, address_digits);
        buffer_add(&out, " : ");
        add_hex(&out, word_at(rom, i), digits);
        buffer_add(&out, ";\n");
    }
    buffer_add(&out, "END;\n");
    return buffer_bytes(&out);
}

Bytes rom_format_coe(Arena *arena, RomData rom) {
    Buffer out = {.arena = arena};
    buffer_add(&out, "memory_initialization_radix=16;\nmemory_initialization_vector=\n");
    for (int i = 0; i < rom.count; i++) {
        add_hex(&out, word_at(rom, i), ceil_div(rom.bits, 4));
        buffer_add(&out, i + 1 < rom.count ? ",\n" : ";\n");
    }
    return buffer_bytes(&out);
}

static void add_record(Buffer *out, uint32_t type, int address, uint32_t data, int size) {
    uint32_t head = (uint32_t)size << 24 | (uint32_t)address << 8 | type, sum = 0;
    for (int shift = 0; shift < 32; shift += 8)
        sum += (head >> shift) + (data >> shift);
    buffer_add_byte(out, ':');
    add_hex(out, head, 8);
    add_hex(out, data, 2 * size);
    add_hex(out, -sum, 2);
    buffer_add_byte(out, '\n');
}

/* Quartus documents only segment records, so linear ones are kept for a memory beyond their reach.
 * A file never mixes the two: readers disagree on whether they add up. */
static void add_address_record(Buffer *out, RomData rom, int address) {
    if (rom.count <= SEGMENT_ADDRESSES)
        add_record(out, RECORD_SEGMENT, 0, (uint32_t)address >> 4, 2);
    else
        add_record(out, RECORD_LINEAR, 0, (uint32_t)address >> 16, 2);
}

Bytes rom_format_hex(Arena *arena, RomData rom) {
    Buffer out = {.arena = arena};
    for (int i = 0; i < rom.count; i++) {
        if (i > 0 && i % RECORD_ADDRESSES == 0)
            add_address_record(&out, rom, i);
        add_record(&out, RECORD_DATA, i % RECORD_ADDRESSES, word_at(rom, i), ceil_div(rom.bits, 8));
    }
    add_record(&out, RECORD_END, 0, 0, 0);
    return buffer_bytes(&out);
}

Bytes rom_format_bin(Arena *arena, RomData rom) {
    int size = ceil_div(rom.bits, 8);
    Buffer out = {.arena = arena};
    uint8_t *at = (uint8_t *)buffer_extend(&out, (size_t)rom.count * (size_t)size);
    for (int i = 0; i < rom.count; i++)
        for (int byte = size - 1; byte >= 0; byte--)
            *at++ = (uint8_t)(word_at(rom, i) >> 8 * byte);
    return buffer_bytes(&out);
}
