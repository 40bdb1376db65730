"""A student's files work as they are: in any order, in subfolders, and in either standard."""

import subprocess

import numpy as np
import pytest
from support.tools import need, tool

AXIS = {"active": 16, "front": 2, "sync": 2, "back": 4}
TINY = {"pixel_clock": "12MHz", "h": AXIS, "v": AXIS | {"active": 2}}
IEEE = "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
ENTITY = "entity mine is port (clk : in std_logic; q : out std_logic_vector(3 downto 0)); end;\n"

# Each file needs those after it. q is 1 + 2 + 3 + 4.
VERILOG_FILES = {
    "rtl/mine.sv": """\ufeff`include "inc/first.svh"
module mine (input logic clk, output logic [3:0] q);
  import sizes::*;
  logic [3:0] a, b;
  first_rom first (.q(a));
  second_rom second (.q(b));
  always_ff @(posedge clk) q <= `ONE + TWO + a + b;
endmodule
""",
    "rtl/second_rom.v": """module second_rom (output [$clog2(16) - 1:0] q);
  reg [`TOP:0] words [0:0];
  initial $readmemh("b/rom.mem", words);
  assign q = words[0];
endmodule
""",
    "rtl/sizes.sv": "package sizes; localparam logic [3:0] TWO = 4'd2; endpackage\n",
    "rtl/macros.v": "`define TOP 3\n",
    "rtl/inc/first_rom.v": """module first_rom (output [3:0] q);
  reg [3:0] words [0:0];
  initial $readmemh("a/rom.mem", words);
  assign q = words[0];
endmodule
""",
    "a/rom.mem": "3\n",
    "b/rom.mem": "4\n",
}
UNLISTED = {"rtl/inc/first.svh": '`define ONE 4\'d1\n`include "first_rom.v"\n'}

# q is 2 * (3 + 2).
VHDL_FILES = {
    "body.vhd": """architecture rtl of mine is
  component twice port (q : out unsigned(3 downto 0); d : in unsigned(3 downto 0)); end component;
  constant STORED : integer := work.numbers.stored;
  signal doubled : unsigned(3 downto 0);
begin
  u : twice port map (d => to_unsigned(STORED + 2, 4), q => doubled);
  q <= std_logic_vector(doubled) when rising_edge(clk);
end;
""",
    "mine.vhd": "\ufeff" + IEEE + ENTITY,
    "twice.vhd": IEEE
    + """entity twice is port (d : in unsigned(3 downto 0); q : out unsigned(3 downto 0)); end;
architecture rtl of twice is begin process (all) begin q <= d + d; end process; end;
""",
    "numbers_body.vhd": """use std.textio.all;
package body numbers is
  impure function stored return integer is
    file source : text open read_mode is "data/three.txt";
    variable row : line;
    variable bits : bit_vector(1 downto 0);
  begin
    readline(source, row);
    read(row, bits);
    return 2 * bit'pos(bits(1)) + bit'pos(bits(0));
  end;
end;
""",
    "numbers.vhd": "package numbers is impure function stored return integer; end;\n",
    "data/three.txt": "11\n",
}


def write(project, files):
    for name, text in files.items():
        (project.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (project.folder / name).write_text(text, encoding="utf-8")
    return list(files)


def spec_of(project, language, files, **keys):
    """The module's `q` is the column of the one white pixel."""
    module = {"module": "mine", "files": {language: write(project, files)}, "outputs": {"q": 4}}
    dot = {"type": "rect", "size": [1, 1], "at": ["m.q", 0]}
    return project.spec(**{"timing": TINY, "logic": {"m": module}, "layers": [dot]} | keys)


def simulated(project, spec):
    project.run("sim", spec, "--headless", "--frames", 2, "-o", "shot.png")
    [[_, column]] = np.argwhere(project.pixels("shot.png")[..., 0])
    return column


def architecture(body, declarations=""):
    text = f"{IEEE}{ENTITY}architecture rtl of mine is {declarations}\nbegin\n{body}\nend;\n"
    return {"mine.vhd": text}


def test_verilog_in_any_order_with_includes_and_tables_in_subfolders(project):
    write(project, UNLISTED)
    spec = spec_of(project, "verilog", VERILOG_FILES)
    assert "warning" not in project.run("lint", spec).stderr
    assert simulated(project, spec) == 10


def test_verilog_that_only_verilator_minds(project):
    module = """module mine (input clk, output reg [3:0] q = 0);
      reg [3:0] words [0:0];
      initial $readmemh("long.mem", words);
      reg [3:0] mixed = 0;
      always @(posedge clk) begin if (q == 0) mixed = words[0]; else mixed <= q; q <= mixed; end
    endmodule"""
    spec = spec_of(project, "verilog", {"mine.v": module, "long.mem": "6\n7\n8\n"})
    assert project.run("check", spec).stderr.count("warning: the memory is full") == 1


def test_vhdl_2008_in_any_order_with_a_component_and_a_data_file(project):
    spec = spec_of(project, "vhdl", VHDL_FILES)
    said = project.run("check", spec).stderr
    assert "warning" not in said and "cannot synthesise" not in said
    assert simulated(project, spec) == 10


def test_the_plain_testbench_finds_all_files(project):
    need("iverilog"), need("ghdl")
    write(project, UNLISTED)
    for language, files in ("verilog", VERILOG_FILES), ("vhdl", VHDL_FILES):
        project.run(spec_of(project, language, files), "-o", language, "--testbench")
        tool(project.folder / language / "testbench", "make")
        picture = project.pixels(f"{language}/testbench/frame.ppm")
        assert np.argwhere(picture[..., 0]).tolist() == [[0, 10]]


def test_the_plain_testbench_asks_ghdl_for_the_standard(project):
    need("ghdl")
    files = architecture("q <= std_logic_vector(to_unsigned(maximum(2, 7), 4));")
    project.run(spec_of(project, "vhdl", files), "--testbench")
    tool(project.folder / "build/testbench", "make")
    assert np.argwhere(project.pixels("build/testbench/frame.ppm")[..., 0]).tolist() == [[0, 7]]


def test_an_ice40_project_finds_all_files(project):
    need("yosys")
    write(project, UNLISTED)
    files = dict(VERILOG_FILES)
    # Yosys knows no import.
    mine = files["rtl/mine.sv"].replace("import sizes::*;", "")
    files["rtl/mine.sv"] = mine.replace("TWO", "sizes::TWO")
    keys = {"board": "go-board", "timing": "640x480@60"}
    project.run(spec_of(project, "verilog", files, **keys), "-o", "v")
    tool(project.folder / "v/board", "make", "demo.json")
    project.run(spec_of(project, "vhdl", VHDL_FILES, **keys), "-o", "h")
    tool(project.folder / "h/board", "make", "netlist/demo.v")


def test_vendors_projects_find_all_files(project):
    write(project, UNLISTED)
    keys = {"board": "basys3", "timing": "640x480@60"}
    project.run(spec_of(project, "verilog", VERILOG_FILES, **keys), "-o", "out")
    script = (project.folder / "out/board/demo.tcl").read_text()
    assert "include_dirs ../verilog" in script and "first" not in script
    assert (project.folder / "out/board/b/rom.mem").read_text() == "4\n"
    project.run(spec_of(project, "vhdl", VHDL_FILES, **keys), "-o", "out")
    script = (project.folder / "out/board/demo.tcl").read_text()
    assert "-vhdl2008 ../vhdl/twice.vhd" in script and "read_vhdl ../vhdl/demo.vhd" in script


@pytest.mark.parametrize(
    "body",
    [
        "process (all) begin q <= s; end process;",
        'q <= 4d"9";',
        "q <= not q when rising_edge(clk);",
        "process (clk) begin q <= s when clk = '1' else not s; end process;",
        "process (clk) begin if clk then q <= s; end if; end process;",
        "q(0) <= clk ?= s(0);",
        "q <= s when clk = '1' else not s;",
        "process (s) begin case clk is when '0' => q <= s; when others => end case; end process;",
        "process (s) begin for i in 0 to 3 loop q(i) <= s(i); exit when i <= 1; end loop;"
        " if s <= s then case clk is when others => end case; end if; end process;",
        "q(0) <= '1' when 4 = q'length else '0';",
    ],
)
def test_vhdl_2008_is_told_from_93_as_ghdl_tells_it(project, body):
    need("ghdl")
    files = architecture(body, "signal s : std_logic_vector(3 downto 0);")
    project.run(spec_of(project, "vhdl", files, board="de10-lite", timing="640x480@60"))
    refused = [
        subprocess.run(["ghdl", "-s", std, "mine.vhd"], cwd=project.folder).returncode != 0
        for std in ("--std=93", "--std=08")
    ]
    marked = (
        "mine.vhd -hdl_version VHDL_2008" in (project.folder / "build/board/demo.qsf").read_text()
    )
    assert refused == [marked, False]


@pytest.mark.parametrize(
    "path", ["../../../up/my rom.mem", "C:\\\\Users\\\\me\\\\my rom.mem", "/home/me/my rom.mem"]
)
def test_a_path_that_leaves_the_folder_is_changed_in_the_copy(project, path):
    rom = VERILOG_FILES["rtl/inc/first_rom.v"].replace("first_rom", "mine")
    write(project, {"my rom.mem": "7\n"})
    spec = spec_of(project, "verilog", {"mine.v": rom.replace("a/rom.mem", path)})
    assert "the copy of 'mine.v' says \"my_rom.mem\"" in project.run(spec).stderr
    assert '$readmemh("my_rom.mem"' in (project.folder / "build/verilog/mine.v").read_text()
    assert [p.name for p in project.folder.glob("build/**/*.mem")] == ["my_rom.mem"]


def test_a_header_beside_the_spec_gives_widths(project):
    write(project, {"sizes.vh": "`define TOP 4\n"})
    files = {"rtl/mine.v": '`include "sizes.vh"\nmodule mine (output [`TOP:0] q); endmodule'}
    said = project.run(spec_of(project, "verilog", files), status=1).stderr
    assert "has 5 bits, but must have 4" in said


def test_a_package_cannot_be_named_as_the_design(project):
    files = architecture('q <= x"1";') | {"sizes.vhd": "package Demo is end;"}
    said = project.run(spec_of(project, "vhdl", files), status=1).stderr
    assert "the design has a module 'Demo' of its own" in said


def test_two_data_files_cannot_share_a_name(project):
    rom = VERILOG_FILES["rtl/inc/first_rom.v"].replace("a/rom", "rom")
    files = {
        "a/mine.v": rom.replace("first_rom", "mine"),
        "b/other.v": rom,
        "a/rom.mem": "1\n",
        "b/rom.mem": "2\n",
    }
    said = project.run(spec_of(project, "verilog", files), status=1).stderr
    assert "would both be copied as 'rom.mem'" in said


@pytest.mark.parametrize(
    "language, files",
    [
        (
            "verilog",
            {
                "mine.v": """module mine (output [3:0] q);
                  vendors #(.N(1)) u (q);
                  function [3:0] same(input [3:0] v); same = v; endfunction
                  task idle(input v); ; endtask
                  initial begin : named idle(0); end
                  `ifdef OTHER other o (q); `endif
                endmodule"""
            },
        ),
        (
            "vhdl",
            architecture(
                "u : vendors port map (q);",
                "component vendors port (q : out std_logic_vector(3 downto 0)); end component;",
            ),
        ),
    ],
)
def test_a_module_that_no_file_defines(project, language, files):
    spec = spec_of(project, language, files)
    said = project.run(spec).stderr
    assert said.count("warning") == 1 and "file defines 'vendors'" in said
    for command in ["check"], ["sim", "--headless", "--frames", 1]:
        said = project.run(*command, spec, status=1).stderr
        assert "vendors" in said[said.index("vgagen: error") :]
