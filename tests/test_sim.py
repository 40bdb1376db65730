"""`vgagen sim`, with no window and under Xvfb with real key events."""

import contextlib
import os
import re
import signal
import subprocess
import time

import numpy as np
import pytest
from PIL import ImageGrab
from support.project import SANITIZER_OPTIONS, SMALL
from support.tools import need, tool

HEADLESS = "--headless", "--frames"
# A frame is 6,656 clocks, so this is 50 a second.
SLOW = SMALL | {"pixel_clock": "332.8kHz"}


def dot(x, y, **keys):
    return {"type": "rect", "size": [1, 1], "at": [x, y]} | keys


def dots(picture):
    return {(x, y) for y, x in np.argwhere(picture[..., 0]).tolist()}


@contextlib.contextmanager
def started(project, *arguments, **env):
    with subprocess.Popen(
        [project.program, "sim", *arguments],
        cwd=project.folder,
        env=os.environ | SANITIZER_OPTIONS | env,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def test_inputs_hold_from_the_first_frame_and_the_trace_is_written(project):
    spec = project.spec(
        inputs={"go": "button", "px": {"kind": "switch", "width": 6}},
        layers=[dot("px", 4, when="go")],
    )
    inputs = "--input", "go=1", "--input", "px[5:1]=10"
    said = project.run("sim", spec, *HEADLESS, 1, *inputs, "-o", "a.png", "--trace", "a.vcd").stdout
    assert dots(project.pixels("a.png")) == {(20, 4)}
    assert re.match(r"Verilog: 1 frame at [\d.]+ frames a second", said)
    with open(project.folder / "a.vcd") as trace:
        assert " hsync $end" in trace.read(20000)


def test_inputs_change_at_their_frames_and_each_frame_is_saved(project):
    # A frame lasts 20 ms, so the button's pin has to change two frames ahead.
    inputs = {
        "go": {"kind": "button", "debounce": "30ms"},
        "sw": "switch",
        "px": {"kind": "port", "width": 4},
    }
    layers = [dot("px", 0), dot(0, 1, when="go"), dot(0, 2, when="sw")]
    spec = project.spec(timing=SLOW, inputs=inputs, layers=layers)
    changes = "go=0@5 go=1@3 px=1 px=2@2 px[3]=1@2 sw=1@2 sw=0@3 px=7@6 go=1@9 go=0@10".split()
    flags = [word for change in changes for word in ("--input", change)]
    said = project.run("sim", spec, *HEADLESS, 6, *flags, "-o", "film/100%_%02d.png").stderr
    pictures = sorted((project.folder / "film").iterdir())
    assert [path.name for path in pictures] == [f"100%_0{n}.png" for n in range(1, 7)]
    assert [dots(project.pixels(path)) for path in pictures] == [
        {(1, 0)},
        {(10, 0), (0, 2)},
        {(10, 0), (0, 1)},
        {(10, 0), (0, 1)},
        {(10, 0)},
        {(7, 0)},
    ]
    assert "ends with frame 6, before 'go=1@9'" in said
    assert re.findall("in frame (.*) is too soon after frame (.*);", said) == [("10", "9")]
    assert "as in go=1@5" in project.run("sim", spec, "--input", "go=1@0", status=2).stderr


def test_a_streams_frames_keep_their_numbers(project):
    keys = dict(inputs={"px": {"kind": "port", "width": 3}}, layers=[dot("px", 0), dot("px", 1)])
    spec = project.spec(timing=None, output={"kind": "stream", "size": [8, 2]}, **keys)
    changes = "--input", "px=3@2", "--input", "px=5@40"
    project.run("sim", spec, *HEADLESS, 41, *changes, "-o", "%d.png")
    columns = [{x for x, _ in dots(project.pixels(f"{n}.png"))} for n in range(1, 42)]
    assert columns == [{0}] + 38 * [{3}] + 2 * [{5}]


def test_files_named_as_other_formats_get_a_warning(project):
    files = "-o", "a.gif", "--trace", "a.ghw"
    said = project.run("sim", project.spec(), *HEADLESS, 1, *files).stderr
    assert "warning: 'a.gif' is written as PNG" in said and "'a.ghw' is written as VCD" in said


def test_an_fst_trace(project):
    said = project.run("sim", project.spec(), *HEADLESS, 1, "--trace", "a.fst").stderr
    header_block = b"\0" + (329).to_bytes(8, "big")
    assert (project.folder / "a.fst").read_bytes().startswith(header_block)
    assert "warning" not in said


def test_a_damaged_cache_heals(project):
    def simulate():
        project.run("sim", spec, *HEADLESS, 1, env={"XDG_CACHE_HOME": str(project.folder)})

    spec = project.spec()
    simulate()
    [runtime] = project.folder.glob("vgagen/*/runtime.o")
    size = runtime.stat().st_size
    runtime.write_bytes(bytes(size))
    simulate()
    assert runtime.read_bytes().startswith(b"\x7fELF")
    healed = runtime.stat().st_mtime_ns
    simulate()
    assert runtime.stat().st_mtime_ns == healed
    header = runtime.with_suffix(".h.gch")
    os.truncate(header, header.stat().st_size - 1)
    simulate()
    assert runtime.stat().st_mtime_ns != healed


def test_a_matrix_shows_its_inputs_in_the_first_frame(project):
    matrix = {"kind": "matrix", "size": [8, 8]}
    keys = {"inputs": {"px": {"kind": "port", "width": 3}}, "layers": [dot("px", 4)]}
    spec = project.spec(timing=None, clock="1MHz", output=matrix, **keys)
    for frames in 1, 3:
        project.run("sim", spec, *HEADLESS, frames, "--input", "px=5", "-o", "a.png")
        assert dots(project.pixels("a.png")) == {(5, 4)}


@pytest.mark.parametrize(
    "arguments, status, phrase",
    [
        (["--frames", "0"], 2, "--frames takes a whole number"),
        (["--lang", "both"], 2, "sim runs one language"),
        (["--trace", "spec.yaml"], 1, "one of the files being read"),
        (["-o", "spec.yaml"], 1, "one of the files being read"),
        (["--input", "nothing=1"], 1, "no signal 'nothing'"),
    ],
)
def test_bad_arguments(project, arguments, status, phrase):
    assert phrase in project.run("sim", project.spec(), *arguments, status=status).stderr


def holds_interrupts(process):
    with open(f"/proc/{process.pid}/status") as status:
        blocked = re.search(r"SigBlk:\s*(\w+)", status.read())[1]
    return int(blocked, 16) == 1 << signal.SIGINT - 1 | 1 << signal.SIGTERM - 1


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt_ends_it_cleanly_and_it_never_outruns_the_hardware(project, stop):
    spec = project.spec(timing=SLOW, layers=[dot(63, 47)])
    with started(project, spec, "--headless", "-o", "a.png") as process:
        while process.poll() is None and not holds_interrupts(process):
            time.sleep(0.05)
        time.sleep(0.2)
        process.send_signal(stop)
        said = process.communicate(timeout=60)[0]
    assert process.returncode == 0 and dots(project.pixels("a.png")) == {(63, 47)}
    assert float(re.search(r"at ([\d.]+) frames a second", said)[1]) <= 50


@pytest.fixture
def display():
    need("Xvfb")
    need("xdotool")
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp"]
    with subprocess.Popen(
        command + ["-screen", "0", "800x700x24"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as server:
        yield f":{int(server.stdout.readline())}"
        server.terminate()


# Each press moves a dot one pixel to the right.
COUNTER = """module counter (input clk, rst, frame, press, output reg [5:0] count);
  reg was = 0;
  always @(posedge clk)
    if (rst) count <= 0;
    else if (frame) begin was <= press; count <= count + (press && !was); end
endmodule"""


def test_keys_drive_the_design_in_a_window(project, display):
    (project.folder / "counter.v").write_text(COUNTER)
    (project.folder / "demo-1.png").write_text("mine")
    buttons = ["p1_up", "p1_left", "p2_up", "fire"]
    counter = {"module": "counter", "files": {"verilog": "counter.v"}, "outputs": {"count": 6}}
    spec = project.spec(
        timing=SLOW,
        inputs={name: {"kind": "button", "debounce": "30ms"} for name in buttons}
        | {"sw": {"kind": "switch", "width": 3}, "knob": {"kind": "port", "width": 6}},
        logic={"taps": counter | {"inputs": {"press": "fire"}}},
        layers=[dot(n, 0, when=name) for n, name in enumerate(buttons)]
        + [dot("sw", 1), dot("knob", 2), dot("taps.count", 3)],
        leds="sw",
        seven_segment="knob",
    )
    # SDL and X keep memory to the end.
    env = {"DISPLAY": display, "SDL_VIDEODRIVER": "x11", "ASAN_OPTIONS": "detect_leaks=0"}

    def xdotool(*words):
        return tool(project.folder, "env", f"DISPLAY={display}", "xdotool", *words, timeout=120)

    def shot_after(frames):
        xdotool("key", *["F3"] * frames, "F12")
        return dots(project.pixels(process.stdout.readline().split()[1]))

    with started(project, spec, "-o", "last.png", **env) as process:
        xdotool("search", "--sync", "--onlyvisible", "--name", "demo", "windowfocus", "--sync")
        xdotool("key", "F2", "keydown", "Left", "w", "key", "0", "2", "0", "1")
        xdotool("key", "Tab", "Prior", "Prior", "Next", "equal", "equal", "minus")
        assert shot_after(4) == {(1, 0), (2, 0), (6, 1), (5, 2), (0, 3)}
        # Two taps while it is paused take no simulated time at all.
        xdotool("keyup", "Left", "w", "keydown", "Up", "key", "space", "space")
        assert shot_after(16) == {(0, 0), (6, 1), (5, 2), (2, 3)}
        screen = np.array(ImageGrab.grab(xdisplay=display))
        assert (screen == 255).all(axis=2).sum() == 4 * 10 * 10
        assert (screen == (255, 48, 32)).all(axis=2).any(), "no lit segment"
        assert (screen == (24, 60, 30)).all(axis=2).sum() == 12 * 12, "one LED is dark"
        xdotool("keyup", "Up", "key", "F5", "F3", "F3", "F3", "F3", "Escape")
        assert process.wait(timeout=60) == 0
    assert dots(project.pixels("last.png")) == {(6, 1), (5, 2), (0, 3)}
    assert (project.folder / "demo-1.png").read_text() == "mine"
