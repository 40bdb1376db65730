"""A reset may come in any clock of a frame, and last for any time."""

import numpy as np
import pytest
from support.tools import tool

BENCH = """module bench;
  reg clk = 0, rst = 0;
  integer file, low, high;
  demo dut (.clk(clk), .rst(rst), .shown(1'b1));
  task tick;
    begin
      #1 clk = 1; #1 clk = 0;
      $display("%0d %0d %0d %0d", rst, dut.frame_done, dut.sample, {{{pins}}});
    end
  endtask
  initial begin
    file = $fopen("resets.txt", "r");
    while ($fscanf(file, "%d %d", low, high) == 2) begin
      rst = 0; repeat (low) tick;
      rst = 1; repeat (high) tick;
    end
  end
endmodule
"""
RUNNER = {
    "runner.v": """module runner (input clk, output reg [7:0] p);
  initial p = 8'd0;
  always @(posedge clk) p <= p + 8'd3;
endmodule
""",
    "runner.vhd": """library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity runner is port (clk : in std_logic; p : out std_logic_vector(7 downto 0)); end;
architecture rtl of runner is
  signal count : unsigned(7 downto 0) := (others => '0');
begin
  count <= count + 3 when rising_edge(clk);
  p <= std_logic_vector(count);
end;
""",
}
PARTS = ("sync", "back", "active", "front")
LAYER = {"type": "rect", "size": [1, 1], "at": [1, 1], "when": "shown"}
MATRIX = {"kind": "matrix", "size": [2, 2], "refresh": "4kHz"}


def stretches(project, pins, frame, lengths):
    """Resets a design in each clock of its third frame. Gives `frame`, `sample` and the pins from
    power-up, and then from the start of each reset, with that reset's length."""
    folder = project.folder / "out/verilog"
    resets = [(3 * frame + place, length) for length in lengths for place in range(frame)]
    (folder / "resets.txt").write_text("".join(f"{a} {b}\n" for a, b in [*resets, (3 * frame, 0)]))
    (folder / "bench.v").write_text(BENCH.format(pins=", ".join(f"dut.{pin}" for pin in pins)))
    tool(folder, "iverilog", "-o", "bench", "-c", "files.f", "bench.v")
    trace = np.array(tool(folder, "vvp", "-n", "bench").split(), dtype=int).reshape(-1, 4)
    parts = np.split(trace, np.flatnonzero(np.diff(trace[:, 0]) == 1) + 1)
    assert len(parts) == len(resets) + 1
    return [(part[:, 0].sum(), *part[:, 1:].T) for part in parts]


def assert_strobes(length, frames, samples, line, earliest):
    frames, wanted = np.flatnonzero(frames), np.flatnonzero(frames) + line
    assert frames[0] >= length + earliest and np.diff(frames).min() > line
    assert np.flatnonzero(samples).tolist() == wanted[wanted < len(samples)].tolist()


@pytest.mark.parametrize(
    "h, v, clocks, pipeline",
    [
        ((2, 2, 3, 1), (1, 1, 2, 2), 1, []),
        ((1, 3, 3, 0), (1, 2, 2, 0), 1, []),
        ((2, 2, 3, 1), (1, 1, 2, 1), 2, []),
        ((1, 2, 2, 0), (1, 2, 2, 0), 3, []),
        ((2, 4, 3, 3), (2, 2, 3, 2), 1, ["dilate"]),
    ],
)
def test_vga(project, h, v, clocks, pipeline):
    timing = {"pixel_clock": "1MHz", "h": dict(zip(PARTS, h)), "v": dict(zip(PARTS, v))}
    keys = dict(inputs={"shown": "port"}, layers=[LAYER], pipeline=pipeline, color_depth=3)
    project.generate(timing=timing, clock=f"{clocks}MHz", **keys)
    line = sum(h) * clocks
    frame = sum(v) * line
    pictures = set()
    for length, frames, samples, pins in stretches(
        project, ["red", "de", "frame", "hsync", "vsync"], frame, [1, 2, 3, 4, line + 1]
    ):
        # A reset of one clock may cost the first frame a line.
        assert_strobes(length, frames, samples, line, earliest=(sum(v[:3]) - 1) * line)
        edges = np.flatnonzero(np.diff(pins & 1) == -1) + 1
        start = edges[1] if length else edges[-2]
        pictures.add(tuple(pins[start : start + frame]))
    (picture,) = pictures
    assert len(picture) == frame and max(picture) >> 4


def test_dvi(project):
    h, v = (2, 2, 3, 1), (1, 1, 2, 2)
    timing = {"pixel_clock": "1MHz", "h": dict(zip(PARTS, h)), "v": dict(zip(PARTS, v))}
    project.generate(timing=timing, output="dvi", inputs={"shown": "port"}, layers=[LAYER])
    line, frame = sum(h), sum(h) * sum(v)
    pictures = set()
    for length, frames, samples, words in stretches(
        project, ["tmds_red", "tmds_green", "tmds_blue"], frame, [1, 2, line + 1]
    ):
        assert_strobes(length, frames, samples, line, earliest=(sum(v[:3]) - 1) * line)
        start = np.flatnonzero(frames)[0] + 4  # the encoders take that long
        pictures.add(tuple(words[start : start + frame]))
    (picture,) = pictures
    # Four control words, and more than one for the pixels.
    assert len(picture) == frame and len(set(picture)) > 5


def test_matrix(project):
    keys = dict(inputs={"shown": "port"}, layers=[LAYER], output=MATRIX)
    timing = project.generate(timing=None, clock="1MHz", **keys)["timing"]
    line, lines = (sum(timing[axis][part] for part in PARTS) for axis in "hv")
    scan = 250
    scans = set()
    for length, frames, samples, pins in stretches(project, ["row", "col"], scan, [1, 3]):
        assert_strobes(length, frames, samples, line, earliest=(lines - 1) * line)
        start = np.flatnonzero(pins >> 2)[0]
        scans.add(tuple(pins[start : start + scan]))
    (shown,) = scans
    assert len(shown) == scan and 0b1010 in shown


@pytest.mark.parametrize(
    "keys",
    [{}, {"clock": "75MHz"}, {"timing": None, "clock": "1MHz", "output": MATRIX}],
    ids=["vga", "three clocks a pixel", "matrix"],
)
def test_check_passes_a_signal_that_never_rests(project, keys):
    for name, text in RUNNER.items():
        (project.folder / name).write_text(text)
    files = {"verilog": "runner.v", "vhdl": "runner.vhd"}
    logic = {"g": {"module": "runner", "files": files, "outputs": {"p": 8}}}
    said = project.check(logic=logic, seven_segment={"value": "g.p", "base": 10}, **keys).stdout
    assert said.count("match the model") == 2


def test_check_rejects_a_frame_pulse_from_a_reset(project):
    project.generate()
    top = project.folder / "out/verilog/demo.v"
    text = top.read_text()
    assert "frame_done  <= 1'b0;" in text
    top.write_text(text.replace("frame_done  <= 1'b0;", "frame_done  <= rows_before;"))
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert "frame is high during a reset" in said
