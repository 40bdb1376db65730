#include "kinds/user/interface/interface.h"
#include "unit.h"

static const Source *include_sizes(const InterfaceQuery *query, const Source *from,
                                   const char *name) {
    static const Source sizes = {"sizes.vh", "`define BITS 12\nlocalparam DEPTH = 100;\n"};
    (void)query;
    return text_equal(name, "sizes.vh") ? &sizes : from;
}

/* The ports of `m`, as in "a<4 b>1", with W set to `w` unless that is 0. */
static const char *ports_of(Arena *arena, Language language, const char *text, int w) {
    InterfaceQuery query = {arena, language, "m", .include = include_sizes};
    Source source = {"m", text};
    LIST_PUSH(arena, query.sources, &source);
    if (w)
        LIST_PUSH(arena, query.overrides, (Override){"W", {w, false}});
    Interface interface = interface_read(&query);
    TextList ports = {0};
    FOR_EACH (port, interface.ports)
        LIST_PUSH(arena, ports,
                  text_format(arena, "%s%c%d%s", port->name, "=<>"[port->direction],
                              port -> type.width, port->type.is_signed ? "s" : ""));
    return interface.understood ? text_join(arena, ports, " ") : "unread";
}

#define assert_ports(language, text, w, ports)                                                     \
    assert_string_equal(ports_of(*state, language, text, w), ports)

static void verilog_widths_follow_parameters(void **state) {
    static const char text[] =
        "module other #(parameter W = 99) (input z); endmodule\n"
        "module m #(parameter integer W = 4, N = 2 ** W, localparam L = $clog2(N + 1)) (\n"
        "  input wire signed [W-1:0] a, b, output reg [0:N - 1] c = {2{8'h0}},\n"
        "  output [L - 1:0] d, inout [W > 4 ? 8'h1_0 : 1 << 1 + 1 : 'd1] e, output integer f);\n"
        "endmodule";
    assert_ports(VERILOG, text, 0, "a<4s b<4s c>16 d>5 e=4 f>32s");
    assert_ports(VERILOG, text, 5, "a<5s b<5s c>32 d>6 e=16 f>32s");
}

static void verilog_1995_declares_ports_in_the_body(void **state) {
    assert_ports(VERILOG,
                 "module m (bit, q); parameter W = 7 / 2 % 2; task t; input z; endtask\n"
                 "output [W:0] q; input bit; endmodule module n (z); input z; endmodule",
                 0, "q>2 bit<1");
    assert_ports(VERILOG, "module m (); endmodule", 0, "");
}

static void the_preprocessor_has_its_say(void **state) {
    assert_ports(VERILOG,
                 "`timescale 1ns / 1ps\n`include \"sizes.vh\"\n`define TOP (`BITS \\\n - 1)\n"
                 "`ifdef NO\n`ifdef BITS\n`else\n`endif\nmodule m (input wrong);\n"
                 "`elsif BITS\nmodule m (input [`TOP:0] a,\n`else\nmodule m (\n`endif\n"
                 "`undef BITS\n`ifndef BITS output [$clog2(DEPTH):1] b,\n`endif\n"
                 "output [`BITS:0] c); endmodule",
                 0, "a<12 b>7 c>0");
}

static void system_verilog_has_packages_and_types(void **state) {
    assert_ports(VERILOG,
                 "package p; localparam int W = 3, V = W + 1; typedef logic [V-1:0] nibble;\n"
                 "typedef enum logic [1:0] {A, B} state; typedef enum {C} big;\n"
                 "typedef struct packed {nibble x, y; logic z;} pair; endpackage\n"
                 "module m import p::*; #(W = 9) (input logic [W:p::W] a, nibble [1:0] b,\n"
                 "  output p::state c, pair d, big e, byte f, output logic g [2], other h);\n"
                 "endmodule",
                 5, "a<3 b<8 c>2 d>9 e>32 f>8s g>0 h>0");
}

static void vhdl_widths_follow_generics_and_packages(void **state) {
    static const char text[] =
        "package p is constant A, B : integer range 0 to 99 := 16#1_0#;\n"
        "  subtype word is std_logic_vector(B - 1 downto 0); type state is (x, y); end;\n"
        "ENTITY M IS GENERIC (W : natural := 4; constant N : in natural := 2 ** w);\n"
        "PORT (SIGNAL a, b : work.p.word := (others => '0');\n"
        "  c : buffer ieee.numeric_std.signed(1 to integer(ceil(log2(real(N) + 0.5))));\n"
        "  d : out integer range -2 ** 3 to N - 9; e : out natural range N downto 0;\n"
        "  f : inout boolean; g : out state; h : out unsigned(clog2(N) downto 0); i : positive);\n"
        "END M;";
    assert_ports(VHDL, text, 0, "a<16 b<16 c>5s d>4s e>5 f=1 g>0 h>0 i<31");
    assert_ports(VHDL, text, 5, "a<16 b<16 c>6s d>6s e>6 f=1 g>0 h>0 i<31");
}

static void nothing_is_guessed_and_no_circle_is_followed(void **state) {
    assert_ports(VERILOG,
                 "`define A `A `A `A\n`include \"itself\"\n"
                 "module m #(parameter P = Q, Q = P, Z = 1 / 0) (input [P:0] a, input [Z:0] b,\n"
                 "input [3 & 1:0] c, input [4'bx:0] d); endmodule",
                 0, "a<0 b<0 c<0 d<0");
    assert_ports(
        VHDL,
        "package p is subtype t is t; constant K : natural := 1; end;\n"
        "package q is constant K : natural := 2; end;\n"
        "entity m is port (a : t; b : unsigned(K downto 0); c : signed(q.K downto 0)); end;",
        0, "a<0 b<0 c<3s");
    assert_ports(VERILOG, "module m (bus_if.slave bus); endmodule", 0, "unread");
    assert_ports(VERILOG, "module m (input a,); endmodule", 0, "unread");
    assert_ports(VHDL, "entity m is port (a : bit;); end;", 0, "unread");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(verilog_widths_follow_parameters),
        ARENA_TEST(verilog_1995_declares_ports_in_the_body),
        ARENA_TEST(the_preprocessor_has_its_say),
        ARENA_TEST(system_verilog_has_packages_and_types),
        ARENA_TEST(vhdl_widths_follow_generics_and_packages),
        ARENA_TEST(nothing_is_guessed_and_no_circle_is_followed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
