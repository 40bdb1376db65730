/* One bank of memory, as the values that templates/LANGUAGE/memory.* prints. */
#include "base/numbers.h"
#include "emit/hdl.h"
#include "template/template.h"

enum { WIDEST_FLAT_CASE = 6 };

/* A `case` table in groups that share their upper address bits. */
static void add_groups(Value *values, Words contents, bool in_logic_table) {
    bool nested = in_logic_table && contents.address_bits > WIDEST_FLAT_CASE;
    int inner_bits = nested ? ceil_div(contents.address_bits, 2) : contents.address_bits,
        outer_bits = contents.address_bits - inner_bits;
    value_add_flag(values, "nested", nested);
    value_add_int(values, "inner_bits", inner_bits);
    value_add_int(values, "inner_high", inner_bits - 1);
    Value *groups = value_add_list(values, "groups");
    for (int first = 0; in_logic_table && first < contents.count; first += 1 << inner_bits) {
        Value *group = value_add_map(groups, NULL);
        value_add_text(group, "choice",
                       text_binary(values->arena, (uint64_t)first >> inner_bits, outer_bits));
        value_add_words(group, "words",
                        (Words){contents.words + first,
                                min_int(contents.count - first, 1 << inner_bits), contents.bits,
                                inner_bits, false});
    }
}

/* GHDL 2.0's synthesis takes a constant for 0 if it is a whole number of 32-bit words, of which
 * only the highest is not 0. In an array that counts down, that is the end of the memory. */
static bool only_its_end_is_set(Words contents) {
    int64_t size = (int64_t)contents.count * contents.bits;
    for (int i = 0; contents.words && size > 32 && size % 32 == 0 && i < contents.count; i++)
        if (contents.words[i])
            return (int64_t)i * contents.bits + __builtin_ctz(contents.words[i]) >= size - 32;
    return false;
}

const char *hdl_memory(Arena *arena, const MemoryModule *memory, Language language) {
    const MemoryShape *shape = memory->shape;
    int address_bits = bits_for(memory->words - 1);
    Words contents = {memory->contents, memory->words, shape->bits, address_bits, false};
    Value *values = value_map(arena), *header = value_add_list(values, "header");
    FOR_EACH (line, memory->header)
        value_add_text(header, NULL, *line);
    value_add_text(values, "name", memory->name);
    value_add_text(values, "file", memory->file);
    value_add_flag(values, "standalone", memory->standalone);
    value_add_flag(values, "writable", shape->writable);
    value_add_flag(values, "two_clocks", memory->two_clocks);
    value_add_flag(values, "cleared", shape->cleared);
    value_add_flag(values, "in_logic", shape->kind == MEMORY_LUT);
    bool in_logic_table = shape->kind == MEMORY_LUT && !shape->writable;
    value_add_flag(values, "in_logic_table", in_logic_table);
    add_groups(values, contents, in_logic_table);
    value_add_flag(values, "has_gap", memory->words < 1 << address_bits);
    value_add_flag(values, "in_hex", shape->bits % 4 == 0);
    value_add_int(values, "words", memory->words);
    value_add_int(values, "last", memory->words - 1);
    value_add_int(values, "bits", shape->bits);
    value_add_int(values, "high", shape->bits - 1);
    value_add_int(values, "address_bits", address_bits);
    value_add_int(values, "address_high", address_bits - 1);
    value_add_words(values, "contents", contents);
    contents.descending = !only_its_end_is_set(contents);
    value_add_flag(values, "counts_down", contents.descending);
    value_add_words(values, "contents_in_order", contents);
    return template_render(
        text_format(arena, "%s/memory.%s", language_folder(language), language_extension(language)),
        values);
}
