"""The scripts that print GHDL's netlist as Verilog are right, or stop."""

import shutil
import subprocess

import pytest
from support.netlist import SCRIPTS, netlist, synthesise
from support.tools import ROOT, tool

HEAD = """library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
entity top is port (clk : in std_logic; a : in unsigned(3 downto 0); q : out unsigned(7 downto 0));
end; architecture rtl of top is type bytes is array (15 downto 0) of unsigned(7 downto 0);
"""
ROM = "constant t : bytes := (%s); begin q <= t(to_integer(a));"
RAM = """signal t : bytes :=
  (%s); -- a comment;
begin process (clk) begin if rising_edge(clk) then
  t(to_integer(a)) <= a & a; q <= t(to_integer(not a)); end if; end process;"""
LAST, NONE = '15 => x"FF", others => x"00"', "others => (others => '0')"


def translate(folder, body, edit=lambda gates: gates):
    (folder / "top.vhd").write_text(f"{HEAD}{body} end;\n")
    files = synthesise(folder, ["top.vhd"], "top", {})
    (folder / "gates.txt").write_text(edit((folder / "gates.txt").read_text()))
    command = ["awk", "-v", "tables=table", "-v", "own=top.vhd", *SCRIPTS, *files]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_the_netlist_does_what_ghdl_s_simulator_does(project):
    shutil.copy(ROOT / "tests/hdl/gates.vhd", project.folder)
    outputs = dict.fromkeys(["memories", "slices", "sums", "tests", "kept"], 32)
    module = {"module": "gates", "files": {"vhdl": "gates.vhd"}, "outputs": outputs}
    axis = {"active": 4, "front": 2, "sync": 2, "back": 2}
    timing = {"pixel_clock": "25MHz", "h": axis, "v": axis}
    done = project.check(timing=timing, logic={"g": module})
    assert "ran 'gates' for all" in done.stdout and "cannot synthesise" not in done.stderr


def test_any_awk_prints_the_same(tmp_path):
    files = synthesise(tmp_path, [ROOT / "tests/hdl/gates.vhd"], "gates", {})
    printed = [
        tool(tmp_path, *awk, "-v", "tables=table", *SCRIPTS, *files)
        for awk in (["mawk"], ["gawk", "--posix"])
    ]
    assert printed[0] == printed[1] and printed[0].startswith("module")


@pytest.mark.parametrize(
    "old, new, message",
    [
        ("}: $not", "}: $wobble", "top.vhd:4:12: error: GHDL's netlist has a gate 'wobble'"),
        ("      outputs", "      results", "is of an unknown form"),
    ],
)
def test_what_is_not_known_stops_it(tmp_path, old, new, message):
    done = translate(tmp_path, "begin q <= not (a & a);", lambda gates: gates.replace(old, new))
    assert done.returncode == 1 and message in done.stderr


@pytest.mark.parametrize("body", [ROM, RAM], ids=["rom", "ram"])
def test_a_table_that_is_empty_but_for_its_end_is_whole_or_refused(tmp_path, body):
    done = translate(tmp_path, body % LAST)
    if "GHDL 2.0" in (tmp_path / "version.txt").read_text():
        assert done.returncode == 1 and "loses a constant's top 32 bits" in done.stderr
    else:
        assert (tmp_path / "table1.mem").read_text().split() == ["0" * 8] * 15 + ["1" * 8]


@pytest.mark.parametrize(
    "body", [RAM % NONE, f"constant none : bytes := ({NONE}); " + RAM.replace("(%s)", "none")]
)
def test_a_memory_that_is_declared_empty_is_taken_so(tmp_path, body):
    done = translate(tmp_path, body)
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "table1.mem").read_text().split() == ["0" * 8] * 16


def test_a_port_that_loses_its_register_is_refused(tmp_path):
    body = """begin process (clk) begin if rising_edge(clk) then
      q(to_integer(a(2 downto 0))) <= a(3); end if; end process;"""
    done = translate(tmp_path, body)
    if "GHDL 2.0" in (tmp_path / "version.txt").read_text():
        assert done.returncode == 1 and "no register for a port" in done.stderr
    else:
        assert done.returncode == 0 and "always @(posedge" in done.stdout


@pytest.mark.parametrize(
    "body, message",
    [
        (
            """signal s : unsigned(7 downto 0); begin q <= s; process (clk, a) begin
            if a(3) = '1' then s(0) <= '0';
            elsif rising_edge(clk) then s(to_integer(a(1 downto 0))) <= a(2); end if;
            end process;""",
            "no register for a part",
        ),
        (
            """signal s : unsigned(63 downto 0); begin q <= s(63 downto 56);
            s <= x"1000_0000_0000_0000" when a = 0 else resize(a, 64);""",
            "has such a constant",
        ),
        (
            "signal s : unsigned(7 downto 0); begin q <= s; s <= a & a when clk = '1';",
            "loses the latch 's'",
        ),
    ],
    ids=["asynchronous_reset", "wide_constant", "latch"],
)
def test_what_ghdl_2_gets_wrong_is_refused(tmp_path, body, message):
    if "GHDL 2.0" not in tool(tmp_path, "ghdl", "--version"):
        pytest.skip("only GHDL 2.0 has this fault")
    done = translate(tmp_path, body)
    assert done.returncode == 1 and message in done.stderr


def test_what_is_never_assigned_is_no_latch(tmp_path):
    done = translate(tmp_path, "signal s : unsigned(7 downto 0); begin q <= s;")
    assert (done.returncode, done.stderr) == (0, "")


def test_a_z_that_is_assigned_stays(tmp_path):
    body = (
        """signal s : unsigned(7 downto 0) := x"00"; begin s <= 'Z' & a(2 downto 0) & a; q <= s;"""
    )
    assert "1'bz" in translate(tmp_path, body).stdout


def test_a_component_that_no_file_defines_is_refused(tmp_path):
    body = """component vendors port (q : out unsigned(7 downto 0)); end component;
      begin u : vendors port map (q);"""
    done = translate(tmp_path, body)
    assert done.returncode == 1 and "no file defines 'vendors'" in done.stderr


@pytest.mark.parametrize("language", ["verilog", "vhdl"])
def test_a_ram_in_logic_needs_no_script_on_an_ice40(project, language):
    """The family has no distributed RAM, so `ram_style` alone would stop Yosys."""
    project.generate(uart={}, layers=[{"type": "framebuffer", "size": [2, 2], "memory": "lut"}])
    folder = project.folder / "out" / language
    (source,) = folder.glob("*_ram.v*")
    top = source.stem
    if language == "vhdl":
        source = netlist(folder, [source.name], top, {})
    said = tool(folder, "yosys", "-p", f"read_verilog {source.name}; synth_ice40 -top {top}")
    cells = said.split("Printing statistics")[-1]
    assert "SB_DFF" in cells and "SB_RAM" not in cells
