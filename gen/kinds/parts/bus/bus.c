/* The bus's options and ports. */
#include "kinds/parts/bus/bus.h"

#include "design/board_choice.h"
#include "kinds/kinds.h"

static bool read_status(Reader *reader, const Option *option, const Node *node, void *slot) {
    BusItems *status = slot;
    if (node->kind != NODE_MAP && !node->null)
        return option_mismatch(reader, option, node);
    if (node->entries.count > MAX_NAMED_PARTS)
        return diag_error(reader->diag, node->at, "'%s' has %d entries; the limit is %d",
                          option->name, node->entries.count, MAX_NAMED_PARTS);
    bool good = true;
    FOR_EACH (entry, node->entries) {
        BusItem item = {ITEM_STATUS, .at = entry->key->at};
        Option as_name = {.name = option->name, .type = &option_name},
               as_signal = {.name = entry->key->text, .type = &option_signal};
        good &= option_name.read(reader, &as_name, entry->key, &item.name) &&
                option_read_value(reader, &as_signal, entry->value, &item.use);
        LIST_PUSH(reader->arena, *status, item);
    }
    return good;
}

static const OptionType option_status = {
    "a map from names to signals (as in {pressed: fire})",
    "{\"type\": [\"object\", \"null\"], \"additionalProperties\": {\"type\": [\"string\", "
    "\"integer\"]}}",
    read_status, true};

static const Option options[] = {
    {OPTION(Bus, kind, option_choice, "Wishbone B4 classic, Avalon-MM or AXI4-Lite."),
     CHOICES("wishbone", "avalon", "axi4-lite"), .required = true, .main = true},
    {OPTION(Bus, clock, option_frequency,
            "Runs the bus on the port `bus_clk`, of at most this frequency and unrelated to `clk`. "
            "Default: on `clk`."),
     .least = 1e3, .most = 1e10},
    {OPTION(Bus, status, option_status,
            "Words that the CPU can read, each a signal as it is now.")},
    {0},
};

const char *bus_title(const Bus *bus) {
    static const char *const titles[] = {
        [BUS_WISHBONE] = "Wishbone", [BUS_AVALON] = "Avalon-MM", [BUS_AXI] = "AXI4-Lite"};
    return titles[bus->kind];
}

typedef struct {
    BusKind kind;
    BusRole role;
    const char *name;
    Direction direction;
    int width; /* an address's follows from the map */
} PortRow;

static const PortRow port_rows[] = {
    {BUS_WISHBONE, WB_CYC, "wb_cyc", INPUT, 1},
    {BUS_WISHBONE, WB_STB, "wb_stb", INPUT, 1},
    {BUS_WISHBONE, WB_WE, "wb_we", INPUT, 1},
    {BUS_WISHBONE, BUS_ADDRESS, "wb_adr", INPUT, 1},
    {BUS_WISHBONE, BUS_SELECT, "wb_sel", INPUT, BUS_LANES},
    {BUS_WISHBONE, BUS_WRITE_DATA, "wb_dat_w", INPUT, BUS_DATA_BITS},
    {BUS_WISHBONE, BUS_READ_DATA, "wb_dat_r", OUTPUT, BUS_DATA_BITS},
    {BUS_WISHBONE, WB_ACK, "wb_ack", OUTPUT, 1},

    {BUS_AVALON, BUS_ADDRESS, "avs_address", INPUT, 1},
    {BUS_AVALON, AVS_READ, "avs_read", INPUT, 1},
    {BUS_AVALON, AVS_WRITE, "avs_write", INPUT, 1},
    {BUS_AVALON, BUS_SELECT, "avs_byteenable", INPUT, BUS_LANES},
    {BUS_AVALON, BUS_WRITE_DATA, "avs_writedata", INPUT, BUS_DATA_BITS},
    {BUS_AVALON, BUS_READ_DATA, "avs_readdata", OUTPUT, BUS_DATA_BITS},
    {BUS_AVALON, AVS_WAITREQUEST, "avs_waitrequest", OUTPUT, 1},

    {BUS_AXI, BUS_ADDRESS, "s_axi_awaddr", INPUT, 1},
    {BUS_AXI, AXI_AWVALID, "s_axi_awvalid", INPUT, 1},
    {BUS_AXI, AXI_AWREADY, "s_axi_awready", OUTPUT, 1},
    {BUS_AXI, BUS_WRITE_DATA, "s_axi_wdata", INPUT, BUS_DATA_BITS},
    {BUS_AXI, BUS_SELECT, "s_axi_wstrb", INPUT, BUS_LANES},
    {BUS_AXI, AXI_WVALID, "s_axi_wvalid", INPUT, 1},
    {BUS_AXI, AXI_WREADY, "s_axi_wready", OUTPUT, 1},
    {BUS_AXI, AXI_BRESP, "s_axi_bresp", OUTPUT, 2},
    {BUS_AXI, AXI_BVALID, "s_axi_bvalid", OUTPUT, 1},
    {BUS_AXI, AXI_BREADY, "s_axi_bready", INPUT, 1},
    {BUS_AXI, AXI_ARADDR, "s_axi_araddr", INPUT, 1},
    {BUS_AXI, AXI_ARVALID, "s_axi_arvalid", INPUT, 1},
    {BUS_AXI, AXI_ARREADY, "s_axi_arready", OUTPUT, 1},
    {BUS_AXI, BUS_READ_DATA, "s_axi_rdata", OUTPUT, BUS_DATA_BITS},
    {BUS_AXI, AXI_RRESP, "s_axi_rresp", OUTPUT, 2},
    {BUS_AXI, AXI_RVALID, "s_axi_rvalid", OUTPUT, 1},
    {BUS_AXI, AXI_RREADY, "s_axi_rready", INPUT, 1},
};

static void declare(Design *design, Part *part) {
    Bus *bus = part->settings;
    if (bus->clock > 0)
        bus->clock_port = design_add_port(
            design, PORT_CLOCK, (Port){"bus_clk", INPUT, 1, part->at, .hertz = bus->clock});
    for (const PortRow *row = port_rows; row < port_rows + COUNT_OF(port_rows); row++)
        if (row->kind == bus->kind)
            bus->ports[row->role] =
                design_add_port(design, PORT_TIMED,
                                (Port){row->name, row->direction, row->width, part->at,
                                       .wants_pin = true, .clock = bus->clock_port});
}

/* One error, in place of one for each input that has no pin. */
static void require_pins(Design *design, const Part *part) {
    const Bus *bus = part->settings;
    int pins = bus->clock_port != NULL;
    for (BusRole role = 0; role < BUS_ROLES; role++) {
        if (bus->ports[role] && design_pins(design, bus->ports[role]->name))
            return;
        pins += bus->ports[role] ? bus->ports[role]->width : 0;
    }
    diag_error(design->diag, part->at,
               "nothing on the %s drives this bus; for a CPU in the same FPGA, leave out 'board' "
               "and put '%s' in the CPU's project, or for one outside, place the bus's %d pins "
               "with 'pins'",
               design->board->title, design->name, pins);
}

static void connect_bus(Design *design, Part *part) {
    Bus *bus = part->settings;
    bus_map_place(design, part);
    int width = bus->address_bits + (bus->kind == BUS_AXI ? BUS_LANE_ADDRESS_BITS : 0);
    Port *addresses[] = {bus->ports[BUS_ADDRESS], bus->ports[AXI_ARADDR]};
    for (int i = 0; i < COUNT_OF(addresses) && addresses[i]; i++) {
        addresses[i]->width = width;
        addresses[i]->vector = width > 1;
    }
    if (design->board)
        require_pins(design, part);
}

const PartKind bus_part = {
    .info = {.name = "bus",
             .help = "A slave through which a CPU reads and writes every register input, "
                     "framebuffer, tilemap and console.",
             KIND_SETTINGS(Bus, options)},
    .declare = declare,
    .prepare = bus_map_list,
    .connect = connect_bus,
    .build = bus_build,
    .report = bus_map_report,
    .emit = bus_map_emit,
};
