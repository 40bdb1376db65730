"""What particular vendors' tools need. None of them is run."""

import pytest
from support.boards import tcl_commands


@pytest.mark.parametrize(
    "board, command",
    [("spartan3an-starter", "program -p 1 -onlyFpga"), ("spartan3-starter", "program -p 1")],
)
def test_programming_leaves_a_flash_inside_the_chip_alone(project, board, command):
    project.generate(timing="640x480", board=board)
    assert command in (project.folder / "out/board/demo.impact").read_text().splitlines()


@pytest.mark.parametrize(
    "has, lacks", [("open_hw_manager", "open_hw"), ("open_hw", "open_hw_manager")]
)
def test_old_and_new_vivados_open_the_hardware(project, has, lacks):
    project.generate(timing="640x480", board="basys3")
    script = project.folder / "out/board/version.tcl"
    script.write_text(f"proc {lacks} {{}} {{ error unknown }}\nsource demo_program.tcl\n")
    commands = [words[0] for words in tcl_commands(script)]
    assert commands[:2] == [has, "connect_hw_server"] and commands[-1] == "program_hw_devices"


@pytest.mark.parametrize(
    "name, board, tools",
    [
        ("exp", None, "Quartus"),
        ("Latch", "de10-lite", "Quartus"),
        ("nand2", None, "Quartus, ISE or Vivado"),
        ("dcm", "nexys2", "ISE"),
        ("ram16x1d", "basys3", "Vivado"),
        ("SB_IO", "icebreaker", "IceStorm"),
        ("dff", "basys3", None),
        ("experiment", None, None),
        ("lut", None, None),
        ("ramble", None, None),
    ],
)
def test_a_design_named_like_a_primitive(project, name, board, tools):
    said = project.run(project.spec(name=name, timing="640x480", board=board)).stderr
    warning = f"spec.yaml:1:7: warning: {tools} may take '{name}' for its own primitive"
    assert warning in said if tools else "primitive" not in said


def test_a_name_from_the_file_and_a_module_of_the_users(project):
    (project.folder / "dff.v").write_text("module dff (output q); assign q = 1'b1; endmodule\n")
    logic = {"m": {"module": "dff", "files": {"verilog": "dff.v"}, "outputs": {"q": 1}}}
    (project.folder / project.spec(name=None, logic=logic)).rename(project.folder / "exp.yaml")
    said = project.run("exp.yaml").stderr
    assert "try 'name: my_exp'" in said and said.count("may take 'dff'") == 1


@pytest.mark.parametrize(
    "name, board",
    [
        ("altpll", "de10-lite"),
        ("altera_pll", "de1-soc"),
        ("DCM_SP", "nexys2"),
        ("BUFG", "basys3"),
        ("SB_PLL40_PAD", "icebreaker"),
    ],
)
def test_a_design_named_like_its_own_pll_is_refused(project, name, board):
    text = f"timing: 1024x768@60\nname: {name}\nboard: {board}\n"
    project.refused(text, "2:7", f"the primitive '{name}'", f"name: my_{name}")
