"""`vgagen lint` fails what is wrong, and nothing else."""

import pytest

# Newer Verilators remark on the initial value, the unnamed blocks and the empty loop.
ORDINARY = """module mine #(parameter STAGES = 0) (input clk, output [3:0] q);
  reg [3:0] count = 0;
  reg [3:0] shifted;
  integer i;
  always @(posedge clk) count <= count + 4'd1;
  always @* begin
    shifted = count;
    for (i = 0; i < STAGES; i = i + 1) shifted = shifted << 1;
  end
  generate if (STAGES > 1) assign q = count; else assign q = shifted; endgenerate
endmodule
"""
READER = """module mine (output [3:0] q);
  reg [3:0] rom [0:0];
  // initial $readmemh("remark.mem", rom);
`ifdef OTHER
  initial $readmemh("other.mem", rom);
`endif
  initial $readmemh ("table.mem", rom);
  assign q = rom[0];
endmodule
"""
SAME = """library ieee;
use ieee.std_logic_1164.all;
entity mine is port (q : out std_logic_vector(3 downto 0)); end;
architecture rtl of mine is
  function same({0} : std_logic_vector) return std_logic_vector is begin return {0}; end;
begin
  q <= same("0101");
end;
"""


def with_module(project, language, files):
    for name, text in files.items():
        (project.folder / name).write_text(text, encoding="utf-8")
    module = {"module": "mine", "files": {language: list(files)}, "outputs": {"q": 4}}
    return project.spec(logic={"m": module}, leds="m.q")


@pytest.mark.parametrize("folder", ["Übung 1", "项目"])
def test_folders_and_files_in_any_script(project, folder):
    (project.folder / folder).mkdir()
    temporary = {"TMPDIR": str(project.folder / folder)}
    spec = with_module(project, "vhdl", {"模块.vhd": SAME.format("p")})
    project.run(spec, "-o", f"{folder}/out")
    assert "VHDL: lint is clean" in project.run("lint", f"{folder}/out").stdout
    assert "VHDL: lint is clean" in project.run("lint", spec, env=temporary).stdout


def test_check_with_a_temporary_folder_in_any_script(project):
    (project.folder / "项目 Ü").mkdir()
    spec = project.spec(layers=[{"type": "image", "file": project.noise(8, 8)}])
    project.run("check", spec, env={"TMPDIR": str(project.folder / "项目 Ü")})
    assert not list((project.folder / "项目 Ü").iterdir())


def test_a_warning_that_every_run_of_ghdl_gives_is_shown_once(project):
    spec = with_module(project, "vhdl", {"mine.vhd": SAME.format("q")})
    assert project.run("check", spec).stderr.count('declaration of "q" hides') == 1


@pytest.mark.parametrize("name", ["mine.v", "mine.sv"])
def test_an_ordinary_module_is_not_blamed_for_its_style(project, name):
    spec = with_module(project, "verilog", {name: ORDINARY})
    assert "Verilog: lint is clean" in project.run("lint", spec).stdout


def test_a_memory_file_that_is_gone(project):
    project.generate(layers=[{"type": "image", "file": project.noise(8, 8)}])
    [memory] = (project.folder / "out/verilog").glob("*.mem")
    memory.unlink()
    said = project.run("lint", "out", status=1).stderr
    assert f"out/verilog/{memory.stem}.v:" in said and f"there is no '{memory.name}'" in said


def test_a_memory_file_of_the_users_that_is_not_listed(project):
    spec = with_module(project, "verilog", {"mine.v": READER})
    said = project.run("lint", spec, status=1).stderr
    assert "mine.v:7:11: error: there is no 'table.mem'" in said and said.count("error") == 1
    project.run("lint", with_module(project, "verilog", {"mine.v": READER, "table.mem": "5\n"}))
