/* A memory, as the values that templates/LANGUAGE/memory.* prints. */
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
                                inner_bits, false, NULL});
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

static Words contents_of(const MemoryModule *memory, const Bank *bank) {
    return (Words){bank->contents, bank->words, memory->shape->bits, bits_for(bank->words - 1),
                   false,          NULL};
}

static void add_bank(Value *banks, const MemoryModule *memory, int index, int address_bits) {
    const Bank *bank = &memory->banks.items[index];
    Words contents = contents_of(memory, bank);
    Value *value = value_add_map(banks, NULL);
    contents.name = memory->banks.count > 1 ? text_format(banks->arena, "bank%d", index) : "words";
    value_add_text(value, "name", contents.name);
    value_add_text(value, "file", memory->files.count ? memory->files.items[index] : NULL);
    value_add_int(value, "last", bank->words - 1);
    value_add_int(value, "from", bank->first);
    value_add_int(value, "to", bank->first + bank->words - 1);
    /* An address's bits from `page_low` up choose the bank. */
    value_add_int(value, "address_high", contents.address_bits - 1);
    value_add_int(value, "page_low", contents.address_bits);
    value_add_int(value, "page_bits", address_bits - contents.address_bits);
    value_add_int(value, "page", bank->first >> contents.address_bits);
    value_add_words(value, "contents", contents);
    contents.descending = !only_its_end_is_set(contents);
    value_add_flag(value, "counts_down", contents.descending);
    value_add_words(value, "contents_in_order", contents);
}

const char *hdl_memory(Arena *arena, const MemoryModule *memory, Language language) {
    const MemoryShape *shape = memory->shape;
    const Bank *last = &memory->banks.items[memory->banks.count - 1];
    int words = last->first + last->words, address_bits = bits_for(words - 1);
    bool banked = memory->banks.count > 1;
    Value *values = value_map(arena), *header = value_add_list(values, "header");
    FOR_EACH (line, memory->header)
        value_add_text(header, NULL, *line);
    value_add_text(values, "name", memory->name);
    value_add_flag(values, "standalone", memory->standalone);
    value_add_flag(values, "enabled", memory->enabled);
    value_add_flag(values, "writable", shape->writable);
    value_add_flag(values, "two_clocks", memory->two_clocks);
    value_add_flag(values, "cleared", shape->cleared);
    value_add_flag(values, "in_logic", shape->kind == MEMORY_LUT);
    bool in_logic_table = shape->kind == MEMORY_LUT && !shape->writable;
    value_add_flag(values, "in_logic_table", in_logic_table);
    add_groups(values, contents_of(memory, last), in_logic_table);
    value_add_flag(values, "has_gap", words < 1 << address_bits);
    value_add_flag(values, "in_hex", shape->bits % 4 == 0);
    value_add_int(values, "words", words);
    value_add_int(values, "bits", shape->bits);
    value_add_int(values, "high", shape->bits - 1);
    value_add_int(values, "address_bits", address_bits);
    value_add_int(values, "address_high", address_bits - 1);
    value_add_flag(values, "banked", banked);
    /* The last bank is the smallest, and also stands in for addresses past the end. */
    value_add_int(values, "page_low", banked ? bits_for(last[-1].words - 1) : 0);
    Value *banks = value_add_list(values, "banks");
    for (int i = 0; i < memory->banks.count; i++)
        add_bank(banks, memory, i, address_bits);
    return template_render(
        text_format(arena, "%s/memory.%s", language_folder(language), language_extension(language)),
        values);
}
