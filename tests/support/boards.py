"""Reads what vgagen writes for a board, and simulates its wrapper."""

import re

import yaml

from .tools import ROOT, tool

BOARD_IDS = sorted(path.stem for path in (ROOT / "gen/data/boards").glob("*.yaml"))
PRIMITIVES = ROOT / "tests/hdl/primitives"
HALF_CLOCK_NS = 5

# Every tool command prints its words. Quartus leaves the [0] of a port's name as it is.
TCL_STUBS = r"""
proc unknown {args} {
    if {[string is integer [lindex $args 0]]} { return "\[$args\]" }
    if {[lindex $args 0] eq "get_ports"} { return [lindex $args 1] }
    if {[lindex $args 0] eq "get_property"} { return $::slack }
    puts [join $args \t]
}
"""


def board_file(board):
    keys = yaml.safe_load((ROOT / f"gen/data/boards/{board}.yaml").read_text())
    keys = (board_file(keys["base"]) if "base" in keys else {}) | keys
    return {key: value for key, value in keys.items() if value is not None}


def tcl_commands(path, slack=1):
    """Run a Tcl file against stubs, and return each command as a list of words."""
    script = path.with_name("stubs.tcl")
    script.write_text(
        f"{TCL_STUBS}\nset slack {slack}\n"
        f"if {{[catch {{source {path.name}}} why]}} {{ puts error\\t$why }}\n"
    )
    return [line.split("\t") for line in tool(path.parent, "tclsh", script.name).splitlines()]


def placed_pins(folder):
    """The pin of each port bit, as the constraints in `folder` have it."""
    if (folder / "demo.qsf").exists():
        commands = tcl_commands(folder / "demo.qsf")
        return {c[3]: c[1][len("PIN_") :] for c in commands if c[0] == "set_location_assignment"}
    if (folder / "demo.xdc").exists():
        commands = tcl_commands(folder / "demo.xdc")
        return {c[3]: c[2].split()[1] for c in commands if c[1:2] == ["-dict"]}
    if (folder / "demo.ucf").exists():
        found = re.findall(r'NET "(\S+)" +LOC = "(\w+)"', (folder / "demo.ucf").read_text())
        return {port.replace("<", "[").replace(">", "]"): pin for port, pin in found}
    if (folder / "demo.lpf").exists():
        return dict(re.findall(r'COMP "(\S+)" SITE "(\w+)";', (folder / "demo.lpf").read_text()))
    if (folder / "demo.cst").exists():
        return dict(re.findall(r'IO_LOC "(\S+)" (\w+);', (folder / "demo.cst").read_text()))
    return dict(re.findall(r"(?m)^set_io.* (\S+) +(\w+)$", (folder / "demo.pcf").read_text()))


def wrapper_ports(folder):
    """(direction, width, name) for each port of the Verilog wrapper. A scalar has no width."""
    text = (folder / "demo_board.v").read_text()
    found = re.findall(r"(?m)^  (input|output|inout) +wire (?:\[(\d+):0\])? *(\w+)", text)
    return [(direction, int(high) + 1 if high else None, name) for direction, high, name in found]


def sources(out, language):
    return (out / language / "files.f").read_text().split()


def wrapper_files(out, language):
    """All that a simulator needs for the wrapper, as seen from the language's folder."""
    pattern = "*.v" if language == "verilog" else "*.vhd"
    in_board = sorted((out / "board").glob(pattern), reverse=True)
    return [*sorted(PRIMITIVES.glob(pattern)), *sources(out, language), *in_board]


def verilog_bench(ports, inputs, clocks):
    lines = ["`timescale 1ns / 1ps", "module bench;", "reg clk = 0;"]
    for direction, width, name in ports[1:]:
        value = f" = {inputs[name]}" if direction == "input" else ""
        lines.append(f"wire [{(width or 1) - 1}:0] {name}{value};")
    shown = [name for direction, _, name in ports if direction != "input"]
    lines += [
        f"demo_board board ({', '.join(f'.{name}({name})' for *_, name in ports)});",
        f"initial repeat ({clocks}) begin #{HALF_CLOCK_NS} clk = 1; #{HALF_CLOCK_NS} clk = 0;",
        f'#1 $display("pins{" %b" * len(shown)}", {", ".join(shown)}); end',
        "endmodule",
    ]
    return "\n".join(lines)


def vhdl_bench(ports, inputs, clocks):
    lines = [
        "library ieee; use ieee.std_logic_1164.all; use std.textio.all;",
        "entity bench is end; architecture test of bench is",
    ]
    for direction, width, name in ports:
        kind = f"std_logic_vector({width - 1} downto 0)" if width else "std_logic"
        quote = '"' if width else "'"
        level = f" := {quote}{inputs.get(name, 0):0{width or 1}b}{quote}"
        lines.append(f"signal {name} : {kind}{level if direction == 'input' else ''};")
    shown = "".join(f' & " " & to_string({n})' for direction, _, n in ports if direction != "input")
    wait = f"wait for {HALF_CLOCK_NS} ns;"
    lines += [
        f"begin board : entity work.demo_board port map ({', '.join(n for *_, n in ports)});",
        f"process begin for i in 1 to {clocks} loop",
        f"{wait} clk <= '1'; {wait} clk <= '0'; wait for 1 ns;",
        f'write(output, "pins"{shown} & LF); end loop; wait; end process; end;',
    ]
    return "\n".join(lines)


def read_pins(ports, printed):
    shown = [name for direction, _, name in ports if direction != "input"]
    rows = [line.lower().split()[1:] for line in printed.splitlines() if line.startswith("pins ")]
    return dict(zip(shown, zip(*rows)))


def run_icarus(folder, files, ports, inputs, clocks):
    """The bits on each output after every clock."""
    (folder / "bench.v").write_text(verilog_bench(ports, inputs, clocks))
    tool(folder, "iverilog", "-s", "bench", "-o", "bench.vvp", "bench.v", *files)
    return read_pins(ports, tool(folder, "vvp", "bench.vvp"))


def run_wrapper(out, language, inputs, clocks):
    ports, folder = wrapper_ports(out / "board"), out / language
    files = wrapper_files(out, language)
    if language == "verilog":
        return run_icarus(folder, files, ports, inputs, clocks)
    (folder / "bench.vhd").write_text(vhdl_bench(ports, inputs, clocks))
    command = ["ghdl", "-c", "--std=08", *files, "bench.vhd", "-r", "bench"]
    return read_pins(ports, tool(folder, *command, "--ieee-asserts=disable"))
