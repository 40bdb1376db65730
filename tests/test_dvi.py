"""`output: dvi`: the encoder against the rules of the code, and `check` and `sim` on its words."""

import re

import pytest
from support.tools import RELEASE, ROOT, tool

TINY = {
    "pixel_clock": "25MHz",
    "h": {"active": 20, "front": 1, "sync": 2, "back": 1},
    "v": {"active": 12, "front": 0, "sync": 1, "back": 3},
}
CONTROL = (0x354, 0x0AB, 0x154, 0x2AB)
BENCH = """module bench;
  reg clk = 0;
  reg [10:0] in;
  wire [9:0] word;
  integer file;
  vgagen_tmds_encoder dut (clk, in[10], in[8], in[9], in[7:0], word);
  initial begin
    file = $fopen("in.txt", "r");
    while ($fscanf(file, "%d", in) == 1) begin
      #1 clk = 1; #1 clk = 0;
      $display("%0d", word);
    end
  end
endmodule
"""
DE = 1 << 10


def encode(byte, disparity):
    """The word, and the running disparity after it."""
    ones = bin(byte).count("1")
    by_xnor = int(ones > 4 or (ones == 4 and not byte & 1))
    bits = [byte & 1]
    for n in range(1, 8):
        bits.append(bits[-1] ^ (byte >> n & 1) ^ by_xnor)
    lean = (2 * sum(bits) - 8) * disparity
    invert = int(lean > 0) if lean else by_xnor
    bits = [bit ^ invert for bit in bits] + [1 - by_xnor, invert]
    return sum(bit << n for n, bit in enumerate(bits)), disparity + 2 * sum(bits) - 10


def words_for(inputs):
    disparity = 0
    for value in inputs:
        word, disparity = encode(value & 255, disparity) if value & DE else (CONTROL[value >> 8], 0)
        yield word


def test_the_encoder_on_every_byte_at_every_disparity(tmp_path):
    known = [DE | byte for byte in (0, 0, 255, 255, 0x10, 0x55, 0xAA, 0x80)]
    assert list(words_for(known)) == [0x100, 0x3FF, 0x200, 0x0FF, 0x1F0, 0x133, 0x233, 0x180]
    ways, reached = {0: []}, [0]
    for disparity in reached:
        for byte in range(256):
            if (after := encode(byte, disparity)[1]) not in ways:
                ways[after] = ways[disparity] + [DE | byte]
                reached.append(after)
    assert sorted(ways) == list(range(-8, 9, 2))
    # The black pixels after each byte show the disparity that it has left.
    inputs = [
        value
        for way in ways.values()
        for byte in range(256)
        for value in (byte % 4 << 8 | byte, *way, DE | byte % 4 << 8 | byte, *[DE] * 8)
    ]
    (tmp_path / "in.txt").write_text("\n".join(map(str, inputs + [0] * 3)))
    (tmp_path / "bench.v").write_text(BENCH)
    tool(tmp_path, "iverilog", "-o", "bench", "bench.v", ROOT / "hdl/verilog/tmds_encoder.v")
    words = list(map(int, tool(tmp_path, "vvp", "-n", "bench").split()))
    assert words[3:] == list(words_for(inputs))


def noise(project, **keys):
    layers = [{"type": "image", "file": project.noise(20, 12), "color_depth": "rgb888"}]
    return project.spec(timing=TINY, output="dvi", layers=layers, **keys)


def plant(project, language, file, old, new):
    path = project.folder / "out" / language / file
    text, count = re.subn(old, new, path.read_text())
    assert count
    path.write_text(text)


def test_ports_and_depth(project):
    project.generate(output="hdmi")
    text = (project.folder / "out/verilog/demo.v").read_text()
    ports = re.findall(r"output +\w+ +(?:\[(\d+):0\] +)?(\w+)", text)
    assert {name: int(high or 0) + 1 for high, name in ports} == (
        dict.fromkeys(["hsync", "vsync", "de", "frame"], 1)
        | dict.fromkeys(["red", "green", "blue"], 8)
        | dict.fromkeys(["tmds_red", "tmds_green", "tmds_blue"], 10)
    )


def test_a_pixel_is_one_clock(project):
    spec = "timing: 640x480@60\noutput: dvi\nclock: 50MHz\n"
    project.refused(spec, 3, "a pixel in every clock", "25.175 MHz")


@pytest.mark.parametrize("depth", ["rgb888", "rgb132"])
def test_the_plain_benches_decode_the_preview(project, depth):
    project.run(noise(project, color_depth=depth), "-o", "out", "--testbench")
    folder = project.folder / "out/testbench"
    for language in ("verilog", "vhdl"):
        assert "warning" not in tool(folder, "make", language).lower()
        assert (project.pixels(folder / "frame.ppm") == project.pixels("out/preview.png")).all()
        tool(folder, "make", "clean")


def test_sim_shows_the_words_and_check_passes_narrow_channels(project):
    project.program = RELEASE
    project.run(noise(project, color_depth="rgb352"), "-o", "out")
    project.run("sim", "spec.yaml", "--headless", "--frames", 1, "-o", "seen.png")
    assert (project.pixels("seen.png") == project.pixels("out/preview.png")).all()
    said = project.run("check", "spec.yaml", "--lang", "verilog").stdout
    assert "decoded every TMDS word" in said


# The faults in the encoder leave a picture that decodes well.
FAULTS = {
    "lanes swapped": (
        "demo.v",
        r"(tmds_green +=) green_word(;\s+assign tmds_red +=) red_word",
        r"\1 red_word\2 green_word",
        "which decodes to",
    ),
    "syncs swapped": ("demo.v", r"(\.c0 +\()hsync", r"\1vsync", "should be the control word"),
    "never balanced": (
        "demo_tmds_encoder.v",
        r"disparity\[3\] == surplus_3\[3\]",
        "disparity[3] != surplus_3[3]",
        "running disparity",
    ),
    "disparity outlasts blanking": (
        "demo_tmds_encoder.v",
        "disparity <= 4'd0;",
        "",
        "running disparity",
    ),
    "too many transitions": ("demo_tmds_encoder.v", "low == 3'd4 ", "1'b0 ", "coded by XNOR"),
    "a VGA port": ("demo.v", r"(assign de +=) de_pin", r"\1 !de_pin", "is wrong"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_check_catches(project, fault):
    file, old, new, complaint = FAULTS[fault]
    project.program = RELEASE
    project.run(noise(project), "-o", "out", "--lang", "verilog")
    plant(project, "verilog", file, old, new)
    said = project.run("check", "spec.yaml", "--hdl", "out", "--lang", "verilog", status=1).stderr
    assert complaint in said, said
