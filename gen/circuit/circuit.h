/* The design as a graph of nets, registers and instances, from which both languages are printed.
 *
 * There is a top module and one level of modules under it. New things go into the current module.
 * Any net may be used in any module: circuit_link() adds the ports, drops whatever reaches no
 * output, and makes the names unique, so a name given here is a wish. */
#pragma once

#include "circuit/expr.h"

typedef struct Module Module;
typedef struct Instance Instance;
typedef struct OwnMap OwnMap; /* circuit/own_map.h */
typedef struct OwnPort OwnPort;

/* How VHDL declares a net. Verilog tells only NET_BIT from the others. */
typedef enum { NET_BIT, NET_UNSIGNED, NET_LOGIC_VECTOR } NetType;
typedef enum { INTERNAL, INPUT, OUTPUT } Direction;

/* A clock, and the reset that is synchronous to it. */
typedef struct {
    Expr *clk, *rst;
    /* Of any but the main domain, as a signal of that: from its reset until this one's is over. */
    Expr *is_resetting;
} Domain;

/* `if (condition) register <= value`; a NULL condition is the closing `else`. */
typedef struct {
    Expr *condition, *value;
} Clause;

typedef struct {
    Expr *clk, *rst; /* its domain's; no `rst` unless it resets */
    Expr *enable;
    bool synchronises; /* it is the first to take a value from outside its domain */
    uint64_t initial;  /* at power-up, and in reset if it resets */
    LIST(Clause) clauses;
    Expr *selector; /* picks from `table`, or if there is none, from the clauses' values */
    const uint32_t *table;
    int table_size;
} Register;

/* What prints under one comment. */
typedef struct {
    const char *comment;
    LIST(Net *) nets;
    LIST(Instance *) instances;
} Section;

struct Net {
    const char *name;
    int width;
    NetType type;
    Direction direction;
    Module *module;
    /* At most one of these drives it. */
    Expr *value;
    Register *storage;
    Instance *instance;
    /* In which it changes, unless `value` says otherwise. An asynchronous port has none. */
    const Domain *domain;

    const char *note;      /* a comment on a register's value, or NULL */
    bool in_hex;           /* a table of bit patterns, not of numbers */
    const OwnPort *adapts; /* it stands only in the VHDL, and has this port's type */
    int serial;            /* ports keep the order in which their nets were made */

    bool probed, live;
    bool dangles; /* once linked: an instance must have this output, but nothing reads it */
    const Domain *checked_for;
    bool *bit_is_read;
    Net *in_top; /* what stands for it in the top module, once linked */
    int top_low; /* an input takes only the bits that it needs, from this one up */
};

/* A number, or with a `constant` that times 1 or -1. */
typedef struct {
    int64_t number;
    const Constant *constant;
} Addend;

typedef struct {
    const char *name;
    LIST(Addend) sum;
} Parameter;

typedef struct {
    const char *port;
    Direction direction;
    NetType type;
    Expr *value; /* a net, a slice of one, or a constant */
    /* In which an input is taken; NULL for a clock, or if the instance synchronises it. */
    const Domain *domain;
} Connection;

typedef enum { UNIT_CORE, UNIT_MEMORY, UNIT_MODULE, UNIT_USER } UnitKind;

struct Instance {
    UnitKind kind;
    const char *unit; /* the name of the module that it instantiates */
    const char *core; /* UNIT_CORE: its file's stem in hdl/ */
    const char *label;
    Module *module;
    const Domain *domain; /* of the ports that are connected next */
    LIST(Parameter) parameters;
    LIST(Connection) connections;
    OwnMap *own;         /* UNIT_USER: what is printed in place of those two */
    bool always_enabled; /* UNIT_CORE: it is printed without its `ce` */
    bool never_reset;    /* and without its `rst` */
    bool live;           /* set it beforehand to keep an instance whose outputs nothing reads */
};

/* Of what the templates declare in a module: a sink for unread bits, and two VHDL functions. */
typedef struct {
    const char *unused, *to_logic, *choose;
} HelperNames;

struct Module {
    const char *name; /* without the design's prefix */
    const char *summary;
    TextList remarks; /* further lines of its header */
    LIST(Section *) sections;
    Section *section;
    LIST(Net *) ports;
    Instance *instance;
    Section outputs; /* the ports that only repeat another net */
    HelperNames helpers;
    LIST(Constant *) constants; /* once linked */
    LIST(Expr *) unread;        /* once linked: the bits that nothing here reads */
};

struct Circuit {
    Arena *arena;
    const char *name;
    Module *top, *current;
    LIST(Module *) modules; /* under the top */
    LIST(Net *) probes;
    Section *probe_section; /* of the top, once it has one */
    TextList unit_names;
    int nets_made;
    Expr *clk, *rst;             /* of the main domain */
    const Domain *main, *domain; /* new registers and instances go into `domain` */
};

Circuit *circuit_new(Arena *arena, const char *name);

/* Makes an input port the clock of a new domain, whose reset follows the main one, however short
 * that is, as soon as its clock runs. */
const Domain *circuit_domain(Expr *clock_port);
/* Makes `domain` current, and returns the one that was. */
const Domain *circuit_enter_domain(Circuit *circuit, const Domain *domain);
/* An asynchronous port, or a register of another domain, two clocks later in the current one. Its
 * bits may arrive a clock apart, so only one may change at a time, as in a Gray code. */
Expr *circuit_synchronise(const char *name, Expr *value);
/* circuit_stage() of another domain's register, which a handshake holds still around `enable`. */
Expr *circuit_take_held(const char *name, Expr *value, Expr *enable);

/* Starts the module NAME_`name`, and makes it current. Its instance goes into the top, under
 * `summary` as a comment. */
Module *circuit_module(Circuit *circuit, const char *name, const char *summary);
/* Makes `module` current, and returns the one that was. */
Module *circuit_enter(Circuit *circuit, Module *module);
/* What follows in the current module prints under this comment. */
void circuit_section(Circuit *circuit, const char *format, ...) PRINTF_LIKE(2, 3);
/* NAME_`wish`, or the like, that no other module has. */
const char *circuit_unit_name(Circuit *circuit, const char *wish);

/* A port of the top module, under exactly this name, in the current domain. circuit_drive() gives
 * an output its value. */
Expr *circuit_port(Circuit *circuit, const char *name, Direction direction, int width, bool vector);

/* Names a value. A constant is returned as it is. */
Expr *circuit_wire(const char *name, Expr *value);
/* A wire whose value comes later, from circuit_drive(). */
Expr *circuit_declare(Circuit *circuit, const char *name, int width);
void circuit_drive(Expr *wire, Expr *value);
/* Makes a value readable in simulation: after linking, the net's name is a signal of the top. */
const Net *circuit_probe(const char *name, Expr *value);
/* The same for a net of the top module, as it is. */
const Net *circuit_watch(Expr *net);

/* A register that powers up as 0, and changes only while `enable` (NULL: always) is high. */
Expr *circuit_register(Circuit *circuit, const char *name, int width, Expr *enable);
/* Its clauses, in order of priority. With none that holds, it keeps its value. */
void register_when(Expr *target, Expr *condition, Expr *value);
void register_otherwise(Expr *target, Expr *value);
/* Gives it this value at power-up and while `rst` is high, whatever its enable. */
void register_reset(Expr *target, uint64_t value);

/* `value`, one enabled clock later. A constant is returned as it is. */
Expr *circuit_stage(const char *name, Expr *value, Expr *enable);
Expr *circuit_delay(const char *name, Expr *value, int clocks, Expr *enable);
/* `table[index]`, one enabled clock later, or 0 past its end. For small tables: it prints as a
 * `case`. The table must outlive the circuit. */
Expr *circuit_table(const char *name, Expr *index, const uint32_t *table, int size, int width,
                    Expr *enable);
/* `choices[index]`, likewise. They have one width, and `index` is an unsigned net. Neighbours with
 * the same index print as one `case`. */
Expr *circuit_select(const char *name, Expr *index, Expr *const *choices, int count, Expr *enable);
/* Has a table print its values in hex, and returns it. */
Expr *circuit_in_hex(Expr *table);

/* An instance of the twins hdl/verilog/`core`.v and hdl/vhdl/`core`.vhd, with `clk` connected to
 * the current domain's. */
Instance *circuit_core(Circuit *circuit, const char *core, const char *label);
/* The same for a module whose full name is known: a memory, or the user's own. */
Instance *circuit_instance(Circuit *circuit, UnitKind kind, const char *unit, const char *label);
void instance_parameter(Instance *instance, const char *name, int64_t value);
/* As a named constant of the module. */
void instance_constant(Instance *instance, const char *name, int64_t value);
/* As a sum that shows where the value comes from. Addends of 0 after the first are left out. */
void instance_sum(Instance *instance, const char *name, const Addend *addends, int count);
/* A core's port `ce`. All instances of a core must agree on whether it is always high. */
void instance_enable(Instance *instance, Expr *enable);
/* A `std_logic` port, and an `unsigned` one, which may be one bit wide. An output's net is `name`.
 */
void instance_bit_in(Instance *instance, const char *port, Expr *value);
/* An input that the instance synchronises itself. */
void instance_async_in(Instance *instance, const char *port, Expr *value);
void instance_bus_in(Instance *instance, const char *port, Expr *value);
Expr *instance_bit_out(Instance *instance, const char *port, const char *name);
Expr *instance_bus_out(Instance *instance, const char *port, const char *name, int width);
void instance_in(Instance *instance, const char *port, NetType type, Expr *value);
Expr *instance_out(Instance *instance, const char *port, NetType type, const char *name, int width);

/* Finishes the circuit for printing. Nothing is added afterwards. Returns NULL, or says where a
 * value enters a domain through no synchroniser or two-clock memory. */
const char *circuit_link(Circuit *circuit);
/* Of a linked circuit, without those inside its cores. */
int circuit_count_nets(const Circuit *circuit);

/* For circuit/ itself. */
Net *circuit_net(Circuit *circuit, Module *module, const char *name, int width, NetType type);
const char *circuit_find_crossing(Circuit *circuit);
void circuit_name_nets(Circuit *circuit, Module *module);
