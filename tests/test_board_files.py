"""What a board file says of video connectors, headers and I/O standards, and what follows."""

import json
import re
from xml.etree import ElementTree

import pytest
from support.boards import BOARD_IDS, board_file, placed_pins, tcl_commands
from support.project import SMALL
from support.tools import tool

VGA = "timing: 640x480@60\n"
PROBE = "inputs: {a: {kind: port, width: 2}}\n"
PAIRS = "dvi: {clock: [A1, A2], blue: [B1, B2], green: [C1, C2], red: [D1, D2]}"


def own_board(project, base, *lines):
    text = "\n".join(["format: 1", f"base: {base}", *lines, ""])
    (project.folder / "own.yaml").write_text(text)
    return "own.yaml"


def written(project, file):
    return (project.folder / "out/board" / file).read_text()


@pytest.mark.parametrize(
    "board, keys, output, depth, pin",
    [
        ("zybo-z7", {}, "dvi", "rgb888", "tmds_data_p"),
        ("icebreaker-dvi", {}, "dvi", "rgb444", "pixel_clock"),
        ("icebreaker-dvi", {"output": "vga"}, "vga", "rgb444", "pixel_clock"),
        ("zybo-z7", {"output": "vga", "pins": {"red": "JB"}}, "vga", "rgb444", "red"),
        ("tang-nano-9k", {"pins": {"pixel_clock": 35}}, "vga", "rgb444", "pixel_clock"),
        ("own.yaml", {}, "vga", "rgb444", "red"),
        ("own.yaml", {"output": "hdmi"}, "dvi", "rgb888", "tmds_data_n"),
    ],
)
def test_the_output_follows_the_board(project, board, keys, output, depth, pin):
    own_board(project, "basys3", PAIRS)
    report = project.generate(board=board, timing="640x480", **keys)
    assert (report["output"], report["color_depth"]) == (output, depth)
    pins = report["board"]["pins"]
    assert pin in pins and ("tmds_clock_p" in pins) == pin.startswith("tmds")


@pytest.mark.parametrize(
    "board, named, pins",
    [
        ("basys3", "JA", ["J1", "L2", "J2", "G2", "H1", "K2", "H2", "G3"]),
        ("basys3", ["jb.10", "JB.7", "JB.4", "J1"], ["C16", "A15", "B16", "J1"]),
        ("ulx3s", ["gp.0", "gn.27"], ["B11", "E13"]),
        ("tang-nano-9k", ["J7.1", "J7.19", "J6.1", 25], ["63", "48", "38", "25"]),
        ("own.yaml", ["J1", "J1.2", "row"], ["J1", "L2", "A14", "A16", "B15", "B16"]),
    ],
)
def test_pins_by_their_header(project, board, named, pins):
    lines = ["headers: {J1: [-, L2]}", "pmods: {row: [A14, A16, B15, B16]}"]
    own_board(project, "basys3", *lines)
    inputs = {"a": {"kind": "port", "width": len(pins)}}
    project.generate(pins={"a": named}, inputs=inputs, timing="640x480", board=board)
    placed = placed_pins(project.folder / "out/board")
    assert [placed[f"a[{bit}]"] for bit in range(len(pins))] == pins


def test_a_header_s_name_waits_for_a_board_from_the_command_line(project):
    spec = project.spec(inputs={"a": "port"}, pins={"a": "JA.2"})
    project.run(spec, "-o", "out")
    project.run(spec, "-o", "out", "--board", "nexys-a7")
    assert placed_pins(project.folder / "out/board")["a"] == "D18"


@pytest.mark.parametrize(
    "board, pins, phrase",
    [
        ("basys3", "a: [JA.1, JA.5]", "no pin '5' that reaches the FPGA; it has 1 to 4, 7 to 10"),
        ("basys3", "a: [JA.1, JE.1]", "no header 'JE'"),
        ("basys3", "a: [JA1, JA2]", "write JA.1"),
        ("basys3", "a: JA", "takes as many pins, not 8"),
        ("basys3", "a: [JA.1, J1]", "pin JA.1 (J1) is given twice"),
        ("zybo-z7-10", "a: [JB.1, JB.2]", "no header 'JB'"),
        ("arty-a7-35", "a: [JA.1, JB.1]", "JB.1 (E15) is wanted by both 'a' and 'red'"),
        ("tang-nano-9k", "a: [J7.17, J7.18]", "it has 1 to 17, 19 to 22"),
        ("tang-nano-9k", "a: J5", "no header 'J5'"),
        ("de1-soc", "a: [JA.1, JA.2]", "has no headers"),
        ("basys3", "pixel_clock: [JA.1, JA.2]", "takes one pin"),
        ("basys3", "pixel_clok: JA.1", "did you mean 'pixel_clock'"),
    ],
)
def test_errors_in_header_pins(project, board, pins, phrase):
    project.refused(f"{VGA}{PROBE}board: {board}\npins: {{{pins}}}\n", "4", phrase)


def test_an_input_with_no_pin_is_shown_a_header(project):
    project.refused(f"{VGA}{PROBE}board: ulx3s\n", "2", "may be a header's, as gp.0")


def test_an_id_that_is_cut_short_gets_its_boards(project):
    project.refused(f"{VGA}board: tang-nano\n", "2:8", "'tang-nano-20k' or 'tang-nano-9k'")


@pytest.mark.parametrize(
    "base, line, phrase",
    [
        ("ulx3s", PAIRS.replace("[A1, A2]", "A1"), "two pins, as [P, N]"),
        ("ulx3s", "part: LFE5U-85F-9BG381C", "as in LFE5U-85F-6BG381C"),
        ("ulx3s", "device: GW1NR-9C", "only a Gowin board"),
        ("tang-nano-9k", "device: 'GW1N;x'", "only those and the marks"),
        ("tang-nano-9k", "leds: {pins: [10], io_standard: 'a;b'}", "only those and the marks"),
        ("basys3", "pmods: {JA: [J1, L2]}", "a list of 8 pins"),
        ("basys3", "headers: {J.1: [J1]}", "a header's name"),
        ("basys3", "headers: {ja: [J1]}", "in 'pmods' too"),
        ("basys3", "headers: {X: [J1, [L2]]}", "a pin, or -"),
        ("basys3", "headers: {X: [-]}", "needs a pin"),
        (
            "basys3",
            "transmitter: {chip: adv7513, red: A1, green: A2, blue: A3, hsync: A4, vsync: A5, "
            "de: A6, clk: A7}",
            "needs 'scl' and 'sda'",
        ),
    ],
)
def test_errors_in_the_keys(project, base, line, phrase):
    said = project.run("boards", own_board(project, base, line), status=1).stderr
    assert re.search(rf"own\.yaml:3:\d+: error: .*{re.escape(phrase)}", said), said


def test_a_pin_s_standard_comes_from_the_nearest_place(project):
    board = own_board(
        project,
        "basys3",
        "io_standard: LVTTL",
        "io_standards: {LVCMOS12: [U16]}",
        "leds: {pins: [U16, E19], io_standard: LVCMOS18}",
        "headers: {X: {pins: [J1, L2], io_standard: LVCMOS25}}",
    )
    project.generate(
        board=board, inputs={"a": {"kind": "port", "width": 2}}, leds="a", pins={"a": "X"}
    )
    found = dict(re.findall(r"PACKAGE_PIN (\w+) +IOSTANDARD (\w+)", written(project, "demo.xdc")))
    wanted = {"W5": "LVTTL", "U16": "LVCMOS12", "E19": "LVCMOS18", "L2": "LVCMOS25"}
    assert {pin: found[pin] for pin in wanted} == wanted


@pytest.mark.parametrize(
    "board, file, line",
    [
        ("ulx3s", "demo.lpf", '"tmds_data_p[0]" IO_TYPE=LVCMOS33D DRIVE=4;'),
        ("ulx3s", "demo.lpf", '"fire" IO_TYPE=LVCMOS33 PULLMODE=DOWN;'),
        ("ulx3s-12f", "Makefile", "--12k --package CABGA381 --speed 6"),
        ("tang-nano-9k", "demo.cst", 'IO_LOC "tmds_clock_n" 68;'),
        ("tang-nano-9k", "demo_gowin.cst", 'IO_LOC "tmds_clock_p" 69,68;'),
        ("tang-nano-9k", "demo.cst", '"fire" IO_TYPE=LVCMOS18 PULL_MODE=UP;'),
        ("tang-nano-20k", "Makefile", "family=GW2A-18C"),
        ("zybo-z7", "demo.xdc", "H17 IOSTANDARD TMDS_33"),
        ("zybo-z7-10", "demo_program.tcl", "[get_hw_devices] 1]"),
        ("atlys", "demo.ucf", '"A6" | IOSTANDARD = TMDS_33'),
        ("de2", "demo.qsf", "CYCLONEII_SAFE_WRITE RESTRUCTURE"),
        ("de2", "demo.qsf", 'RESERVE_ALL_UNUSED_PINS "AS INPUT TRI-STATED"'),
        ("atlys", "demo.ucf", 'CONFIG VCCAUX = "3.3";'),
        ("de0", "demo.qsf", 'NCEO_AFTER_CONFIGURATION "USE AS REGULAR IO"'),
    ],
)
def test_settings_of_the_families(project, board, file, line):
    project.generate(board=board, timing="640x480", inputs={"fire": "button"})
    assert line in re.sub(" +", " ", written(project, file))


@pytest.mark.parametrize(
    "board, keys, phrase",
    [
        ("zybo-z7", {}, "Ethernet chip"),
        ("boolean", {}, "speed grade"),
        ("ulx3s", {"inputs": {"a": "port"}, "pins": {"a": "gp.12"}}, "ESP32"),
    ],
)
def test_doubts_are_told(project, board, keys, phrase):
    said = project.run(project.spec(board=board, timing="640x480", **keys)).stderr
    assert said.count(phrase) == 1 and ("gn.11" not in said)


@pytest.mark.parametrize("violations", [0, 3])
def test_the_project_for_gowin_s_tool(project, violations):
    project.generate(board="tang-nano-20k", timing="640x480")
    folder = project.folder / "out/board"
    (folder / "impl/pnr").mkdir(parents=True)
    (folder / "impl/pnr/demo.fs").write_text("bits")
    row = '<td class="label">Numbers of {} Violated Endpoints</td>\n<td>{}</td>\n'
    report = row.format("Setup", violations) + row.format("Hold", 0)
    (folder / "impl/pnr/demo_tr_content.html").write_text(report)
    commands = tcl_commands(folder / "demo.tcl")
    assert commands[0] == ["set_device", "-name", "GW2AR-18C", "GW2AR-LV18QN88C8/I7"]
    assert ("Setup timing is missed" in commands[-1][1]) == bool(violations)
    assert (folder / "demo.fs").exists() == (not violations)
    files = [command[1] for command in commands if command[0] == "add_file"]
    assert "demo_board.v" in files and all((folder / file).exists() for file in files)
    text = (folder / "demo.gprj").read_text().partition("\n")[2]  # Gowin's first line is no XML
    assert [file.get("path") for file in ElementTree.fromstring(text).iter("File")] == files


def test_a_vector_of_one_bit_has_no_index_for_gowin_s_nextpnr(project):
    project.generate(board="tang-nano-9k", output="vga", pins={"red": 25})
    assert written(project, "demo.cst").count('"red" ') == 2
    assert written(project, "demo_gowin.cst").count('"red[0]" ') == 2


GENERIC = """\
format: 1
family: generic
clock: {pin: 1, frequency: 50MHz}
vga: {red: 2, green: 3, blue: 4, hsync: 5, vsync: 6}
"""


def test_a_generic_board_gets_a_wrapper_and_no_more(project):
    (project.folder / "own.yaml").write_text(GENERIC)
    layers = [{"type": "image", "file": project.noise(64, 48)}]
    said = project.run(project.spec(board="own.yaml", layers=layers), "-o", "out").stdout
    assert "make" not in said
    files = sorted(path.name for path in (project.folder / "out/board").iterdir())
    assert files == ["demo_board.v", "demo_board.vhd"]
    folder = project.folder / "out/verilog"
    tool(folder, "iverilog", "-tnull", "-s", "demo_board", "-f", "files.f", "../board/demo_board.v")
    spec = project.spec(board="own.yaml", timing=SMALL | {"pixel_clock": "40MHz"})
    assert "has no PLL" in project.run(spec, status=1).stderr
    (project.folder / "own.yaml").write_text(GENERIC + "ram: 1\n")
    assert "has 1" in project.run(project.spec(board="own.yaml", layers=layers), status=1).stderr


def test_the_list_tells_connectors_and_headers_apart(project):
    listed = {board["id"]: board for board in json.loads(project.run("boards", "--json").stdout)}
    for board in BOARD_IDS:
        facts = board_file(board)
        wanted = ("vga" in facts, "dvi" in facts or "transmitter" in facts)
        assert (listed[board]["vga"], listed[board]["dvi"]) == wanted
    assert listed["ulx3s"]["headers"] == ["gp", "gn"]
    assert max(map(len, project.run("boards").stdout.splitlines())) <= 100
