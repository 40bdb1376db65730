/* One bank of memory, as the values that templates/LANGUAGE/memory.* prints. */
#include "base/numbers.h"
#include "emit/hdl.h"
#include "template/template.h"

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
    value_add_flag(values, "cleared", shape->cleared);
    value_add_flag(values, "in_logic", shape->kind == MEMORY_LUT);
    value_add_flag(values, "in_logic_table", shape->kind == MEMORY_LUT && !shape->writable);
    value_add_flag(values, "has_gap", memory->words < 1 << address_bits);
    value_add_flag(values, "in_hex", shape->bits % 4 == 0);
    value_add_int(values, "words", memory->words);
    value_add_int(values, "last", memory->words - 1);
    value_add_int(values, "bits", shape->bits);
    value_add_int(values, "high", shape->bits - 1);
    value_add_int(values, "address_bits", address_bits);
    value_add_int(values, "address_high", address_bits - 1);
    value_add_words(values, "contents", contents);
    contents.descending = true;
    value_add_words(values, "contents_downwards", contents);
    return template_render(
        text_format(arena, "%s/memory.%s", language_folder(language), language_extension(language)),
        values);
}
