#include "emit/hdl_own.h"

#include <inttypes.h>

#include "base/numbers.h"

/* Verilog takes a plain number as 32 bits. */
static const char *number_text(Printer *printer, int64_t number) {
    return number > INT32_MAX ? print_hex(printer, (uint64_t)number, bits_for(number))
                              : text_format(printer->arena, "%" PRId64, number);
}

static const char *literal(Printer *printer, Language language, const OwnParameter *parameter) {
    Arena *arena = printer->arena;
    HdlType type = language == VHDL ? parameter->type : (HdlType){0};
    int64_t number = parameter->number;
    if (parameter->form == FORM_STRING && language == VERILOG && type_is_array(parameter->type))
        return text_format(arena, "%zu'b%s", strlen(parameter->text), parameter->text);
    if (parameter->form == FORM_STRING)
        return text_format(arena, "\"%s\"", parameter->text);
    if (parameter->form == FORM_REAL)
        return parameter->text;
    if (type.form == FORM_REAL)
        return text_format(arena, "%" PRId64 ".0", number);
    if (type.form == FORM_BOOLEAN ||
        (language == VHDL && type.form == FORM_PLAIN && parameter->form == FORM_BOOLEAN))
        return number ? "true" : "false";
    if (type_is_scalar(type))
        return number ? "'1'" : "'0'";
    if (type_is_array(type))
        return text_format(arena, "\"%s\"", text_binary(arena, (uint64_t)number, type.width));
    return number_text(printer, number);
}

static Value *add_parameter(Value *parameters, const char *name) {
    Value *entry = value_add_map(parameters, NULL);
    Value *only = value_add_map(value_add_list(entry, "sum"), NULL);
    value_add_text(entry, "name", name);
    value_add_flag(only, "negative", false);
    return only;
}

void hdl_add_own_type(Value *net, const OwnPort *port) {
    HdlType type = port->type;
    Value *value = value_add_map(net, "type");
    value_add_text(value, "name", type.name);
    value_add_flag(value, "array", type_is_array(type));
    value_add_flag(value, "ranged", type.form == FORM_INTEGER && type.width && !type.unsized);
    value_add_flag(value, "descends", type.descends);
    value_add_int(value, "low", type.low);
    value_add_int(value, "high", type.high);
    /* An integer would start at its lowest, which a module may well overflow on. */
    value_add_flag(value, "starts_at_zero",
                   type.form == FORM_INTEGER && port->direction == INPUT && type.low < 0 &&
                       type.high >= 0);
}

/* A wire's values that are outside an integer's range would stop a simulator. */
static void add_limits(Value *value, HdlType type, int width) {
    int64_t most = (int64_t)low_mask(width - type.is_signed),
            least = type.is_signed ? -most - 1 : 0;
    value_add_int(value, "low", type.low);
    value_add_int(value, "high", type.high);
    value_add_flag(value, "may_exceed", most > type.high);
    /* Until the wire is defined, it counts as 0. */
    value_add_flag(value, "may_fall_short", least < type.low);
    /* to_unsigned() would warn of each bit that it drops. */
    bool wraps = type.low < least || type.high > most;
    value_add_int(value, "modulus", wraps && width < 31 ? (int64_t)1 << width : 0);
    value_add_flag(value, "from_signed", wraps && width < 31 ? false : type.low < 0);
}

static void add_adapter(Value *adapters, const OwnPort *port) {
    Value *value = value_add_map(adapters, NULL);
    HdlType type = port->type;
    value_add_text(value, "name", port->adapter->name);
    value_add_text(value, "wire", port->value->net->name);
    value_add_text(value, "type", type.name);
    value_add_int(value, "width", port->value->width);
    value_add_flag(value, "input", port->direction == INPUT);
    value_add_flag(value, "signed", type.is_signed);
    value_add_flag(value, "bit", type.form == FORM_BIT);
    value_add_flag(value, "boolean", type.form == FORM_BOOLEAN);
    value_add_flag(value, "logic_array", type.form == FORM_LOGIC_ARRAY);
    value_add_flag(value, "bit_vector", text_equal(type.name, "bit_vector"));
    value_add_flag(value, "bit_array", type.form == FORM_BIT_ARRAY);
    if (type.form == FORM_INTEGER)
        add_limits(value, type, port->value->width);
}

static void add_connection(Printer *printer, Language language, Value *connections,
                           const OwnPort *port) {
    const Expr *actual = port->value;
    Value *entry = value_add_map(connections, NULL);
    value_add_text(entry, "port", port->names[language]);
    value_add_flag(entry, "dangles", !actual || (actual->net && actual->net->dangles));
    value_add_text(entry, "value",
                   language == VHDL && port->adapter ? port->adapter->name
                   : actual                          ? print_actual(printer, actual, NET_BIT)
                                                     : "");
}

void hdl_add_own_map(Printer *printer, Language language, const OwnMap *map, Value *instance) {
    Value *parameters = value_add_list(instance, "parameters"),
          *connections = value_add_list(instance, "connections"),
          *adapters = value_add_list(instance, "adapters");
    FOR_EACH (parameter, map->parameters)
        value_add_text(add_parameter(parameters, parameter->names[language]), "size",
                       literal(printer, language, parameter));
    for (Direction direction = INPUT; direction <= OUTPUT; direction++) {
        FOR_EACH (port, map->ports) {
            if (port->direction != direction || !port->names[language])
                continue;
            add_connection(printer, language, connections, port);
            if (port->adapter)
                add_adapter(adapters, port);
        }
    }
}
