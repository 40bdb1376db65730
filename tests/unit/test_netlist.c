/* VHDL as students write it, simulated by way of GHDL's netlist and compared with C. */
#include "hdl_folder.h"
#include "sim/netlist.h"
#include "sim/simulator.h"

typedef struct {
    const char *vhdl; /* a signed expression in the signed bytes a and b */
    int (*expected)(int a, int b);
} Operation;

#define OPERATIONS(X)                                                                              \
    X(quotient, "a / b", a / b)                                                                    \
    X(rest, "a rem b", a % b)                                                                      \
    X(modulus, "a mod b", ((a % b) + b) % b)                                                       \
    X(halved, "to_signed(to_integer(a) / 2, 8)", a / 2)                                            \
    X(digit, "to_signed(to_integer(a) mod 10, 8)", floor_mod(a, 10))                               \
    X(magnitude, "abs a", abs(a))                                                                  \
    X(shifted, "shift_right(a, low)", a >> (b & 7))                                                \
    X(rotated, "signed(rotate_left(unsigned(a), low))",                                            \
      (a & 255) << (b & 7) | (a & 255) >> (8 - (b & 7)))                                           \
    X(product, "resize(shift_right(a * b, 8), 8)", (a * b) >> 8)                                   \
    X(table, "to_signed(STEPS(low mod 5), 8)", (b & 7) % 5 * ((b & 7) % 5 % 2 ? -1 : 1))           \
    X(chosen, "pick(a, low)", (b & 7) == 0 ? a : (b & 7) < 3 ? -a : 0x55)                          \
    X(wide, "signed(resize(shift_right(LARGE xor resize(unsigned(a), 40), low * 4), 8))",          \
      (int)(((a & 255) ^ 0x923456789aLL) >> (b & 7) * 4 & 255))                                    \
    X(grid, "to_signed(SQUARE(low / 4, low mod 4), 8)", 10 + (b & 7))

#define DEFINE(name, vhdl, value)                                                                  \
    static int expect_##name(int a, int b) {                                                       \
        (void)a, (void)b;                                                                          \
        return value;                                                                              \
    }
OPERATIONS(DEFINE)
#define ROW(name, vhdl, value) {vhdl, expect_##name},
static const Operation TABLE[] = {OPERATIONS(ROW)};

static const char ARITHMETIC[] =
    VHDL_LIBRARIES "entity top is port (clk : in std_logic; a, b : in signed(7 downto 0)%s); end;\n"
                   "architecture rtl of top is\n"
                   "  type list is array (0 to 4) of integer range -8 to 7;\n"
                   "  constant STEPS : list := (0, -1, 2, -3, 4);\n"
                   "  type plane is array (0 to 1, 0 to 3) of natural range 0 to 31;\n"
                   "  constant SQUARE : plane := ((10, 11, 12, 13), (14, 15, 16, 17));\n"
                   "  constant LARGE : unsigned(39 downto 0) := x\"923456789A\";\n"
                   "  signal low : natural range 0 to 7;\n"
                   "  function pick(v : signed(7 downto 0); n : natural) return signed is\n"
                   "    variable r : signed(7 downto 0);\n"
                   "  begin\n"
                   "    case n is when 0 => r := v; when 1 | 2 => r := -v; when others => r := "
                   "x\"55\"; end case;\n"
                   "    return r;\n"
                   "  end;\n"
                   "begin low <= to_integer(unsigned(b(2 downto 0)));\n%s end;\n";

static SimulatorRequest request_for(Sandbox *sandbox) {
    sandbox_tool(sandbox, "ghdl");
    sandbox_tool(sandbox, "verilator");
    sandbox_tool(sandbox, "g++");
    return (SimulatorRequest){.language = VHDL, .folder = sandbox->folder, .top = "top"};
}

static Simulator *start(Sandbox *sandbox, const SimulatorRequest *request, const char *vhdl) {
    sandbox_design(sandbox, "top.vhd", vhdl);
    Simulator *simulator;
    if (simulator_open(sandbox->arena, &sandbox->diag, request, &simulator) != STATUS_OK)
        assert_string_equal(sandbox_said(sandbox), "no error");
    return simulator;
}

static void arithmetic_is_exact(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request = request_for(sandbox);
    Buffer ports = {.arena = sandbox->arena}, body = ports;
    for (int i = 0; i < COUNT_OF(TABLE); i++) {
        const char *name = text_format(sandbox->arena, "q%d", i);
        LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){name, false, 8});
        buffer_format(&ports, "; %s : out signed(7 downto 0)", name);
        buffer_format(&body, "%s <= %s;\n", name, TABLE[i].vhdl);
    }
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"a", true, 8});
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"b", true, 8});
    Simulator *simulator =
        start(sandbox, &request,
              text_format(sandbox->arena, ARITHMETIC, buffer_text(&ports), buffer_text(&body)));
    for (int a = -128; a < 128; a++) {
        for (int b = -128; b < 128; b += b == -1 ? 2 : 1) {
            pin_set(simulator_pin(simulator, "a"), (uint64_t)a);
            pin_set(simulator_pin(simulator, "b"), (uint64_t)b);
            assert_true(simulator_tick(simulator));
            for (int i = 0; i < COUNT_OF(TABLE); i++) {
                int got = (int)pin_get(simulator_pin(simulator, request.ports.items[i].name));
                if (got != (TABLE[i].expected(a, b) & 255))
                    assert_string_equal(
                        text_format(sandbox->arena, "%s = %d for %d, %d", TABLE[i].vhdl, got, a, b),
                        "");
            }
        }
    }
    assert_int_equal(simulator_close(simulator), STATUS_OK);
}

static const char MACHINE[] = VHDL_LIBRARIES
    "entity module is port (clk, input : in std_logic; reg : out unsigned(3 downto 0)); end;\n"
    "architecture rtl of module is signal always : unsigned(3 downto 0) := x\"9\"; begin\n"
    "  process (clk, input) begin\n"
    "    if input = '1' then always <= x\"2\"; elsif rising_edge(clk) then always <= always + 1; "
    "end if;\n"
    "  end process; reg <= always;\n"
    "end;\n" VHDL_LIBRARIES
    "entity Top is port (CLK, rst : in std_logic; output : out unsigned(7 downto 0)); end;\n"
    "architecture rtl of Top is\n"
    "  type states is (idle, run, done); signal State : states := run;\n"
    "  type words is array (0 to 15) of unsigned(7 downto 0);\n"
    "  signal wire : words := (9 => x\"A5\", 10 => x\"3C\", others => x\"01\");\n"
    "  signal u_reg : unsigned(3 downto 0) := x\"0\";\n"
    "begin\n"
    "  u : entity work.module port map (clk, rst, u_reg);\n"
    "  process (clk) begin if rising_edge(clk) then\n"
    "    case state is when idle => state <= run; when run => state <= done;\n"
    "      when others => state <= idle; end case;\n"
    "    output <= wire(to_integer(u_reg));\n"
    "    if state = done then wire(to_integer(u_reg)) <= x\"77\"; end if;\n"
    "    assert u_reg /= 2 severity note;\n"
    "  end if; end process;\n"
    "end;\n";

static void state_names_and_power_up_values(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request = request_for(sandbox);
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"rst", true, 1});
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"output", false, 8});
    LIST_PUSH(sandbox->arena, request.probes, "State");
    LIST_PUSH(sandbox->arena, request.probes, "u_reg");
    Simulator *simulator = start(sandbox, &request, MACHINE);
    assert_int_equal(pin_get(simulator_pin(simulator, "u_reg")), 9);
    const int states[] = {1, 2, 0}, words[] = {0xa5, 0x3c, 0x01};
    for (int i = 0; i < COUNT_OF(states); i++) {
        assert_int_equal(pin_get(simulator_pin(simulator, "State")), states[i]);
        assert_true(simulator_tick(simulator));
        assert_int_equal(pin_get(simulator_pin(simulator, "output")), words[i]);
    }
    pin_set(simulator_pin(simulator, "rst"), 1);
    assert_true(simulator_settle(simulator));
    assert_int_equal(pin_get(simulator_pin(simulator, "u_reg")), 2);
    pin_set(simulator_pin(simulator, "rst"), 0);
    assert_true(simulator_tick(simulator));
    assert_true(simulator_tick(simulator));
    assert_int_equal(simulator_close(simulator), STATUS_OK);
}

static const char BRICKS[] = VHDL_LIBRARIES
    "entity top is port (clk : in std_logic; a : in unsigned(1 downto 0);\n"
    "                    q : out unsigned(3 downto 0)); end;\n"
    "architecture rtl of top is signal bricks : unsigned(3 downto 0) := x\"F\";\n"
    "  signal hits : unsigned(3 downto 0); begin\n"
    "  process (clk) begin if rising_edge(clk) then\n"
    "    bricks(to_integer(a)) <= '0'; if a /= 0 then hits(to_integer(a)) <= '1'; end if;\n"
    "  end if; end process; q <= bricks or (hits and bricks);\n"
    "end;\n";

static void bits_assigned_by_index_are_registers(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request = request_for(sandbox);
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"a", true, 2});
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"q", false, 4});
    LIST_PUSH(sandbox->arena, request.probes, "hits");
    Simulator *simulator = start(sandbox, &request, BRICKS);
    const int steps[][3] = {{2, 0xb, 0x4}, {0, 0xa, 0x4}, {3, 0x2, 0xc}};
    Pin q = simulator_pin(simulator, "q");
    for (int i = 0; i < COUNT_OF(steps); i++) {
        pin_set(simulator_pin(simulator, "a"), (uint64_t)steps[i][0]);
        assert_true(simulator_settle(simulator));
        assert_int_equal(pin_get(q), i ? steps[i - 1][1] : 0xf);
        assert_true(simulator_tick(simulator));
        assert_int_equal(pin_get(q), steps[i][1]);
        assert_int_equal(pin_get(simulator_pin(simulator, "hits")), steps[i][2]);
    }
    assert_int_equal(simulator_close(simulator), STATUS_OK);
}

static void yosys_reads_the_netlist(void **state) {
    Sandbox *sandbox = *state;
    sandbox_tool(sandbox, "ghdl");
    Process yosys = {.folder = sandbox->root};
    PROCESS_ADD(sandbox->arena, &yosys, sandbox_tool(sandbox, "yosys"), "-q", "-p",
                "hierarchy -check -top Top; proc; check -assert", NETLIST_FILE);
    sandbox_design(sandbox, "top.vhd", MACHINE);
    Netlist netlist = {0};
    SimulatorRequest request = {.folder = sandbox->folder, .top = "top"};
    assert_int_equal(
        netlist_from_vhdl(sandbox->arena, &sandbox->diag, &request, sandbox->root, &netlist),
        STATUS_OK);
    assert_string_equal(netlist.top, "Top");
    process_run(sandbox->arena, &yosys, 1);
    assert_string_equal(yosys.output, "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(arithmetic_is_exact),
        SANDBOX_TEST(state_names_and_power_up_values),
        SANDBOX_TEST(bits_assigned_by_index_are_registers),
        SANDBOX_TEST(yosys_reads_the_netlist),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
