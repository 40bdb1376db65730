"""Slips that people make with modules and blocks, each told the way out."""

import re

import pytest
from support.tools import ROOT, tool
from test_user_files import IEEE, TINY, architecture, simulated, spec_of, write

MAPPER = """module mapper (input Clk, %s, key, input [9:0] DrawX, DrawY,
  output [3:0] VGA_R, VGA_G, VGA_B);
  assign {VGA_R, VGA_G, VGA_B} = {12{key}};
endmodule
"""
INPUTS = {"DrawX": "x", "DrawY": "y", "key": 0}
OUTPUTS = {"VGA_R": "red", "VGA_G": "green", "VGA_B": "blue"}


def mapper(project, status, reset="rst", inputs=INPUTS, outputs=OUTPUTS, flags=()):
    files = {"verilog": write(project, {"mapper.v": MAPPER % reset})}
    layer = {"type": "custom", "module": "mapper", "files": files}
    layers = [layer | {"inputs": inputs, "outputs": outputs}]
    spec = project.spec(uart={"protocol": "none"}, layers=layers)
    return project.run(spec, *flags, status=status).stderr


@pytest.mark.parametrize("name", ["Reset_n", "aresetn", "nRST", "rst_ni", "i_rst_l"])
def test_an_active_low_reset(project, name):
    assert f"'inputs: {{{name}: not rst}}'" in mapper(project, 1, name)
    assert f"write '{name}: not rst'" in mapper(project, 0, name, INPUTS | {name: "rst"})
    assert "warning" not in mapper(project, 0, name, INPUTS | {name: "not rst"})
    assert "write 'not rst'" in mapper(project, 1, name, INPUTS | {name: name})


@pytest.mark.parametrize("name", ["reset_btn", "rst_in", "new_reset"])
def test_other_resets_are_active_high(project, name):
    assert f"'inputs: {{{name}: rst}}'" in mapper(project, 1, name)
    assert "warning" not in mapper(project, 0, name, INPUTS | {name: "rst"})


@pytest.mark.parametrize(
    "status, keys, advice",
    [
        (1, {"inputs": {}}, "'inputs: {ITS_NAME: x}'; else add 'input [15:0] x'"),
        (1, {"outputs": {}}, "'outputs: {ITS_NAME: red}'"),
        (1, {"inputs": {"x": "DrawX"}}, "goes first, as in 'DrawX: x'"),
        (1, {"outputs": {"red": "VGA_R"}}, "goes first, as in 'VGA_R: red'"),
        (1, {"outputs": {"VGA_R": "r"}}, "takes red, green, blue, opaque, or its width"),
        (0, {"inputs": INPUTS | {"key": "uart.valid"}}, "'key: {signal: uart.valid, live: true}'"),
        (1, {"flags": ["--set", "layers.0.inputs={a: x, b: x}"]}, "'a' on the command line too"),
    ],
)
def test_a_layer_with_its_own_port_names(project, status, keys, advice):
    assert advice in mapper(project, status, **keys)


@pytest.mark.parametrize("path", ["data/five.mem", "rtl/data/five.mem", "../rtl/data/five.mem"])
def test_a_data_file_that_a_parameter_names_is_copied(project, path):
    module = """module mine #(parameter FILE = "none.mem") (input clk, output reg [3:0] q = 0);
  reg [3:0] words [0:0];
  initial $readmemh(FILE, words);
  always @(posedge clk) q <= words[0];
endmodule
"""
    source, _ = write(project, {"rtl/mine.v": module, "rtl/data/five.mem": "5\n"})
    mine = {"module": "mine", "files": {"verilog": source}, "parameters": {"FILE": path}}
    spec = spec_of(project, "verilog", {}, timing=TINY, logic={"m": mine})
    project.run(spec, "-o", "out")
    given = "five.mem" if ".." in path else path
    assert (project.folder / "out/verilog" / given).read_text() == "5\n"
    assert f'("{given}")' in (project.folder / "out/verilog/demo.v").read_text()
    if given != path:
        assert simulated(project, spec) == 5


def test_a_package_that_is_not_listed_is_named(project):
    module = "module mine (output [3:0] q); import std::*; import sizes::*; endmodule\n"
    entity = architecture('q <= x"0";')["mine.vhd"].replace(IEEE, IEEE + "use work.sizes.all;\n")
    for language, files in ("verilog", {"mine.sv": module}), ("vhdl", {"mine.vhd": entity}):
        said = project.run(spec_of(project, language, files)).stderr
        assert "file defines 'sizes'" in said and said.count("warning") == 1


@pytest.mark.parametrize(
    "words, status, advice",
    [
        (["filter", "sobel: {when: en}"], 1, "declare it with --port"),
        (["filter", "sobel", "--port", "en"], 0, "no filter reads 'en'"),
        (["filter", "threshold", "100"], 1, "as in 'threshold: 100'"),
        (["sync", "640x480@60"], 2, "needs an option before it, such as --timing"),
    ],
)
def test_the_words_of_a_block(project, words, status, advice):
    said = project.run("core", *words, "--size", "8x8", "-o", "block.v", status=status).stderr
    assert advice in said


def test_a_preview_has_no_later_frames(project):
    spec = project.spec(inputs={"go": "button"})
    said = project.run("preview", spec, "--input", "go=1@2", status=2).stderr
    assert "'vgagen sim' takes 'go=1@2'" in said


ECHO_BENCH = """module bench;
  reg clk = 0, rx = 1;
  always #1 clk = !clk;
  wire [7:0] rx_data, heard;
  wire rx_valid, tx_ready, tx, heard_valid;
  %s
  uart echo (.clk(clk), .rst(1'b0), .rx(rx), .rx_data(rx_data), .rx_valid(rx_valid), .tx(tx),
             .tx_data(rx_data), .tx_valid(tx_valid), .tx_ready(tx_ready));
  uart ear (.clk(clk), .rst(1'b0), .rx(tx), .rx_data(heard), .rx_valid(heard_valid));
  always @(posedge clk) if (heard_valid) $write("%%c", heard);
  reg [7:0] letter;
  integer i;
  initial begin
    for (letter = "A"; letter <= "J"; letter = letter + 1)
      for (i = 0; i < 10; i = i + 1) #20 rx = {1'b1, letter, 1'b0} >> i;
    #500 $finish;
  end
endmodule
"""


def test_the_manuals_echo_keeps_characters_that_come_with_no_gap(project):
    manual = (ROOT / "docs/blocks.md").read_text()
    write(project, {"bench.v": ECHO_BENCH % re.search(r"(reg tx_valid.*?)```", manual, re.S)[1]})
    project.run("core", "uart", "--clock", "1MHz", "--baud", 100000, "-o", "uart.v")
    tool(project.folder, "iverilog", "-o", "bench", "bench.v", "uart.v")
    assert tool(project.folder, "vvp", "-n", "bench").startswith("ABCDEFGHIJ")
