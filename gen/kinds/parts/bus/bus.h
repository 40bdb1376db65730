/* A slave on a CPU's bus: its ports, and its map of registers, status words and memories. */
#pragma once

#include "store/store.h"

enum { BUS_DATA_BITS = 32, BUS_LANES = 4, BUS_LANE_BITS = 8, BUS_LANE_ADDRESS_BITS = 2 };

typedef enum { BUS_WISHBONE, BUS_AVALON, BUS_AXI } BusKind;

/* What a port is for. Every kind has the first four; AXI's BUS_ADDRESS is that of a write. */
typedef enum {
    BUS_ADDRESS,
    BUS_SELECT,
    BUS_WRITE_DATA,
    BUS_READ_DATA,
    WB_CYC,
    WB_STB,
    WB_WE,
    WB_ACK,
    AVS_READ,
    AVS_WRITE,
    AVS_WAITREQUEST,
    AXI_AWVALID,
    AXI_AWREADY,
    AXI_WVALID,
    AXI_WREADY,
    AXI_BRESP,
    AXI_BVALID,
    AXI_BREADY,
    AXI_ARADDR,
    AXI_ARVALID,
    AXI_ARREADY,
    AXI_RRESP,
    AXI_RVALID,
    AXI_RREADY,
    BUS_ROLES
} BusRole;

typedef enum { ITEM_FRAMES, ITEM_REGISTER, ITEM_STATUS, ITEM_MEMORY } BusItemKind;

/* One entry of the map. Addresses count words. */
typedef struct {
    BusItemKind kind;
    const char *name;
    Location at;
    const Signal *signal; /* of a register */
    SignalUse *use;       /* of a status word */
    Store *store;         /* of a memory, and the bus's numbers there */
    int writer, reader;

    uint32_t address;
    int bits;
    Size size;                 /* 1x1, but for a memory */
    int column_bits, row_bits; /* the low bits of an address: the row, then the column */
} BusItem;

typedef LIST(BusItem) BusItems;

typedef struct {
    BusKind kind;
    double clock;
    BusItems status;

    const Port *clock_port; /* NULL for `clk` */
    Port *ports[BUS_ROLES]; /* NULL where this kind has none */
    BusItems map;           /* by rising address */
    int address_bits;
} Bus;

/* For the rig. */
typedef struct {
    const Net *frame;
    /* By their place in the map: a register's value, or the strobe of a write to a memory. */
    const Net **items;
    const Net *stored_word;
} BusNets;

/* What a transfer is, in the one clock of `start`. The next waits for the answer. */
typedef struct {
    Expr *start, *write, *address, *select, *data;
} BusRequest;

/* `done` lasts one clock. `data` holds from then until the next `start`. */
typedef struct {
    Expr *done, *data;
} BusAnswer;

const char *bus_title(const Bus *bus);

/* Lists the items and signs up with the stores; once those have their sizes, gives out addresses.
 */
void bus_map_list(Design *design, Part *part);
void bus_map_place(Design *design, const Part *part);
void bus_map_report(const Part *part, Value *entry);
void bus_map_emit(const Design *design, const Part *part, OutputFiles *files);

/* The word's address of a pixel or cell. */
static inline uint32_t bus_cell_address(const BusItem *item, Point cell) {
    return item->address + ((uint32_t)cell.y << item->column_bits) + (uint32_t)cell.x;
}
/* What stands at an address, and where in it; NULL if nothing does. */
const BusItem *bus_item_at(const Bus *bus, uint32_t address, Point *cell);

void bus_build(Plan *plan, const Part *part);
/* The registers, and the ways to the memories, in a module of their own. */
BusAnswer bus_build_map(Plan *plan, const Bus *bus, BusRequest request);
