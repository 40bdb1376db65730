"""`vgagen core`: each file is instantiated as its own header says, and run in Icarus and GHDL."""

import re
import shlex

import numpy as np
import pytest
from support.tools import tool, verilator_warnings

# Both benches apply a line of inputs.txt in each clock, and print the outputs before its edge.
VERILOG_BENCH = """module bench;
  reg clk = 0; integer file; reg [255:0] row; {signals}
  {instances}
  initial begin
    file = $fopen("inputs.txt", "r");
    while ($fscanf(file, "%b", row) == 1) begin
      {{{inputs}}} = row;
      #1 $display("%b", {{{outputs}}}); clk = 1; #1 clk = 0;
    end
  end
endmodule
"""
VHDL_BENCH = """library ieee; use ieee.std_logic_1164.all; use std.textio.all;
entity bench is end;
architecture sim of bench is
  signal clk : std_logic := '0'; {signals}
begin
  {instances}
  process
    file lines : text open read_mode is "inputs.txt";
    variable row, shown : line;
    {variables}
  begin
    while not endfile(lines) loop
      readline(lines, row); {reads}
      wait for 1 ns; {writes} writeline(output, shown);
      clk <= '1'; wait for 1 ns; clk <= '0';
    end loop;
    wait;
  end process;
end;
"""
VERILOG_PORT = r"\((\w+)\),? +// (in|out) +(?:\[(\d+):0\])?"


def write_block(project, name, *arguments):
    for extension in "v", "vhd":
        project.run("core", *arguments, "-o", f"{name}.{extension}")
    # Only a file of one module can be named after all that it holds.
    style = [] if arguments[0] == "sync" else ["-Wno-DECLFILENAME"]
    assert verilator_warnings(project.folder, *style, f"{name}.v") == ""
    assert tool(project.folder, "ghdl", "-a", "--std=93", f"{name}.vhd") == ""


def example(project, file):
    text = (project.folder / file).read_text()
    found = re.search(r"(?s)^(--)? +(\w+ u_\w+ \(|u_\w+ : entity).*?^(--)? +\);", text, re.M)
    return re.sub(r"(?m)^--", "", found[0])


def write_benches(project, name, inputs, outputs):
    ports = inputs | outputs
    verilog = VERILOG_BENCH.format(
        signals=" ".join(
            f"{'reg' if p in inputs else 'wire'} [{ports[p] - 1}:0] {p};" for p in ports
        ),
        instances=example(project, f"{name}.v"),
        inputs=", ".join(inputs),
        outputs=", ".join(outputs),
    )
    types = {
        port: f"std_logic_vector({bits - 1} downto 0)" if bits > 1 else "std_logic"
        for port, bits in ports.items()
    }
    vhdl = VHDL_BENCH.format(
        signals=" ".join(f"signal {port} : {types[port]};" for port in ports),
        instances=example(project, f"{name}.vhd"),
        variables=" ".join(f"variable next_{port} : {types[port]};" for port in inputs),
        reads=" ".join(f"read(row, next_{port}); {port} <= next_{port};" for port in inputs),
        writes=" ".join(f"write(shown, {port});" for port in outputs),
    )
    (project.folder / "bench.v").write_text(verilog)
    (project.folder / "bench.vhd").write_text(vhdl)


def simulate(project, name, clocks, others=(), **levels):
    """The outputs in each clock, which must be the same in both languages. Inputs default to 0."""
    folder = project.folder
    ports = re.findall(VERILOG_PORT, example(project, f"{name}.v"))[1:]
    inputs, outputs = (
        {port: int(high or 0) + 1 for port, way, high in ports if way == wanted}
        for wanted in ("in", "out")
    )
    write_benches(project, name, inputs, outputs)
    columns = [
        [f"{value:0{bits}b}" for value in np.pad(levels.get(port, [0]), (0, clocks), "edge")]
        for port, bits in inputs.items()
    ]
    rows = ["".join(row) + "\n" for row in zip(*columns)]
    (folder / "inputs.txt").write_text("".join(rows[:clocks]))
    names = [*others, name, "bench"]
    tool(folder, "iverilog", "-g2001", "-s", "bench", "-o", "run", *(f"{n}.v" for n in names))
    tool(folder, "ghdl", "-a", "--std=08", *(f"{n}.vhd" for n in names))
    said = tool(folder, "vvp", "run").split()
    twin = tool(folder, "ghdl", "--elab-run", "--std=08", "bench", "--ieee-asserts=disable")
    pins, at = {}, 0
    for port, bits in outputs.items():
        pins[port], theirs = (
            np.array(
                [
                    -1 if row[at : at + bits].strip("01") else int(row[at : at + bits], 2)
                    for row in rows
                ]
            )
            for rows in (said, twin.split())
        )
        assert len(theirs) == clocks and pins[port].tolist() == theirs.tolist(), port
        at += bits
    return pins


@pytest.mark.parametrize(
    "h, v, positive, clocks_a_pixel",
    [
        ((9, 2, 3, 1), (5, 1, 2, 3), (False, True), 1),
        ((8, 0, 8, 0), (4, 0, 4, 0), (True, False), 2),
        ((2, 1, 1, 1), (1, 2, 1, 1), (False, False), 5),
    ],
)
def test_sync_follows_its_mode_from_power_up_and_after_a_reset(
    project, h, v, positive, clocks_a_pixel
):
    marks = " ".join(str(mark) for axis in (h, v) for mark in np.cumsum(axis))
    signs = f"{'-+'[positive[0]]}hsync {'-+'[positive[1]]}vsync"
    mode = f'Modeline "tiny" 10 {marks} {signs}'
    write_block(project, "sync", "sync", "--timing", mode, "--clock", f"{10 * clocks_a_pixel}MHz")
    # From the leading edge of vsync, for two frames.
    row, column, clock = (
        np.tile(a.ravel(), 2) for a in np.indices((sum(v), sum(h), clocks_a_pixel))
    )
    x, y = column - h[2] - h[3], row - v[2] - v[3]
    de = (0 <= x) & (x < h[0]) & (0 <= y) & (y < v[0])
    wanted = {
        "hsync": (column < h[2]) == positive[0],
        "vsync": (row < v[2]) == positive[1],
        "de": de,
        "ce": clock == clocks_a_pixel - 1,
        "frame": (row == (sum(v) - v[1]) % sum(v)) & (column == 0) & (clock == 0),
    }
    reset_at = 2 * len(de) + 7
    pins = simulate(project, "sync", 2 * reset_at, rst=[0] * reset_at + [1, 0])
    pulse = pins["vsync"] == positive[1]
    edges = np.flatnonzero(pulse[1:] & ~pulse[:-1]) + 1
    restart = edges[edges > reset_at][0]
    assert restart - (reset_at + 1) == edges[0]
    for start in edges[0], restart:
        got = {port: levels[start:][: len(de)] for port, levels in pins.items()}
        for port in wanted:
            assert (got[port] == wanted[port]).all(), port
        assert (got["x"] == x)[de].all() and (got["y"] == y)[de].all()


def test_two_uarts_share_a_project_and_one_talks(project):
    flags = "--clock 10MHz --baud 1000000 --bits 7 --parity even --stop-bits 2".split()
    write_block(project, "other", "uart", "--clock", "25MHz")
    write_block(project, "uart", "uart", *flags)

    def character(value, parity):
        return np.repeat([0, *(value >> bit & 1 for bit in range(7)), parity, 1, 1], 10).tolist()

    rx = [1] * 20 + character(0x4D, 0) + character(0x13, 0) + character(0x13, 1)
    offer = dict(rst=[1, 1, 0], tx_valid=[1] * 150 + [0], tx_data=[0x61] * 3 + [0x05])
    pins = simulate(project, "uart", 400, ["other"], rx=rx, **offer)
    assert pins["rx_data"][pins["rx_valid"] == 1].tolist() == [0x4D, 0x13]
    assert pins["rx_error"].sum() == 1
    assert np.flatnonzero(pins["tx_ready"][:150]).tolist() == [2, 113]
    sent = [1] * 3 + character(0x61, 1) + [1] + character(0x05, 0)
    assert pins["tx"].tolist() == sent + [1] * (400 - len(sent))


def test_filters_pass_a_stream_beside_a_twin_of_another_name(project):
    steps = "threshold: {level: level, when: cut}", "dilate", "brightness: -20", "gamma:", "1"
    flags = "--size 5x4 --color-depth gray8 --port level=8 --port cut".split()
    for name in "edges", "other":
        write_block(project, name, "filter", *steps, *flags)
    picture = project.random.integers(0, 120, (4, 5))
    picture[0, 0] = 200
    # A word is on offer for a clock in every 100, which leaves the block time to take it.
    index, phase = np.divmod(np.arange(2000), 100)
    stream = dict(
        in_tdata=picture.flat[index],
        in_tvalid=(phase == 90) * 1,
        in_tuser=(index == 0) * 1,
        in_tlast=(index % 5 == 4) * 1,
    )
    pins = simulate(
        project, "edges", 2200, ["other"], level=[150], cut=[1], out_tready=[1], **stream
    )
    wanted = np.zeros((4, 5))
    wanted[:2, :2] = 235
    assert pins["out_tdata"][pins["out_tvalid"] == 1].tolist() == wanted.ravel().tolist()


def test_a_filters_header_makes_the_same_file_again(project):
    flags = "--size 64x8 --order rbg -o deep/look.v".split()
    project.run("core", "filter", "gamma: 2.2", "blur", *flags)
    text = (project.folder / "deep/look.v").read_text()
    assert "$readmem" not in text and "spec" not in text
    project.run(*shlex.split(re.search(r"//   vgagen (.*)", text)[1]))
    assert (project.folder / "look.v").read_text() == text


@pytest.mark.parametrize(
    "stem, name", [("de", "de_sync"), ("H_Count", "H_Count_sync"), ("2", "sync_2")]
)
def test_a_name_that_cannot_be_used_is_mended(project, stem, name):
    said = project.run("core", "sync", "--timing", "640x480", "-o", f"{stem}.v").stderr
    assert f"so it is '{name}'" in said
    assert f"module {name} (" in (project.folder / f"{stem}.v").read_text()


def test_a_filter_gives_way_to_a_port_of_its_name(project):
    arguments = "sobel: {when: edges}", "--port", "edges", "--size", "4x4", "-o", "edges.v"
    assert "so it is 'edges_top'" in project.run("core", "filter", *arguments).stderr
    assert "module edges_top (" in (project.folder / "edges.v").read_text()


@pytest.mark.parametrize(
    "arguments, start",
    [
        ("sync --timing 640x48o", "--timing 640x48o: error: '640x48o' is not a video mode"),
        ("sync --timing 640x480 --clock 33MHz", "--clock 33MHz: error: no whole divisor"),
        ("filter blur sobol --size 8x8", "filter 2:1:1: error: unknown filter 'sobol'"),
        ("filter threshold: 300 --size 8x8", "filter 1:1:12: error: "),
        ("filter blur --size 8x0", "--size 8x0: error: "),
        (
            "filter blur --size 8x8 --color-depth palette4",
            "--color-depth palette4: error: a stream",
        ),
        ("uart --clock 100kHz", "--clock 100kHz: error: 115200 baud is 0.86 clocks a bit"),
        ("uart --clock 1MHz --stop-bits 3", "--stop-bits 3: error: "),
    ],
)
def test_an_error_names_its_argument_and_writes_nothing(project, arguments, start):
    assert project.run("core", *arguments.split(), "-o", "a.v", status=1).stderr.startswith(start)
    assert not (project.folder / "a.v").exists()


def test_a_filter_of_the_users_goes_into_the_file(project):
    source = """module swap (input wire clk, ce, input wire [7:0] in_red, in_green, in_blue,
             output reg [7:0] red, green, blue);
  always @(posedge clk) if (ce) {red, green, blue} <= {in_blue, in_green, in_red};
endmodule
"""
    (project.folder / "my-swap.v").write_text(source)
    step = "custom: {module: swap, files: {verilog: my-swap.v}, latency: 1}"
    arguments = "core", "filter", step, "--size", "4x4", "-o"
    project.run(*arguments, "deep/whole.v")
    assert source in (project.folder / "deep/whole.v").read_text()
    tool(project.folder / "deep", "iverilog", "-s", "whole", "-o", "run", "whole.v")
    assert "there can be no VHDL" in project.run(*arguments, "whole.vhd", status=1).stderr
    assert "a file such as 'swap_top'" in project.run(*arguments, "swap.v", status=1).stderr
    assert "being read" in project.run(*arguments, "my-swap.v", status=1).stderr
    (project.folder / "words.vh").write_text("")
    (project.folder / "my-swap.v").write_text('`include "words.vh"\n' + source)
    assert "reads 'words.vh'" in project.run(*arguments, "whole.v", status=1).stderr
