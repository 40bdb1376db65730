/* Turns the wished-for names of a module into ones that are legal and unique in both languages. */
#include "base/hash.h"
#include "base/identifier.h"
#include "circuit/circuit.h"

enum { BUCKETS = 1024 };

typedef struct {
    Arena *arena;
    TextList buckets[BUCKETS];
} Names;

/* Returns false if the name, in any letter case, is taken. */
static bool take(Names *names, const char *name) {
    uint64_t hash = hash_bytes(text_lower(names->arena, name), strlen(name));
    TextList *bucket = &names->buckets[hash % BUCKETS];
    FOR_EACH (taken, *bucket)
        if (text_equal_nocase(*taken, name))
            return false;
    LIST_PUSH(names->arena, *bucket, name);
    return true;
}

static const char *unique(Names *names, const char *wish) {
    if (strchr(wish, '$') || strstr(wish, "__") || text_ends_with(wish, "_"))
        wish = identifier_from(names->arena, wish, "net");
    const char *name = wish;
    for (int number = 2; identifier_is_reserved(name) || !take(names, name); number++)
        name = text_format(names->arena, "%s_%d", wish, number);
    return name;
}

static void name_section(Names *names, Section *section) {
    FOR_EACH (instance, section->instances)
        if ((*instance)->live)
            (*instance)->label = unique(names, (*instance)->label);
    FOR_EACH (net, section->nets)
        if ((*net)->live && (*net)->direction == INTERNAL)
            (*net)->name = unique(names, (*net)->name);
}

void circuit_name_nets(Circuit *circuit, Module *module) {
    Names *names = NEW(circuit->arena, Names);
    names->arena = circuit->arena;

    take(names, circuit->name);
    if (module->instance) {
        take(names, module->instance->unit);
        take(names, module->instance->label);
    }
    FOR_EACH (port, module->ports) {
        if (module == circuit->top)
            take(names, (*port)->name);
        else
            (*port)->name = unique(names, (*port)->name);
    }

    module->helpers.unused = unique(names, "unused_bits");
    module->helpers.to_logic = unique(names, "to_logic");
    module->helpers.choose = unique(names, "choose");
    FOR_EACH (constant, module->constants)
        (*constant)->name = unique(names, (*constant)->name);
    FOR_EACH (section, module->sections)
        name_section(names, *section);
}
