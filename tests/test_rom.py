"""`vgagen rom` as HDL, simulated in Icarus and GHDL. The data formats are in test_pictures.py."""

from pathlib import Path

import numpy as np
import pytest
from support.tools import tool, verilator_warnings

VERILOG_BENCH = """module bench;
  reg clk = 0; reg [{high}:0] addr = 0; wire [7:0] data;
  logo dut (.clk(clk), .addr(addr), .data(data));
  initial repeat ({count}) begin
    #1 clk = 1; #1 clk = 0; addr = addr + 1; #1 $display("%0d", data);
  end
endmodule
"""
VHDL_BENCH = """library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
use std.textio.all;
entity bench is end;
architecture sim of bench is
  signal clk : std_logic := '0';
  signal addr : std_logic_vector({high} downto 0) := (others => '0');
  signal data : std_logic_vector(7 downto 0);
begin
  dut : entity work.logo port map (clk, addr, data);
  process
    variable row : line;
  begin
    for i in 1 to {count} loop
      wait for 1 ns; clk <= '1';
      wait for 1 ns; clk <= '0'; addr <= std_logic_vector(unsigned(addr) + 1);
      wait for 1 ns; write(row, to_integer(unsigned(data))); writeline(output, row);
    end loop;
    wait;
  end process;
end;
"""


@pytest.mark.parametrize("memory", ["block", "lut"])
@pytest.mark.parametrize("width, height", [(1, 1), (5, 3), (4, 4), (13, 11)])
def test_modules_give_each_word_a_clock_later(project, memory, width, height):
    levels = project.random.integers(0, 256, (height, width))
    picture, folder = project.picture("gray.png", levels), project.folder
    figures = dict(count=levels.size, high=max(levels.size - 1, 1).bit_length() - 1)
    for extension, bench in (("v", VERILOG_BENCH), ("vhd", VHDL_BENCH)):
        options = ["--memory", memory, "--color-depth", "gray8"]
        project.run("rom", picture, "-o", f"logo.{extension}", *options)
        (folder / f"bench.{extension}").write_text(bench.format(**figures))
    assert verilator_warnings(folder, "logo.v") == ""
    tool(folder, "iverilog", "-g2001", "-o", "run", "bench.v", "logo.v")
    assert tool(folder, "ghdl", "-a", "--std=93", "logo.vhd", "bench.vhd") == ""
    for command in (["vvp", "run"], ["ghdl", "--elab-run", "--std=93", "bench"]):
        assert tool(folder, *command).split() == [str(level) for level in levels.flat]


def test_aligned_layout_and_a_palette_beside_it(project):
    pixels = np.array([[[255, 0, 0], [0, 0, 9], [255, 0, 0]]] * 2)
    picture = project.picture("two.png", pixels)
    project.run("rom", picture, "-o", "a.mem", "--color-depth", "palette2", "--layout", "aligned")
    words = [int(word, 16) for word in (project.folder / "a.mem").read_text().split()]
    palette = (project.folder / "a_palette.mem").read_text().split()
    assert len(words) == 8 and len(palette) == 4 and words[3] == words[7] == 0
    assert [palette[word] for word in words[4:7]] == ["ff0000", "000009", "ff0000"]


def test_a_font_has_a_word_for_each_row_of_each_code(project):
    def words(*arguments):
        project.run("rom", "--font", *arguments, "-o", "font.mem")
        return [int(word, 16) for word in (project.folder / "font.mem").read_text().split()]

    lines = ["STARTFONT 2.1", "FONTBOUNDINGBOX 3 2 0 0", "CHARS 3"]
    for character, width, rows in ("A", 3, "A0 40"), ("ñ", 2, "C0 40"), ("π", 8, "FF FF"):
        lines += ["STARTCHAR c", f"ENCODING {ord(character)}", f"DWIDTH {width} 0"]
        lines += [f"BBX {width} 2 0 0", "BITMAP", *rows.split(), "ENDCHAR"]
    (project.folder / "tiny.bdf").write_text("\n".join(lines) + "\nENDFONT\n")
    tiny = words("tiny.bdf")
    assert len(tiny) == 512
    assert {at: word for at, word in enumerate(tiny) if word} == {130: 5, 131: 2, 482: 6, 483: 2}

    shown = project.preview(layers=[{"type": "text", "text": "é", "font": "8x16"}])[:16, :8, 0] > 0
    assert words("8x16")[16 * 0xE9 :][:16] == np.packbits(shown).tolist()
    project.run("rom", "--font", "6x12", "-o", "font.vhd")
    assert "code * 12 + row" in (project.folder / "font.vhd").read_text()
    assert "6x12 or 8x16" in project.run("rom", "--font", "8x8", "-o", "a.mem", status=1).stderr
    project.run("rom", "--font", "tiny.bdf", "-o", "tiny.bdf", "--format", "mem", status=1)


def test_an_outline_font_takes_a_size_that_fits_a_word(project):
    font = Path("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf")
    if not font.exists():
        pytest.skip("fonts-dejavu-core is not installed")
    arguments = "rom", "--font", font, "-o", "a.mem", "--font-size"
    assert f"{256 * 24} words" in project.run(*arguments, 24).stderr
    assert "smaller --font-size" in project.run(*arguments, 100, status=1).stderr


def test_an_illegal_module_name_is_mended(project):
    said = project.run("rom", project.noise(2, 2), "-o", "data.vhd").stderr
    assert (
        "'data_rom'" in said and "entity data_rom is" in (project.folder / "data.vhd").read_text()
    )


def test_preview_shows_what_the_rom_holds(project):
    picture = project.picture("p.png", [[(255, 90, 0), (10, 200, 130), (255, 255, 255)]])
    flags = ["--color-depth=rgb111", "--layout=aligned", "--preview"]
    project.run("rom", picture, "-o", "p.mem", *flags, "shown.png")
    assert project.pixels("shown.png").tolist() == [[[255, 0, 0], [0, 255, 255], [255] * 3]]
    for taken in picture, "p.mem":
        project.run("rom", picture, "-o", "p.mem", *flags, taken, status=1)
    assert (project.folder / "p.mem").read_text().split() == ["4", "3", "7", "0"]


@pytest.mark.parametrize("end, mark", [("mif", "--"), ("coe", ";"), ("v", "//"), ("vhd", "--")])
def test_a_comment_gives_the_size_and_the_layout_of_a_word(project, end, mark):
    project.run("rom", project.noise(5, 3), "-o", f"a.{end}", "--color-depth", "rgb121")
    assert (project.folder / f"a.{end}").read_text().splitlines()[:2] == [
        f"{mark} A picture of 5x3 in rgb121. The address is y * 5 + x.",
        f"{mark} A word has red in bit 3, green in bits 2:1, blue in bit 0.",
    ]


def test_a_format_with_no_comments_is_described_in_a_note(project):
    said = project.run("rom", project.noise(5, 3), "-o", "a.mem", "--color-depth", "gray4").stderr
    assert "5x3" in said and "the grey level in bits 3:0" in said
    assert len((project.folder / "a.mem").read_text().split()) == 15


def test_the_memory_of_a_design_describes_the_bits_that_it_keeps(project):
    layer = {"type": "image", "name": "logo", "file": project.noise(10, 3, alpha=True), "frames": 2}
    layer |= {"frame": "f", "color_depth": "rgb888", "memory": {"layout": "aligned"}}
    project.generate(color_depth="rgb332", inputs={"f": "port"}, layers=[layer])
    for path in "vhdl/demo_logo_rom.vhd", "verilog/demo_logo_rom.v":
        text = (project.folder / "out" / path).read_text()
        assert "2 pictures of 5x3. The address is (number * 3 + y) * 8 + x." in text
        assert "red in bits 7:5, green in bits 4:2, blue in bits 1:0. Its top bit is 1" in text
