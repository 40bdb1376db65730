"""Boards: their files, clocks, pins, projects and wrappers."""

import json
import re
from xml.etree import ElementTree

import pytest
import yaml
from support.boards import (
    BOARD_IDS,
    board_file,
    placed_pins,
    run_wrapper,
    sources,
    tcl_commands,
    wrapper_files,
    wrapper_ports,
)
from support.project import SMALL
from support.tools import tool

VGA = "timing: 640x480@60\n"
OWN_BOARD = """\
format: 1
family: ice40
part: hx8k-ct256
ram: 32
clock: {pin: J3, frequency: 12MHz}
vga: {red: [C16, D16], green: E16, blue: G16, hsync: J15, vsync: K16}
"""


def everything_on(board):
    """Keys that use each part that the board has."""
    facts = board_file(board)
    keys = {"inputs": {"fire": "button"}, "leds": "fire", "uart": {"protocol": "framed"}}
    keys["layers"] = [{"type": "framebuffer", "size": [16, 16], "scale": 8, "when": "fire"}]
    if "uart" not in facts:
        keys["pins"] = {"uart_rx": "JA.1", "uart_tx": "JA.2"}
    if "sram" in facts:
        keys["layers"][0]["memory"] = "sram"
    if "seven_segment" in facts:
        drive = "multiplexed" if "digits" in facts["seven_segment"] else "direct"
        keys["seven_segment"] = {"value": "fire", "digits": 2, "drive": drive}
    slowest = board in ("go-board", "tang-nano-9k")
    return keys | {"timing": "640x480" if slowest else "800x600", "board": board}


@pytest.mark.parametrize("board", BOARD_IDS)
def test_every_board_gives_a_whole_project(project, board):
    report = project.generate(**everything_on(board))
    out, facts = project.folder / "out", board_file(board)
    placed = placed_pins(out / "board")
    bits = [
        f"{name}[{bit}]" if width else name
        for _, width, name in wrapper_ports(out / "board")
        for bit in range(width or 1)
    ]
    assert sorted(placed) == sorted(bits)
    assert len(set(placed.values())) == len(placed)
    assert placed["fire"] == str(facts["buttons"]["pins"][0])
    if "uart" in facts:
        assert placed["uart_tx"] == str(facts["uart"]["tx"])
    if "dvi" in facts:
        port, pins = "tmds_data_p", [facts["dvi"][color][0] for color in ("blue", "green", "red")]
    else:
        port, pins = "red", facts.get("vga", facts.get("transmitter"))["red"]
    assert report["board"]["pins"][port] == [str(pin) for pin in pins]
    assert placed[f"{port}[0]"] == str(pins[0])
    assert "demo_board.v" in tool(out / "board", "make", "-Bn", "-p")
    verilog = wrapper_files(out, "verilog")
    assert not tool(out / "verilog", "iverilog", "-g2001", "-s", "demo_board", "-tnull", *verilog)
    vhdl = wrapper_files(out, "vhdl")
    assert not tool(out / "vhdl", "ghdl", "-c", "--std=93c", *vhdl, "-e", "demo_board")


def test_no_comment_of_a_wrapper_reads_as_a_directive(project):
    board = "format: 1\nbase: go-board\nbuttons: {pins: [53], names: [verilator x]}\n"
    (project.folder / "own.yaml").write_text(board)
    project.generate(name="verilator_x", board="own.yaml", inputs={"fire": "button"}, leds="fire")
    out = project.folder / "out"
    files = [*sources(out, "verilog"), "../board/verilator_x_board.v"]
    tool(out / "verilog", "verilator", "--lint-only", "-Wall", *files)


def test_a_wrapper_without_primitives_lints_clean(project):
    project.generate(board="de1-soc", inputs={"fire": "button"}, leds="fire")
    out = project.folder / "out"
    files = [*sources(out, "verilog"), "../board/demo_board.v"]
    tool(out / "verilog", "verilator", "--lint-only", "-Wall", *files)


@pytest.mark.parametrize("language, extension", [("verilog", "v"), ("vhdl", "vhd")])
def test_projects_list_every_source(project, language, extension):
    keys = {"inputs": {"sw": {"kind": "switch", "width": 2}, "level": "port"}, "leds": "sw"}
    keys["layers"] = [{"type": "image", "file": project.noise(8, 8)}]

    def generate(board, pin):
        spec = project.spec(board=board, pins={"level": pin}, **keys)
        project.run(spec, "-o", board, "--lang", language)
        listed = [f"../{language}/{name}" for name in sources(project.folder / board, language)]
        return project.folder / board / "board", [*listed, f"demo_board.{extension}"]

    timing = [
        ["set_false_path", "-from", "sw[*]"],
        ["set_false_path", "-to", "leds[*]"],
    ]
    folder, wanted = generate("de1-soc", "AK16")
    commands = tcl_commands(folder / "demo.qsf")
    assert [c[3] for c in commands if c[2] == f"{language.upper()}_FILE"] == wanted
    commands = tcl_commands(folder / "demo.sdc")
    assert commands[0] == ["create_clock", "-name", "clk", "-period", "20.000", "clk"]
    assert [c for c in commands if c[0] == "set_false_path"] == timing

    folder, wanted = generate("basys3", "J1")
    commands = tcl_commands(folder / "demo.tcl")
    assert [c[1] for c in commands if c[0] == f"read_{language}"] == wanted
    assert any(c[0] == "read_mem" for c in commands) == (language == "verilog")
    assert commands[-1] == ["write_bitstream", "-force", "demo.bit"]
    assert "Timing is missed" in tcl_commands(folder / "demo.tcl", slack=-0.1)[-1][1]
    assert tcl_commands(folder / "demo_program.tcl")[-1][0] == "program_hw_devices"
    assert [c for c in tcl_commands(folder / "demo.xdc") if c[0] == "set_false_path"] == timing

    folder, wanted = generate("nexys2", "L15")
    assert re.findall(r'work "(.*)"', (folder / "demo.prj").read_text()) == wanted
    files = ElementTree.parse(folder / "demo.xise").findall(".//{*}file")
    assert [next(iter(file.attrib.values())) for file in files] == [*wanted, "demo.ucf"]
    assert bool(list(folder.glob("*.mem"))) == (language == "verilog")


@pytest.mark.parametrize(
    "board, file, line",
    [
        ("ep4ce6", "qsf", 'NCEO_AFTER_CONFIGURATION "USE AS REGULAR IO"'),
        ("de10-lite", "qsf", '"SINGLE IMAGE WITH ERAM"'),
        ("de10-lite", "qsf", '"3.3 V SCHMITT TRIGGER" -to fire'),
        ("de2-115", "qsf", '"2.5 V" -to fire'),
        ("spartan3an-starter", "ucf", '"T14" | IOSTANDARD = LVCMOS33 | PULLDOWN;'),
        ("spartan3an-starter", "ucf", 'CONFIG VCCAUX = "3.3";'),
        ("basys3", "xdc", "CFGBVS VCCO"),
    ],
)
def test_settings_that_a_board_needs(project, board, file, line):
    project.generate(board=board, inputs={"fire": "button"})
    assert line in (project.folder / f"out/board/demo.{file}").read_text()


# Enough clocks for the reset, and then for more than a frame of this mode.
SHORT = SMALL | {"v": {"active": 4, "front": 4, "sync": 2, "back": 2}}
CLOCKS = 3000


def pins_of(project, levels, **keys):
    """The wrapper's outputs after reset, which must be the same in both languages."""
    project.generate(timing=SHORT, **keys)
    runs = [
        run_wrapper(project.folder / "out", each, levels, CLOCKS) for each in ("verilog", "vhdl")
    ]
    verilog, vhdl = ({name: bits[100:] for name, bits in run.items()} for run in runs)
    assert verilog == vhdl
    return verilog


def test_the_wrapper_widens_colours_and_drives_a_dac_and_direct_digits(project):
    pins = pins_of(
        project,
        {"keys": 0b01},
        board="de1-soc",
        clock="25MHz",
        color_depth="rgb332",
        background="#c02080",
        inputs={"keys": {"kind": "button", "width": 2, "debounce": 0}},
        leds="keys",
        seven_segment={"value": "keys", "digits": 1},
    )
    assert set(zip(pins["vga_blank_n"], pins["red"], pins["green"], pins["blue"])) == {
        ("0", "00000000", "00000000", "00000000"),
        ("1", "11011011", "00100100", "10101010"),
    }
    last = {name: bits[-1] for name, bits in pins.items()}
    assert (last["vga_clk"], last["vga_sync_n"]) == ("1", "0")
    assert (last["leds"], last["seg"], last["seg_off"]) == ("10", "0100100", "1" * 35)


def test_the_wrapper_narrows_colours_and_holds_the_reset(project):
    keys = {"board": "ep4ce6", "clock": "25MHz", "color_depth": "rgb444", "background": "#807080"}
    keys |= {"inputs": {"level": "port"}, "pins": {"level": 28}, "leds": "level"}
    keys |= {"seven_segment": {"value": "level", "digits": 2, "drive": "multiplexed"}}
    pins = pins_of(project, {"rst": 1, "level": 0}, active_low=["level", "hsync"], **keys)
    assert set(zip(pins["red"], pins["green"], pins["blue"])) == {("0",) * 3, ("1", "0", "1")}
    assert (pins["leds"][-1], pins["digit_off"][-1], pins["dp"][-1]) == ("0", "11", "1")
    assert pins["digit"][-1] in ("01", "10")
    assert pins["hsync"][-1040:].count("1") == 160
    assert set(pins_of(project, {"rst": 0, "level": 0}, **keys)["red"]) == {"0"}


def test_the_wrapper_leaves_an_idle_sram_bus_floating(project):
    layer = {"type": "framebuffer", "size": [16, 1], "scale": 4, "memory": "sram"}
    pins = pins_of(
        project,
        {"uart_rx": 1},
        board="nexys2",
        clock="25MHz",
        uart={},
        layers=[layer | {"color_depth": "gray1"}],
    )
    held = {"ce_n": "0", "lb_n": "0", "adv_n": "0", "cre": "0", "flash_ce_n": "1", "data": "z" * 16}
    assert {name: set(pins[f"sram_{name}"]) for name in held} == {n: {v} for n, v in held.items()}
    assert {address[:20] for address in pins["sram_addr"]} == {"0" * 20}


def test_inputs_may_have_the_names_that_the_wrapper_uses(project):
    names = ["ready", "core_clk", "vga_clk", "digit", "u_core"]
    keys = {"board": "de1-soc", "clock": "25MHz", "inputs": dict.fromkeys(names, "switch")}
    pins = pins_of(project, dict.fromkeys(names, 1), leds="ready", **keys)
    assert pins["leds"][-1] == "1" and "vga_clk_2" in pins


@pytest.mark.parametrize(
    "board, keys, hertz, clocks, has_pll",
    [
        ("basys3", {"timing": "640x480"}, 100e6, 4, False),
        ("icebreaker", {"timing": "640x480"}, 25.125e6, 1, True),
        ("icebreaker", {"timing": SMALL | {"pixel_clock": "7.5MHz"}}, 22.5e6, 3, True),
        ("nexys2", {"timing": "640x480", "clock": "100MHz"}, 100e6, 4, True),
        ("go-board", {"timing": "640x480", "clock": "25.175MHz"}, 25e6, 1, False),
        ("de1-soc", {"timing": "1920x1080"}, 148.5e6, 1, True),
        ("de1-soc", {"clock": "75MHz", "pins": {"clk": "AA16"}}, 75e6, 3, False),
    ],
)
def test_clock_choice(project, board, keys, hertz, clocks, has_pll):
    report = project.generate(board=board, **keys)
    assert report["clock_hz"] == pytest.approx(hertz, rel=1e-3 if board == "de1-soc" else 1e-9)
    assert (report["clocks_per_pixel"], "pll" in report["board"]) == (clocks, has_pll)


def test_a_capture_s_syncs_are_false_paths_and_its_data_is_not(project):
    pins = {"cap_clk": "J1", "cap_hsync": "L2", "cap_vsync": "J2", "cap_data": ["G2", "H1"]}
    layer = {
        "type": "capture",
        "input": "640x480",
        "size": [16, 12],
        "adc": {"bits": 2},
        "level": 1,
    }
    project.generate(board="basys3", pins=pins, layers=[layer])
    folder = project.folder / "out/board"
    assert placed_pins(folder)["cap_data[1]"] == "H1"
    untimed = [c[2] for c in tcl_commands(folder / "demo.xdc") if c[0] == "set_false_path"]
    assert untimed == ["cap_hsync", "cap_vsync"]


def test_a_matrix_takes_the_oscillator_and_its_own_pins(project):
    rows, columns = ["J1", "L2"], ["J2", "G2", "H1"]
    keys = {"timing": None, "board": "basys3", "output": {"kind": "matrix", "size": [3, 2]}}
    report = project.generate(pins={"row": rows, "col": columns}, active_low="row", **keys)
    assert report["clock_hz"] == 100e6
    assert report["board"]["pins"] == {"clk": ["W5"], "row": rows, "col": columns}
    assert "'row' has no pin" in project.run(project.spec(**keys), "-o", "out").stderr


@pytest.mark.parametrize("board, least, most", [("ep4ce6", 600, 1300), ("basys3", 600, 1200)])
def test_pll_settings_make_the_clock_inside_the_limits(project, board, least, most):
    for megahertz in (31.5, 74.25, 85.5, 108):
        report = project.generate(board=board, timing=SMALL | {"pixel_clock": f"{megahertz}MHz"})
        pll = report["board"]["pll"]
        oscillator = report["board"]["oscillator_hz"] * pll["multiply"] / pll["divide_in"]
        assert least <= oscillator / 1e6 <= most
        assert oscillator / pll["divide_out"] == pytest.approx(report["clock_hz"])
        assert report["clock_hz"] == pytest.approx(megahertz * 1e6, rel=0.002)


def test_a_pll_that_is_a_little_off_gives_a_warning(project):
    said = project.run(project.spec(board="icebreaker", timing="1280x720"), "-o", "out").stderr
    assert "warning: the board's PLL makes 73.5 MHz, which is 1.01% off" in said


def test_buttons_skip_the_pins_that_the_spec_takes(project):
    spec = project.spec(
        board="de1-soc", inputs={"a": "button", "b": "button"}, pins={"b": "pin_aa14"}
    )
    assert "'active_low: [b]'" in project.run(spec, "-o", "out").stderr
    placed = placed_pins(project.folder / "out/board")
    assert (placed["a"], placed["b"]) == ("AA15", "AA14")


def test_a_board_s_notes_show_only_when_its_part_is_used(project):
    assert "JP1" not in project.run(project.spec(board="de1-soc"), "-o", "out").stderr
    assert "JP1" in project.run(project.spec(**everything_on("de1-soc")), "-o", "out").stderr


LEVEL = "board: basys3\ninputs: {level: {kind: port, width: 2}}\n"
SRAM = "uart: {}\nlayers: [{type: framebuffer, size: [8, 8], memory: sram}]"


@pytest.mark.parametrize(
    "text, place, phrase",
    [
        ("board: basis3", "2:8", "did you mean 'basys3'"),
        ("board: absent.yaml", "2:8", "no board file"),
        ("board: [basys3]", "2:8", "a board's id"),
        ("board: go-board\nclock: 50MHz", "3:8", "no PLL, only its 25 MHz"),
        ("board: icebreaker\nclock: 302MHz", "3:8", "cannot make 302 MHz"),
        ("board: icebreaker\ninputs:\n  a: button\n  b: button", "5:3", "takes 2 buttons"),
        ("board: ep4ce6\ninputs: {a: switch}", "3:10", "use 'kind: button'"),
        (LEVEL, "3:10", "'level' has no pin"),
        (LEVEL + "pins: {level: J1}", "4:8", "has 2 bits"),
        (LEVEL + "pins: {levle: [J1, L2]}", "4:8", "did you mean 'level'"),
        (LEVEL + "pins: {level: [J1, J1]}", "4:16", "given twice"),
        (LEVEL + "pins: {level: [J1, P19]}", "4:20", "both 'level' and 'hsync'"),
        (LEVEL + "pins: {level: [J1, 'L2; exit']}", "4:20", "no pin name"),
        (LEVEL + "pins: {level: [1, 2]}", "4:16", "names like W5"),
        ("board: basys3\nactive_low: [clk]", "3:14", "no polarity"),
        ("board: basys3\nactive_low: [hsynch]", "3:14", "did you mean 'hsync'"),
        ("board: basys3\n" + SRAM, "4", "has no SRAM"),
        (
            "board: de1-soc\ninputs: {a: switch}\nseven_segment: {value: a, drive: multiplexed}",
            "4",
            "'drive: direct'",
        ),
        (
            "board: go-board\ninputs: {a: button}\nseven_segment: {value: a, digits: 3}",
            "4",
            "'digits: 2'",
        ),
    ],
)
def test_errors_in_the_spec(project, text, place, phrase):
    project.refused(VGA + text + "\n", place, phrase)


@pytest.mark.parametrize(
    "old, new, line, phrase",
    [
        ("format: 1", "format: 2\nnovelty: 1", 1, "format 1, not '2'"),
        ("format: 1", "", 2, "starts with 'format: 1'"),
        ("ice40", "ice4O", 2, "did you mean 'ice40'"),
        ("hx8k-ct256", "hx8k", 3, "DEVICE-PACKAGE"),
        ("hx8k-ct256", "hx8k-$(PWD)", 3, "only those and the marks"),
        ("ram: 32", "", 1, "needs 'ram'"),
        ("ram: 32", "ram: 32\npull_down: [B1]", 5, "no pull-downs"),
        ("ram: 32", "ram: 32\nbase: nexys9", 5, "unknown board"),
        ("ram: 32", "ram: 32\nseven_segment: {segments: [A1, A2]}", 5, "7 pins for each digit"),
        ("pin: J3", "pin: [J3, J4]", 5, "at most 1 pin"),
        ("hsync: J15, ", "", 6, "needs 'hsync'"),
        ("K16", "J15", 6, "both 'hsync' and 'vsync'"),
    ],
)
def test_errors_in_a_board_file(project, old, new, line, phrase):
    (project.folder / "own.yaml").write_text(OWN_BOARD.replace(old, new))
    said = project.run(project.spec(board="own.yaml"), status=1).stderr
    assert re.search(rf"own\.yaml:{line}:\d+: error: .*{re.escape(phrase)}", said), said


def test_a_board_file_is_found_from_the_spec_or_from_the_command_line(project):
    (project.folder / "sub").mkdir()
    (project.folder / "sub/own.yaml").write_text(OWN_BOARD)
    (project.folder / "own.yaml").write_text("format: 1\nbase: nexys2-500e\nsram:\nram: 3\n")
    (project.folder / "sub/demo.yaml").write_text(VGA + "board: own.yaml\n")
    for flags, depth, part in [
        ([], "rgb211", "hx8k"),
        (["--board", "own.yaml"], "rgb332", "xc3s500e"),
    ]:
        project.run("sub/demo.yaml", *flags)
        report = json.loads((project.folder / "build/report.json").read_text())
        assert report["color_depth"] == depth and report["board"]["part"].startswith(part)
    own = json.loads(project.run("boards", "own.yaml", "--json").stdout)
    assert (own["ram_blocks"], own["sram_words"], own["switches"]) == (3, 0, 8)


def test_the_list_of_boards(project):
    listed = json.loads(project.run("boards", "--json").stdout)
    assert [board["id"] for board in listed] == BOARD_IDS
    assert all(board["sources"] for board in listed)
    assert len(project.run("boards").stdout.splitlines()) == len(BOARD_IDS) + 1
    assert yaml.safe_load(project.run("boards", "basys3").stdout) == board_file("basys3")


@pytest.mark.parametrize("board", ["go-board", "de2-115", "own.yaml"])
def test_init_starts_a_spec_for_a_board(project, board):
    (project.folder / "own.yaml").write_text(OWN_BOARD)
    project.run("init", "sub/first", "--board", board)
    project.run("sub/first.yaml")
    assert (project.folder / "build/board/first_board.v").exists()
    project.run("init", "second", "--board", "nothing", status=1)
    assert not (project.folder / "second.yaml").exists()


@pytest.mark.parametrize(
    "board, size, depth, blocks",
    [
        ("de1-soc", [640, 480], "rgb111", 113),
        ("basys3", [320, 240], "rgb444", 28.5),
        ("ep4ce6", [640, 384], "gray1", 30),
        ("nexys2", [256, 256], "gray4", 12),
        ("nexys2", [256, 256], "rgb211", 16),
    ],
)
def test_banks_waste_few_blocks(project, board, size, depth, blocks):
    layer = {"type": "framebuffer", "size": size, "color_depth": depth}
    report = project.generate(board=board, timing="640x480", uart={}, layers=[layer])
    assert report["board"]["ram_blocks"] == blocks


@pytest.mark.parametrize(
    "board, layer, phrases",
    [
        (
            "nexys2",
            {"type": "image", "size": [256, 256]},
            ["needs 32", "has 28", "palette4", "sram"],
        ),
        ("nexys2", {"type": "framebuffer", "size": [256, 256]}, ["'memory: sram'"]),
        ("go-board", {"type": "framebuffer"}, ["'scale: 8'"]),
        (
            "go-board",
            {"type": "console", "font": "8x16", "put": {"data": 65, "valid": "frame"}},
            ["'colors: false'"],
        ),
        ("icebreaker", {"type": "image", "size": [150, 99], "memory": {"layout": "aligned"}}, []),
    ],
)
def test_every_suggestion_fits(project, board, layer, phrases):
    keys = {"board": board, "timing": "640x480"}
    if layer["type"] == "image":
        layer = layer | {"file": project.noise(64, 64), "fit": "stretch"}
    elif layer["type"] == "framebuffer":
        keys["uart"] = {}
    said = project.run(project.spec(layers=[layer], **keys), status=1).stderr
    assert all(phrase in said for phrase in phrases), said
    ways = re.findall(
        r"'(\w+: [^']+)'(?: with '([^']+)')?(?: and '([^']+)')?",
        said.split("It fits if")[1].split(". ")[0],
    )
    assert len(ways) >= 2
    for way in ways:
        report = project.generate(layers=[layer | yaml.safe_load("\n".join(way))], **keys)
        assert report["board"]["ram_blocks"] <= report["board"]["ram_blocks_available"]


def test_advice_when_no_one_layer_is_to_blame(project):
    layers = [{"type": "image", "file": project.noise(80, 80), "at": [80 * i, 0]} for i in range(3)]
    spec = project.spec(board="go-board", timing="640x480", layers=layers)
    assert "each 'size' divided by 2: [40, 40] for" in project.run(spec, status=1).stderr


def test_a_ram_in_logic_must_fit_the_logic(project):
    text = "board: go-board\nuart: {}\nlayers: [{type: framebuffer, size: [32, 32], memory: lut}]\n"
    project.refused(VGA + text, "4", "9216 bits of RAM in logic")
