#include "store/store.h"

#define PLACE_OPTIONS                                                                              \
    {OPTION(PortAccess, x, option_signal, "The column, in pixels or cells."), .required = true}, { \
        OPTION(PortAccess, y, option_signal, "The row."), .required = true                         \
    }

const Option port_write_options[] = {
    PLACE_OPTIONS,
    {OPTION(PortAccess, data, option_signal, "The word; a narrower one is filled with zeros."),
     .required = true},
    {OPTION(PortAccess, enable, option_condition, "Asks for a write."), .required = true},
    {0},
};

const Option port_read_options[] = {
    PLACE_OPTIONS,
    {OPTION(PortAccess, enable, option_condition, "Asks for a read."), .required = true},
    {0},
};

static Signal *declare(Design *design, const Layer *layer, const char *name, int width) {
    return signal_declare(design, text_format(design->arena, "%s.%s", layer->name, name), width,
                          FROM_DESIGN, layer->node->at);
}

void port_declare(Design *design, Store *store) {
    StorePort *port = &store->port;
    if (!port_writes(port) && !port->read.enable && !port->swap && !port->needs_ready)
        return;
    port->ready = declare(design, store->layer, "ready", 1);
    port->ready->initial = 1;
    if (!port->read.enable)
        return;
    port->valid = declare(design, store->layer, "valid", 1);
    port->valid->is_pulse = true;
    port->data = declare(design, store->layer, "data", store_bits(store));
}

static void check_data(Design *design, const Store *store, const SignalUse *data) {
    int bits = store_bits(store);
    if (data->width > bits)
        diag_error(design->diag, data->at,
                   "a word of layer '%s' has %d bit%s, but '%.80s' has %d; %s%s",
                   store->layer->name, bits, bits > 1 ? "s" : "", data->text, data->width,
                   signal_narrowing_advice(design->arena, data, bits),
                   store->is_picture ? ", or give the layer a larger 'color_depth'" : "");
}

static bool is_same(const SignalUse *a, const SignalUse *b) {
    return a && b && a->signal == b->signal && a->low == b->low;
}

/* The port signs up last, so the arbiter's turn rests with it. */
void port_prepare(Design *design, Store *store) {
    StorePort *port = &store->port;
    if (port->write.enable)
        check_data(design, store, port->write.data);
    if (is_same(port->read.enable, port->write.enable))
        diag_warning(design->diag, port->read.enable->at,
                     "'%.80s' enables 'write' too, but a read and a write must be asked for in "
                     "different clocks; give each its own 'enable'",
                     port->read.enable->text);
    if (port_writes(port))
        port->writer = store_add_writer(design, store, "port_write");
    if (port->read.enable)
        port->reader = store_add_reader(design, store, "port_read");
}
