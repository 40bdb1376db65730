"""The projects' batch files, under Wine's cmd with stand-ins for the tools."""

import os
import re

import pytest
from support.tools import ROOT, need, tool
from support.wine import windows_program, wine

SOURCE = ROOT / "tests/stand_ins/board_tool.c"
TOOLS = """awk ghdl yosys nextpnr-ice40 icepack iceprog nextpnr-ecp5 ecppack nextpnr-himbaechel
gowin_pack gw_sh openFPGALoader quartus_map quartus_fit quartus_sta quartus_asm quartus_pgm xst
ngdbuild map par bitgen impact vivado""".split()
# The tool that writes each board's bitstream, and that file.
PACKERS = {
    "icebreaker": ("icepack", "demo.bin"),
    "ulx3s": ("ecppack", "demo.bit"),
    "tang-nano-9k": ("gowin_pack", "demo.fs"),
    "de10-nano": ("quartus_asm", "output_files/demo.sof"),
    "atlys": ("bitgen", "demo.bit"),
    "own.yaml": ("vivado", "demo.bit"),
}
REPORTS = {
    "de10-nano": "output_files/demo.sta.rpt",
    "atlys": "demo.par",
    "tang-nano-9k": "nextpnr.log",
}


@pytest.fixture(scope="module")
def stand_ins(tmp_path_factory):
    """A folder that has every tool, for this system and for Windows."""
    folder = tmp_path_factory.mktemp("tools")
    windows_program(SOURCE, folder / "tool.exe")
    tool(folder, "cc", "-o", "tool", SOURCE)
    for name in TOOLS:
        os.link(folder / "tool", folder / name)
        os.link(folder / "tool.exe", folder / f"{name}.exe")
    return folder


class Board:
    """A generated project, in a folder and with a title that would trouble a careless script."""

    def __init__(self, project, stand_ins, board, language="verilog"):
        title = "title: '100%~ & echo oops > oops.txt ^'"
        (project.folder / "own.yaml").write_text(f"format: 1\nbase: basys3\nprogrammer:\n{title}\n")
        spec = project.spec(timing="1280x720" if board == "ulx3s" else "640x480", board=board)
        project.run(spec, "-o", "my (own) & out", "--lang", language)
        self.folder, self.stand_ins = project.folder / "my (own) & out/board", stand_ins
        self.variables = dict(zip(("PACKER", "BITSTREAM"), PACKERS[board]))
        self.bitstream = self.folder / self.variables["BITSTREAM"]
        self.report = self.folder / REPORTS.get(board, "report.txt")
        self.report.parent.mkdir(exist_ok=True)
        self.report.write_text("All constraints were met.\n")

    def calls(self):
        path = self.folder / "calls.txt"
        lines = path.read_text().splitlines() if path.exists() else []
        path.unlink(missing_ok=True)
        return [[word.strip() for word in line.split("\t")] for line in lines]

    def make(self, *words):
        path = f"PATH={self.stand_ins}:/usr/bin:/bin"
        tool(self.folder, "env", path, *map("=".join, self.variables.items()), "make", *words)
        return self.calls()

    def batch(self, name, *words, **variables):
        """From another folder, which the file must leave."""
        variables = self.variables | variables
        command = ["cmd", "/c", f"board\\{name}.bat", *words]
        self.done = wine(self.folder.parent, *command, path=[self.stand_ins], **variables)
        return self.done.returncode, self.calls()


@pytest.mark.parametrize(
    "name, language", [(name, "verilog") for name in PACKERS] + [("ulx3s", "vhdl")]
)
def test_batch_files_do_what_make_does(project, stand_ins, name, language):
    board = Board(project, stand_ins, name, language)
    status, calls = board.batch("program")
    assert status == 0 and len(calls) >= 2 and not list(project.folder.rglob("oops*"))
    board.bitstream.unlink()
    made = board.make("-B", "program")
    # make asks for the VHDL standard once for each use.
    assert [call for call in calls if call[1] != "-s"] == [c for c in made if c[1] != "-s"]
    for file in board.folder.glob("*.bat"):
        text = file.read_bytes().decode("ascii")
        assert "\n" not in text.replace("\r\n", "")
        for after in re.findall(
            rf"(?m)^(?:call |%NEXTPNR%|%PLACE%)?(?:{'|'.join(TOOLS)}|) -.*\n(.*)", text
        ):
            assert after.startswith("if %errorlevel% neq 0 ")


@pytest.mark.parametrize("name, failing", [("ulx3s", "nextpnr-ecp5"), ("atlys", "xst")])
def test_a_failure_ends_the_build_and_leaves_no_old_bitstream(project, stand_ins, name, failing):
    board = Board(project, stand_ins, name)
    board.bitstream.write_text("old")
    for file in ("build", "program"):
        status, calls = board.batch(file, FAILING=failing)
        assert (status, calls[-1][0]) == (1, failing) and not board.bitstream.exists()
        assert len(calls) == (5 if name == "ulx3s" else 1)  # Yosys, and four placements


@pytest.mark.parametrize(
    "name, line, last",
    [
        ("de10-nano", "Critical Warning (332148): Timing requirements not met", "quartus_sta"),
        ("atlys", "1 constraint not met.", "par"),
        ("tang-nano-9k", "Warning: Max frequency for clock 'a': 9 MHz", "nextpnr-himbaechel"),
    ],
)
def test_a_missed_clock_ends_the_build(project, stand_ins, name, line, last):
    board = Board(project, stand_ins, name)
    board.report.write_bytes(f"A report\r\n{line}\r\n".encode())
    status, calls = board.batch("build")
    assert (status, calls[-1][0]) == (1, last)


def test_quartus_is_found_where_its_installer_says(project, stand_ins, tmp_path_factory):
    board = Board(project, tmp_path_factory.mktemp("nothing"), "de10-nano")
    assert board.batch("build") == (1, []) and "open demo.qpf" in board.done.stderr
    root = project.folder / "Intel (x86)"
    root.mkdir()
    (root / "bin64").symlink_to(stand_ins)
    status, calls = board.batch("program", QUARTUS_ROOTDIR=f"Z:{root}".replace("/", "\\"))
    assert (status, calls[0][0], calls[-1][0]) == (0, "quartus_map", "quartus_pgm")


def test_gowin_s_own_tool_can_be_chosen(project, stand_ins):
    board = Board(project, stand_ins, "tang-nano-9k")
    board.variables["PACKER"] = "gw_sh"
    wanted = [["gw_sh", "demo.tcl"], ["openFPGALoader", "-b", "tangnano9k", "demo.fs"]]
    assert board.batch("program", "gowin") == (0, wanted)
    assert board.batch("program") == (0, wanted[1:])
    assert board.make("-B", "TOOL=gowin", "program") == wanted


def test_gowin_s_placer_is_found_under_its_other_name(project, stand_ins, tmp_path_factory):
    board = Board(project, tmp_path_factory.mktemp("tools"), "tang-nano-9k")
    names = ["yosys", "nextpnr-himbaechel-gowin", "gowin_pack"]
    for name in names:
        os.link(stand_ins / "tool", board.stand_ins / name)
        os.link(stand_ins / "tool.exe", board.stand_ins / f"{name}.exe")
    assert [call[0] for call in board.batch("build")[1]] == names
    assert [call[0] for call in board.make("-B")] == names


def test_vhdl_asks_for_awk_before_it_starts(project, tmp_path_factory):
    board = Board(project, tmp_path_factory.mktemp("tools"), "icebreaker", "vhdl")
    assert board.batch("build") == (1, []) and "needs awk" in board.done.stderr


def test_the_scripts_take_a_netlist_with_windows_line_ends(project):
    project.run(project.spec(board="go-board"), "-o", "out", "--lang", "vhdl")
    folder = project.folder / "out/board"
    need("ghdl")
    said = tool(folder, "make", "netlist/demo.v")
    netlist = (folder / "netlist/demo.v").read_bytes()
    for name in ("version.txt", "gates.txt", "generics.v"):
        path = folder / "netlist" / name
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    tool(folder, "sh", "-c", re.search(r"(?ms)^awk .*?> netlist/demo\.v", said)[0])
    assert (folder / "netlist/demo.v").read_bytes() == netlist
