"""The constraints on the pins of an SRAM, a DAC and a transmitter, as text and against stubs."""

import re
import subprocess

import pytest
from support.boards import tcl_commands, wrapper_ports

COLOURS = "red[*] green[*] blue[*]"
SRAM = {"type": "framebuffer", "size": [16, 8], "scale": 4, "memory": "sram"}


def board_folder(project, board, **keys):
    project.generate(**{"board": board, "timing": "640x480@60"} | keys)
    return project.folder / "out/board"


def commands_named(path, name):
    return [words[1:] for words in tcl_commands(path) if words[0] == name]


@pytest.mark.parametrize(
    "board, clock, setup, hold, pins",
    [
        ("de2-115", "vga_clk", "0.40", "-1.70", f"vga_blank_n {COLOURS}"),
        ("de10-nano", "pixel_clock", "2.00", "-1.50", f"hsync vsync de {COLOURS}"),
    ],
)
def test_a_chip_on_the_board_gets_its_set_up_and_hold(project, board, clock, setup, hold, pins):
    constraints = board_folder(project, board) / "demo_pins.sdc"
    (made,) = commands_named(constraints, "create_generated_clock")
    assert made[:2] == ["-name", clock] and made[-2:] == ["-invert", clock]
    assert commands_named(constraints, "set_output_delay") == [
        [bound, time, "-clock", clock, "-add_delay", pins]
        for bound, time in (("-max", setup), ("-min", hold))
    ]


@pytest.mark.parametrize("falling", [False, True])
def test_a_display_on_a_header_gets_a_quarter_of_a_pixel(project, falling):
    keys = {"clock": "25MHz", "pins": {"pixel_clock": "JA.1"}}
    folder = board_folder(project, "basys3", active_low=["pixel_clock"] * falling or None, **keys)
    (made,) = commands_named(folder / "demo.xdc", "create_generated_clock")
    setup, hold = commands_named(folder / "demo.xdc", "set_output_delay")
    assert (setup[1], hold[1]) == ("10.20", "-10.20")
    assert ("-invert" in made, "-clock_fall" in setup) == (not falling, falling)
    source = re.search(r"-source \[get_pins \{(\w+)/O\}", (folder / "demo.xdc").read_text())[1]
    assert f"BUFG {source} " in (folder / "demo_board.v").read_text()


def test_a_ladder_of_resistors_has_no_clock_to_meet(project):
    assert "_delay" not in (board_folder(project, "basys3") / "demo.xdc").read_text()


@pytest.mark.parametrize("margin, spare", [("10ns", 10), ("11ns", 30)])
def test_an_sram_s_pins_share_what_a_read_leaves(project, margin, spare):
    layer = SRAM | {"memory": {"kind": "sram", "margin": margin}}
    folder = board_folder(project, "de2-115", uart={}, layers=[layer])
    out, back = commands_named(folder / "demo_pins.sdc", "set_max_delay")
    assert out[:2] == ["-to", "sram_addr[*] sram_data[*] sram_we_n sram_oe_n"]
    assert back[:2] == ["-from", "sram_data[*]"]
    assert float(out[2]) + float(back[2]) == spare


def test_ise_times_the_sram_s_pads(project):
    folder = board_folder(project, "spartan3-starter", uart={}, layers=[SRAM])
    text = (folder / "demo.ucf").read_text()
    grouped = re.findall(r'NET "(\w+)\S*" TNM = "sram_pads"', text)
    assert grouped == ["sram_addr", "sram_data", "sram_we_n", "sram_oe_n"]
    assert set(grouped) <= {name for _, _, name in wrapper_ports(folder)}
    assert 'FROM FFS TO "sram_pads" 20.00 ns' in text and '"sram_pads" TO FFS 20.00 ns' in text
    assert "more than 10.00 ns" in text


@pytest.mark.parametrize("missed, builds", [("nothing", True), ("a pin", True), ("a clock", False)])
def test_quartus_stops_at_a_missed_clock_and_warns_of_a_pin(project, missed, builds):
    folder = board_folder(project, "de2-115", uart={}, layers=[SRAM])
    assert "_delay" not in (folder / "demo.sdc").read_text()
    listed = [
        words[2]
        for words in commands_named(folder / "demo.qsf", "set_global_assignment")
        if words[1] == "SDC_FILE"
    ]
    assert listed == ["demo.sdc", "demo_pins.sdc"]
    fails = {"nothing": "false", "a pin": '[ "$2" != --sdc=demo.sdc ]', "a clock": "true"}[missed]
    scripts = {
        "map": "mkdir output_files",
        "fit": "",
        "sta": f"({fails} && echo Timing requirements not met) | cat > output_files/demo.sta.rpt",
        "asm": "touch output_files/demo.sof",
    }
    for step, script in scripts.items():
        (folder / f"quartus_{step}").write_text(f"#!/bin/sh\n{script}\n")
        (folder / f"quartus_{step}").chmod(0o755)
    command = ["env", f"PATH={folder}:/usr/bin:/bin", "make"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert (done.returncode == 0) == builds == (folder / "output_files/demo.sof").exists()
    assert ("Warning: a pin" in done.stdout) == (missed == "a pin")


def test_vivado_stops_at_a_missed_clock_and_warns_of_a_pin(project):
    folder = board_folder(project, "basys3", clock="25MHz", pins={"pixel_clock": "JA.1"})
    assert "Timing is missed" in tcl_commands(folder / "demo.tcl", slack=-0.1)[-1][1]
    (folder / "pin_missed.tcl").write_text(
        'proc get_timing_paths {args} { expr {"-from" in $args ? 1 : -1} }\n'
        "proc get_property {name path} { return $path }\nsource demo.tcl\n"
    )
    *earlier, last = tcl_commands(folder / "pin_missed.tcl")
    assert last[0] == "write_bitstream" and "Warning: a pin" in earlier[-1][0]


def test_the_lattice_and_gowin_files_time_a_display(project):
    keys = {"output": "vga", "clock": "25MHz", "color_depth": "rgb111"}
    ports = ("pixel_clock", "hsync", "vsync", "red", "green", "blue")
    pins = {port: f"gp.{n}" for n, port in enumerate(ports)}
    text = (board_folder(project, "ulx3s", pins=pins, **keys) / "demo.lpf").read_text()
    window = 'MAX 9.80 NS MIN -9.80 NS CLKPORT "clk" CLKOUT PORT "pixel_clock";'
    assert text.count(window) == 5 and f'CLOCK_TO_OUT PORT "red[*]" {window}' in text

    pins = {port: f"J6.{n + 1}" for n, port in enumerate(ports)}
    folder = board_folder(project, "tang-nano-9k", pins=pins, **keys)
    assert len(commands_named(folder / "demo_gowin.sdc", "set_output_delay")) == 2
    assert "-source [get_pins {u_pll/CLKOUTD}]" in (folder / "demo_gowin.sdc").read_text()
    assert re.search(r"\.CLKOUTD +\(core_clk\)", (folder / "demo_board.v").read_text())
