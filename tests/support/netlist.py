"""GHDL's synthesis of some VHDL, as Verilog that Yosys reads."""

from .tools import ROOT, tool

SCRIPTS = [word for path in sorted(ROOT.glob("templates/netlist/*.awk")) for word in ("-f", path)]


def synthesise(folder, sources, top, generics):
    """Writes the two files that the scripts read, and returns the scripts' operands."""
    options = [f"-g{name}={value}" for name, value in generics.items()]
    command = ["ghdl", "--synth", "--std=93c", "--out=dump", *options, *sources, "-e", top]
    (folder / "gates.txt").write_text(tool(folder, *command, errors_too=False))
    (folder / "version.txt").write_text(tool(folder, "ghdl", "--version"))
    return [".", "version.txt", "gates.txt"]


def netlist(folder, sources, top, generics):
    """Writes the netlist into `folder`, and returns its path."""
    command = ["awk", "-v", "tables=table", *SCRIPTS, *synthesise(folder, sources, top, generics)]
    (folder / "netlist.v").write_text(tool(folder, *command, errors_too=False))
    return folder / "netlist.v"
