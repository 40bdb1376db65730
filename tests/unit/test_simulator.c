#include "hdl_folder.h"
#include "sim/simulator.h"

static SimulatorRequest request_for(Sandbox *sandbox, const char *verilog) {
    sandbox_tool(sandbox, "verilator");
    sandbox_tool(sandbox, "g++");
    sandbox_design(sandbox, "top.v", verilog);
    SimulatorRequest request = {.language = VERILOG, .folder = sandbox->folder, .top = "top"};
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"a", true, 4});
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"q", false, 8});
    return request;
}

static Simulator *start(Sandbox *sandbox, const SimulatorRequest *request) {
    Simulator *simulator;
    if (simulator_open(sandbox->arena, &sandbox->diag, request, &simulator) != STATUS_OK)
        assert_string_equal(sandbox_said(sandbox), "no error");
    return simulator;
}

static void assert_refused(Sandbox *sandbox, const SimulatorRequest *request) {
    Simulator *simulator;
    assert_int_equal(simulator_open(sandbox->arena, &sandbox->diag, request, &simulator),
                     STATUS_FAILED);
}

#define HEAD "module top(input clk, input [3:0] a, output reg [7:0] q);\n"

static void ports_probes_and_memory_files(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request = request_for(
        sandbox,
        "module top(input clk, input [3:0] a, output reg [7:0] q, input [1023:0] wide__in,\n"
        "           output [1023:0] switch);\n"
        "reg [7:0] rom [0:1]; initial $readmemh(\"rom.mem\", rom); initial q = 3;\n"
        "wire [7:0] next = q + rom[a[0]]; wire [39:0] unread = {q, 32'd1};\n"
        "always @(posedge clk) q <= next; assign switch = ~wide__in; endmodule\n");
    sandbox_write(sandbox, "rom.mem", "10\n01\n");
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"wide__in", true, 1024});
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"switch", false, 1024});
    LIST_PUSH(sandbox->arena, request.probes, "unread");
    LIST_PUSH(sandbox->arena, request.probes, "next");
    Simulator *simulator = start(sandbox, &request);
    Pin q = simulator_pin(simulator, "q"), wide = simulator_pin(simulator, "switch");
    assert_int_equal(pin_get(q), 3);
    assert_true(simulator_tick(simulator));
    assert_int_equal(pin_get(q), 0x13);
    pin_set(simulator_pin(simulator, "a"), 1);
    assert_true(simulator_tick(simulator));
    assert_int_equal(pin_get(simulator_pin(simulator, "unread")), 0x1400000001);
    assert_int_equal(pin_get(simulator_pin(simulator, "next")), 0x15);

    pin_set_bit(simulator_pin(simulator, "wide__in"), 1000, true);
    assert_true(simulator_settle(simulator));
    assert_true(pin_bit(wide, 999) && !pin_bit(wide, 1000));
    assert_int_equal(pin_get(q), 0x14);
    assert_int_equal(simulator_close(simulator), STATUS_OK);
}

static void large_inline_memory(void **state) {
    Sandbox *sandbox = *state;
    enum { WORDS = 4096 };
    Buffer verilog = {.arena = sandbox->arena};
    buffer_add(&verilog, HEAD "reg [7:0] rom [0:4095]; reg [11:0] n = 0; initial begin\n");
    for (int i = 0; i < WORDS; i++)
        buffer_format(&verilog, "rom[%d] = 8'd%d;\n", i, i * i % 251);
    buffer_add(&verilog,
               "end always @(posedge clk) begin n <= n + 1; q <= rom[n]; end endmodule\n");
    SimulatorRequest request = request_for(sandbox, buffer_text(&verilog));
    Simulator *simulator = start(sandbox, &request);
    for (int i = 0; i < WORDS; i++) {
        simulator_tick(simulator);
        assert_int_equal(pin_get(simulator_pin(simulator, "q")), i * i % 251);
    }
    simulator_close(simulator);
}

static void falling_edges_happen_too(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request =
        request_for(sandbox, HEAD "reg [7:0] n = 0; always @(negedge clk) n <= n + 1;\n"
                                  "always @(posedge clk) q <= n; endmodule\n");
    Simulator *simulator = start(sandbox, &request);
    for (int i = 0; i < 5; i++)
        simulator_tick(simulator);
    assert_int_equal(pin_get(simulator_pin(simulator, "q")), 4);
    simulator_close(simulator);
}

static void wrong_ports_are_named(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request =
        request_for(sandbox, "module top(input [4:0] a, input [7:0] q, output spare); endmodule\n");
    assert_refused(sandbox, &request);
    assert_contains(sandbox_said(sandbox), "lacks the input port 'clk'");
    assert_contains(sandbox_said(sandbox), "has a width of 5, but should have 4");
    assert_contains(sandbox_said(sandbox), "should be an output");
    assert_contains(sandbox_said(sandbox), "unexpected port 'spare'");
}

static void assert_stops(Sandbox *sandbox, const char *verilog, const char *message) {
    SimulatorRequest request = request_for(sandbox, verilog);
    Simulator *simulator = start(sandbox, &request);
    assert_true(simulator_tick(simulator));
    pin_set(simulator_pin(simulator, "a"), 1);
    assert_false(simulator_tick(simulator));
    assert_false(simulator_tick(simulator));
    assert_int_equal(simulator_close(simulator), STATUS_FAILED);
    assert_contains(sandbox_said(sandbox), message);
}

static void stopping_is_an_error(void **state) {
    assert_stops(*state, HEAD "always @(posedge clk) if (a) $finish; endmodule\n",
                 "top.v:2: the design ran $finish");
    assert_stops(*state, HEAD "wire x = a[0] & ~x; always @(posedge clk) q <= x; endmodule\n",
                 "combinational loop");
}

static void missing_things_are_errors(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request =
        request_for(sandbox, HEAD "reg [7:0] rom [0:15]; initial $readmemh(\"gone.mem\", rom);\n"
                                  "always @(posedge clk) q <= rom[a]; endmodule\n");
    assert_refused(sandbox, &request);
    assert_contains(sandbox_said(sandbox), "gone.mem");
    LIST_PUSH(sandbox->arena, request.probes, "ghost");
    assert_refused(sandbox, &request);
    assert_contains(sandbox_said(sandbox), "no signal 'ghost'");
    sandbox_design(sandbox, "top.v", HEAD "nonsense\n");
    assert_refused(sandbox, &request);
    assert_contains(sandbox_said(sandbox), "syntax error");
}

static void waveform_has_true_times(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request =
        request_for(sandbox, HEAD "always @(posedge clk) q <= q + 1; endmodule\n");
    request.waveform = sandbox->folder;
    assert_refused(sandbox, &request);
    assert_contains(sandbox_said(sandbox), "Is a directory");
    request.waveform = path_join(sandbox->arena, sandbox->root, "run.vcd");
    request.clock_hz = 25e6;
    Simulator *simulator = start(sandbox, &request);
    for (int i = 0; i < 3; i++)
        simulator_tick(simulator);
    assert_int_equal(simulator_close(simulator), STATUS_OK);
    const char *waveform = sandbox_read(sandbox, request.waveform);
    assert_contains(waveform, "1ps");
    const char *third_edge = strstr(waveform, "#100000\n");
    assert_contains(third_edge ? third_edge : "", "b00000011");
}

/* `n` sums `a` on `cam`, and `q` sums `n` on `clk`. `seen` follows `n` through logic. */
static SimulatorRequest two_clocks(Sandbox *sandbox, Language language) {
    SimulatorRequest request = request_for(
        sandbox, "module top(input clk, input cam, input [3:0] a, output reg [7:0] q,\n"
                 "           output [7:0] seen);\n"
                 "reg [7:0] n = 0; initial q = 0; assign seen = ~n;\n"
                 "always @(posedge cam) n <= n + a; always @(posedge clk) q <= q + n; endmodule\n");
    if (language == VHDL) {
        sandbox_tool(sandbox, "ghdl");
        sandbox_design(sandbox, "top.vhd",
                       VHDL_LIBRARIES
                       "entity top is port (clk, cam : in std_logic; a : in unsigned(3 downto 0);\n"
                       "  q, seen : out unsigned(7 downto 0)); end;\n"
                       "architecture rtl of top is\n"
                       "  signal n, sum : unsigned(7 downto 0) := (others => '0'); begin\n"
                       "  n <= n + a when rising_edge(cam); sum <= sum + n when rising_edge(clk);\n"
                       "  q <= sum; seen <= not n; end;\n");
    }
    request.language = language;
    LIST_PUSH(sandbox->arena, request.ports, (SimulatorPort){"seen", false, 8});
    LIST_PUSH(sandbox->arena, request.clocks, "cam");
    return request;
}

static void assert_clocks_are_apart(Sandbox *sandbox, Language language) {
    SimulatorRequest request = two_clocks(sandbox, language);
    Simulator *simulator = start(sandbox, &request);
    Pin cam = simulator_pin(simulator, "cam"), a = simulator_pin(simulator, "a");
    uint8_t n = 0, q = 0;
    const char *order = "eeetttetetteeeete";
    for (int i = 0; order[i]; i++) {
        pin_set(a, (uint64_t)i + 1);
        if (order[i] == 'e') {
            assert_true(simulator_edge(simulator, cam));
            n += (i + 1) % 16;
        } else {
            assert_true(simulator_tick(simulator));
            q += n;
        }
        assert_int_equal(pin_get(simulator_pin(simulator, "seen")), (uint8_t)~n);
        assert_int_equal(pin_get(simulator_pin(simulator, "q")), q);
    }
    assert_int_equal(simulator_close(simulator), STATUS_OK);
}

static void two_clocks_in_verilog(void **state) {
    assert_clocks_are_apart(*state, VERILOG);
}

static void two_clocks_in_vhdl(void **state) {
    assert_clocks_are_apart(*state, VHDL);
}

static void waveform_parts_the_clocks(void **state) {
    Sandbox *sandbox = *state;
    SimulatorRequest request = two_clocks(sandbox, VERILOG);
    request.waveform = path_join(sandbox->arena, sandbox->root, "run.vcd");
    request.clock_hz = 1e12 / 12800;
    Simulator *simulator = start(sandbox, &request);
    pin_set(simulator_pin(simulator, "a"), 5);
    simulator_tick(simulator);
    for (int i = 0; i < 2; i++)
        simulator_edge(simulator, simulator_pin(simulator, "cam"));
    simulator_tick(simulator);
    assert_int_equal(simulator_close(simulator), STATUS_OK);
    static const char *const in_order[] = {"#6400\n", "#6600\n",   "b00000101", "#6700\n",
                                           "#6800\n", "b00001010", "#12800\n",  "#19200\n"};
    const char *rest = sandbox_read(sandbox, request.waveform);
    for (int i = 0; i < COUNT_OF(in_order); i++) {
        assert_contains(rest, in_order[i]);
        rest = strstr(rest, in_order[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(ports_probes_and_memory_files),
        SANDBOX_TEST(large_inline_memory),
        SANDBOX_TEST(falling_edges_happen_too),
        SANDBOX_TEST(wrong_ports_are_named),
        SANDBOX_TEST(stopping_is_an_error),
        SANDBOX_TEST(missing_things_are_errors),
        SANDBOX_TEST(waveform_has_true_times),
        SANDBOX_TEST(two_clocks_in_verilog),
        SANDBOX_TEST(two_clocks_in_vhdl),
        SANDBOX_TEST(waveform_parts_the_clocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
