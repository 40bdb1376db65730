"""Modules as their authors wrote them: any names, parameters and port types."""

import re

import numpy as np
import pytest
from test_logic import LIBRARIES, verilog, vhdl, write

TYPED_VERILOG = """module Typed #(parameter W = 2, FLIP = 0, parameter [3:0] MASK = 0,
  parameter NAME = "", parameter real GAIN = 1.0) (
  input CLOCK_50, Rst, input [W - 1:0] a, input signed [3:0] s, input [3:0] digit, input [1:0] mode,
  input signed [4:0] offset, input go, output reg [W - 1:0] o_R = 0, output signed [4:0] sum,
  output [3:0] shown, output [3:0] masked, output odd, output named, output [9:0] wide,
  output [39:0] spare);
  always @(posedge CLOCK_50) o_R <= Rst ? 0 : FLIP ? ~a : a;
  assign sum = {s[3], s} + offset;
  assign shown = digit < 1 ? 4'd1 : digit > 9 ? 4'd9 : digit;
  assign masked = s & MASK, odd = go ^ mode[1], named = NAME == "pong" && GAIN > 2.0;
  assign wide = {{6{s[3]}}, s}, spare = {38'd0, mode};
endmodule
"""
TYPED_VHDL = (
    LIBRARIES
    + """package sizes is
  constant DIGITS : natural := 2 ** 3 + 1;
  subtype digit_t is integer range DIGITS downto 1;
  type state_t is (idle, busy);
end;
"""
    + LIBRARIES
    + """use work.sizes.all;
entity typed is
  generic (w : positive := 2; flip : boolean := false; mask : bit_vector(3 downto 0);
           name : string := ""; gain : real := 1.0);
  port (clock_50 : in bit; RST : in boolean; a : in unsigned(0 to w - 1);
        s : in signed(3 downto 0); digit : in digit_t; mode : in bit_vector(1 downto 0);
        offset : in integer range -8 to 7; go : in std_logic_vector(0 downto 0);
        idles : in std_logic := '1'; state : out state_t;
        o_r : out std_ulogic_vector(w - 1 downto 0) := (others => '0');
        sum : out integer range -16 to 15; shown : out natural; masked : out bit_vector(3 downto 0);
        odd : out bit; named : out boolean; wide : out integer);
end;
architecture rtl of typed is
begin
  process (clock_50) begin
    if clock_50'event and clock_50 = '1' then
      if rst then o_r <= (others => '0');
      elsif flip then o_r <= std_ulogic_vector(not a);
      else o_r <= std_ulogic_vector(a); end if;
    end if;
  end process;
  sum <= to_integer(s) + offset;
  shown <= digit;
  masked <= to_bitvector(std_logic_vector(s) and to_stdlogicvector(mask));
  odd <= to_bit(go(0)) xor mode(1);
  named <= name = "pong" and gain > 2.0 and idles = '1';
  wide <= to_integer(s);
  state <= idle;
end;
"""
)


def files(project, name, verilog=None, vhdl=None):
    texts = {"verilog": (f"{name}.v", verilog), "vhdl": (f"{name}.vhd", vhdl)}
    paths = {key: write(project, path, text) for key, (path, text) in texts.items() if text}
    return {"module": name, "files": paths}


def test_every_port_type_carries_the_same_values_as_its_verilog(project):
    module = files(project, "Typed", TYPED_VERILOG, TYPED_VHDL) | {
        "parameters": {"W": 6, "FLIP": True, "MASK": 10, "NAME": "pong", "GAIN": 2.5},
        "inputs": {"CLOCK_50": "clk", "a": "a", "s": "s", "digit": "a[3:0]", "go": "a[5]"}
        | {"mode": 2, "offset": -3},
    }
    outputs = ["o_R", "sum", "shown", "masked", "odd", "named", "wide"]
    keys = {
        "inputs": {"a": {"kind": "port", "width": 6}, "s": {"kind": "port", "width": 4}},
        "logic": {"u": module},
        "color_depth": "rgb111",
        "layers": [
            {
                "type": "rect",
                "size": [1, 1],
                "at": ["u.wide[9:4]" if name == "wide" else f"u.{name}", row],
            }
            for row, name in enumerate(outputs)
        ],
    }
    done = project.check(**keys)
    assert done.stdout.count("lint is clean") == 2
    assert "same outputs in both languages" in done.stdout
    assert re.findall("warning: the port '(.*)' of 'Typed' stays open", done.stderr) == [
        "spare",
        "state",
    ]
    arguments = "--lang", "vhdl", "--input", "a=45", "--input", "s=14", "-o", "shot.png"
    project.run("sim", "spec.yaml", "--headless", "--frames", 2, *arguments)
    columns = np.argwhere(project.pixels("shot.png")[..., 0])[:, 1]
    assert columns.tolist() == [63 - 45, -5 % 32, 9, 10, 0, 1, 63]


@pytest.mark.parametrize(
    "parameters, phrase",
    [
        ("{mask: 1, w: 0}", "takes a whole number from 1 to 2147483647"),
        ("{mask: 16}", "takes a whole number of 4 bits"),
        ("{mask: 1, flip: 2}", "takes 0, 1, true or false"),
        ("{mask: 1, name: 3}", "takes text"),
        ("{mask: 1, gain: high}", "takes a number"),
        ("{mask: 1, gian: 2}", "has no generic 'gian'; did you mean 'gain'?"),
        ("{mask: 1, name: 'a\"b'}", "ASCII text with no"),
        ("{mask: 4'd1}", "is no number"),
        ("{}", "'mask' of 'typed' has no default"),
    ],
)
def test_a_parameter_must_suit_its_generic(project, parameters, phrase):
    write(project, "typed.vhd", TYPED_VHDL)
    module = "{module: typed, files: {vhdl: typed.vhd}, parameters: %s}" % parameters
    project.refused(f"timing: 640x480\nlogic:\n  u: {module}", 3, phrase)


def test_a_header_that_cannot_be_read_is_warned_of(project):
    odd = verilog(".pos(inner)", "output [3:0] inner; assign inner = 5;", "place")
    spec = project.spec(logic={"u": files(project, "place", odd) | {"outputs": {"pos": 4}}})
    said = project.run(spec).stderr
    assert "warning: vgagen cannot read the header of 'place' in the Verilog" in said
    assert re.search(r"place\.v:1:15: note:", said)


def test_the_unsigned_of_another_package_is_converted(project):
    text = vhdl("pos : out unsigned(3 downto 0)", 'pos <= "0101";', "place")
    for package in "numeric_bit", "std_logic_arith":
        module = files(project, "place", vhdl=text.replace("numeric_std", package))
        project.generate(logic={"u": module})
        top = (project.folder / "out/vhdl/demo.vhd").read_text()
        assert f": ieee.{package}.unsigned(3 downto 0);" in top
    module = files(project, "place", vhdl=text.replace("numeric_std", "numeric_bit"))
    project.run("lint", project.spec(logic={"u": module}))


def test_vectors_with_no_range(project):
    generic = "is generic (bits : std_logic_vector); port"
    text = vhdl("pos : out std_logic_vector", "pos <= bits;", "place").replace("is port", generic)
    twin = verilog("output [3:0] pos", "parameter BITS = 4'd0; assign pos = BITS;", "place")
    module = files(project, "place", twin, text) | {"parameters": {"BITS": "0101"}}
    spec = project.spec(logic={"u": module | {"outputs": {}}})
    assert "has no range, so it cannot stay open" in project.run(spec, status=1).stderr
    project.generate(logic={"u": module})
    assert ".BITS (4'b0101)" in (project.folder / "out/verilog/demo.v").read_text()
    project.run("lint", "out")


def test_names_need_only_be_legal_in_their_own_language(project):
    ports = "input signal, output [3:0] _x, q_, r, R, a$b, frame, inout pad"
    body = "assign {_x, q_, r, R, a$b, frame} = {23'd0, signal};"
    module = files(project, "Or", verilog(ports, body, "Or")) | {"inputs": {"signal": "not rst"}}
    spec = project.spec(logic={"u": module}, leds="u._x + u.q_ + u.r + u.R + u.a$b + u.frame")
    assert "'pad' of 'Or' stays open, as it is bidirectional" in project.run("lint", spec).stderr
