"""The `custom` filter, the `external` layer, and a custom layer's live inputs and outputs."""

import numpy as np
import pytest
from test_logic import change, verilog, vhdl
from test_own_habits import files

TIMING = {
    "pixel_clock": "25MHz",
    "h": {"active": 32, "front": 2, "sync": 4, "back": 4},
    "v": {"active": 20, "front": 2, "sync": 2, "back": 5},
}
COLOURS = "output reg [7:0] red = 0, green = 0, blue = 0"


def pick(project):
    """Red from the window's first pixel, green from its last, and blue from TAP plus `lift`."""
    in_verilog = f"""module pick #(parameter N = 1, TAP = 0) (input Clk, tick, input [7:0] lift,
  input [8 * N - 1:0] in_red, in_green, in_blue, {COLOURS});
  always @(posedge Clk) if (tick) {{red, green, blue}} <=
    {{in_red[8 * N - 1 -: 8], in_green[7:0], in_blue[8 * (N - 1 - TAP) +: 8] + lift}};
  wire unused = &{{in_red, in_green, in_blue}};
endmodule
"""
    in_vhdl = vhdl(
        "clk, tick : in std_logic; lift : in unsigned(7 downto 0);"
        " in_red, in_green, in_blue : in unsigned(0 to 8 * n - 1);"
        ' red, green, blue : out unsigned(7 downto 0) := x"00"',
        "process (clk) begin if rising_edge(clk) then if tick = '1' then red <= in_red(0 to 7);"
        " green <= in_green(8 * n - 8 to 8 * n - 1);"
        " blue <= in_blue(8 * tap to 8 * tap + 7) + lift; end if; end if; end process;",
        "pick",
    ).replace("is port", "is generic (n : natural := 1; tap : natural := 0); port")
    return files(project, "pick", in_verilog, in_vhdl) | {"latency": 1}


def picking(project, window, tap, lift, **keys):
    options = {"window": window, "parameters": {"N": window**2, "TAP": tap}} | keys
    return {"custom": pick(project) | options | {"inputs": {"tick": "ce", "lift": lift}}}


def picked(picture, window, tap, lift):
    height, width = picture.shape[:2]
    padded = np.pad(picture, [(window // 2,) * 2] * 2 + [(0, 0)], "edge")
    taps = [padded[y:][:height, x:][:, :width] for y in range(window) for x in range(window)]
    return np.dstack([taps[0][..., 0], taps[-1][..., 1], (taps[tap][..., 2] + lift) % 256])


def meter(project):
    """It counts the clocks in which `kick` is high, and draws the count as a bar. It has names and
    widths of its own, and no `ce`."""
    in_verilog = verilog(
        "input CLK, kick, reset_n, input [5:0] DrawX, input [2:0] y, output reg [3:0] kicks = 0,"
        " output [9:0] VGA_R, output [2:0] green, output blue, output reg opaque = 0",
        "reg lit = 0; assign {VGA_R, green, blue} = {10'h3C3, 3'd4, 1'b0};"
        "always @(posedge CLK) begin kicks <= reset_n ? kicks + {3'd0, kick} : 4'd0;"
        " lit <= DrawX <= {2'd0, kicks} && y == 2; opaque <= lit; end",
        "meter",
    )
    in_vhdl = vhdl(
        "clk, kick, reset_n : in std_logic; drawx : in integer range 0 to 19;"
        " y : in integer range 0 to 4; kicks : buffer integer range 0 to 15 := 0;"
        " vga_r, green : out natural; blue : out bit; opaque : out boolean := false",
        "vga_r <= 963; green <= 4; blue <= '0'; process (clk) begin if rising_edge(clk) then"
        " if reset_n = '0' then kicks <= 0; elsif kick = '1' then kicks <= (kicks + 1) mod 16;"
        " end if; lit <= drawx <= kicks and y = 2; opaque <= lit; end if; end process;",
        "meter",
        "signal lit : boolean := false;",
    )
    return files(project, "meter", in_verilog, in_vhdl) | {
        "type": "custom",
        "name": "bar",
        "size": [20, 5],
        "latency": 2,
        "inputs": {"kick": {"signal": "kick", "live": True}, "reset_n": "not rst", "DrawX": "x"},
        "outputs": {"kicks": 4, "VGA_R": "red"},
    }


def everything(project):
    photo = {"type": "image", "file": project.noise(9, 5), "at": [4, 5], "scale": 2}
    moving = {
        "type": "external",
        "name": "ext",
        "size": [9, 4],
        "at": [{"signal": "lift[4:0]", "offset": -5}, 15],
    }
    return {
        "timing": TIMING,
        "color_depth": 24,
        "clock": "50MHz",
        "inputs": {n: {"kind": "port", "width": w} for n, w in dict(lift=8, off=1, kick=1).items()},
        "layers": [
            photo | {"pipeline": [picking(project, 5, 8, "lift", unless="off")]},
            moving | {"latency": 3, "pipeline": [picking(project, 1, 0, 9)]},
            {"type": "external", "name": "flat", "size": [4, 4], "at": [28, 0], "scale": 3},
            meter(project),
        ],
        "pipeline": [picking(project, 3, 5, 0, when="off")],
        "leds": "bar.kicks",
    }


def test_they_pass_the_check_and_show_what_they_should(project):
    keys = everything(project)
    done = project.check(**keys)
    assert done.stdout.count("is given the right pixels") == 6
    assert done.stdout.count("shows the noise") == 4
    assert done.stdout.count("same outputs in both languages") == 4

    photo = project.pixels(keys["layers"][0]["file"])
    preview = project.preview(**keys)
    assert (preview[5:15:2, 4:22:2] == photo).all()
    assert "bypasses that filter" in project.run("preview", "spec.yaml").stderr
    project.run(
        "sim", "spec.yaml", "--headless", "--frames", 2, "--input", "lift=77", "-o", "a.png"
    )
    shot = project.pixels("a.png")
    assert (shot[5:15:2, 4:22:2] == picked(photo, 5, 8, 77)).all()
    assert np.argwhere(shot[:5, :28, 0]).tolist() == [[2, 0]]
    assert shot[2, 0].tolist() == [0xF0, 0b10010010, 0]
    assert (shot[:12, 28:] == preview[:12, 28:]).all() and shot[0, 28, 0] == 96


@pytest.mark.parametrize(
    "name, old, new, phrase",
    [
        (
            "demo_image_custom.v",
            r"red_row1, red_row2",
            "red_row2, red_row1",
            "given the wrong input",
        ),
        ("demo_ext.v", r"H_OPEN +\(", "H_OPEN (1 + ", "wrong pixel"),
        ("demo.v", r"(bar_own_kick += )kick", r"\1kick & !off", "port 'kick' of 'bar' is given 0"),
    ],
)
def test_wrong_wiring_is_rejected(project, name, old, new, phrase):
    project.generate(**everything(project))
    change(project, name, old, new)
    arguments = "check", "spec.yaml", "--hdl", "out", "--lang", "verilog"
    assert phrase in project.run(*arguments, status=1).stderr


def test_a_filter_on_a_plain_colour_passes_lint(project):
    layers = [
        {"type": "rect", "color": color, "size": [8, 8], "pipeline": [picking(project, 3, 4, 0)]}
        for color in ("black", "#0080ff")
    ]
    project.run("lint", project.spec(layers=layers))


def test_a_filter_with_no_window_and_no_position_needs_no_region(project):
    project.generate(pipeline=[picking(project, 1, 0, 9)])
    assert "region" not in (project.folder / "out/verilog/files.f").read_text()


def test_bad_options_are_refused(project):
    pick(project)
    spec = "timing: 640x480\npipeline:\n- custom: {module: pick, files: {verilog: pick.v}, %s}"
    inputs = "inputs: {tick: ce, lift: 0}"
    project.refused(spec % "window: 2", 3, "takes 1, 3 or 5")
    project.refused(spec % f"window: 3, {inputs}", 3, "has 8 bits, but must have 72")
    project.refused(spec % inputs + "\nname: pick", 3, "has a module 'pick' of its own")
    stream = spec.replace("timing: 640x480", "output: {kind: stream, size: [8, 8]}")
    project.refused(stream % "latency: 1, inputs: {tick: 1, lift: 0}", 3, "an input 'ce'")
    clash = "timing: 640x480\ninputs: {ext_x: switch}\nlayers: [{type: external, name: ext}]"
    project.refused(clash, 2, "already has a port 'ext_x'")
