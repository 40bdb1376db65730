"""GHDL's synthesis of some VHDL, as Verilog that Yosys reads."""

from .tools import ROOT, tool


def netlist(folder, sources, top, generics):
    """Writes the netlist into `folder`, and returns its path."""
    options = [f"-g{name}={value}" for name, value in generics.items()]
    for form, name in (("verilog", "raw.v"), ("raw-vhdl", "raw.vhd")):
        command = ["ghdl", "--synth", "--std=93", f"--out={form}", *options, *sources, "-e", top]
        (folder / name).write_text(tool(folder, *command, errors_too=False))
    script = ROOT / "templates/board/icestorm/ghdl_mend.awk"
    rules = ROOT / "templates/sim/ghdl_mends.txt"
    command = ["awk", "-v", "tables=table", "-f", script, rules, "raw.vhd", "raw.v"]
    (folder / "netlist.v").write_text(tool(folder, *command, errors_too=False))
    return folder / "netlist.v"
