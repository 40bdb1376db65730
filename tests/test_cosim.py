"""Legal VHDL that GHDL cannot synthesise runs in its simulator, in step with the rest."""

import numpy as np
import pytest
from test_user_files import IEEE, TINY, architecture, simulated, spec_of, write

# No synthesis takes an access type that outlives a clock, or a wait for a time.
COUNTER = (
    IEEE
    + """entity counter is
  generic (STRIDE : integer := 1);
  port (clk, rst, frame : in std_logic; extra : in unsigned(1 downto 0);
        place : out integer range 0 to 15; echo : out unsigned(1 downto 0));
end;
architecture model of counter is
begin
  echo <= not extra;
  process
    type cell is access integer;
    variable count : cell := new integer'(0);
  begin
    place <= count.all;
    wait until rising_edge(clk);
    wait for 1 ns;
    if rst = '1' then count.all := 0;
    elsif frame = '1' then count.all := (count.all + STRIDE) mod 16; report "a frame";
    end if;
  end process;
end;
"""
)
RAMP = (
    IEEE
    + """entity ramp is
  port (clk, ce : in std_logic; x, y : in std_logic_vector(15 downto 0);
        red, green, blue : out std_logic_vector(7 downto 0) := x"00"; opaque : out std_logic);
end;
architecture model of ramp is
begin
  opaque <= '1';
  process begin
    wait until rising_edge(clk) and ce = '1';
    %s
    blue <= x(3 downto 0) & x"0";
  end process;
end;
"""
)
PAUSE = "wait for 1 ns; wait on clk for 1 ns;"


def mixed(project, pause):
    write(project, {"counter.vhd": COUNTER, "ramp.vhd": RAMP % pause})
    counter = {"module": "counter", "files": {"vhdl": "counter.vhd"}}
    return project.spec(
        timing=TINY,
        color_depth="rgb444",
        inputs={"knob": {"kind": "port", "width": 2}},
        logic={
            "a": counter | {"inputs": {"extra": "knob"}},
            "b": counter | {"inputs": {"extra": "a.echo"}, "parameters": {"STRIDE": 3}},
        },
        outputs={"twice_inverted": "b.echo"},
        layers=[
            {"type": "custom", "module": "ramp", "files": {"vhdl": "ramp.vhd"}, "latency": 1},
            {"type": "rect", "size": [1, 1], "at": ["a.place", 0], "color": "red"},
            {"type": "rect", "size": [1, 1], "at": ["b.place", "b.echo[0]"], "color": "lime"},
        ],
    )


def test_sim_shows_each_module_in_step(project):
    spec = mixed(project, PAUSE)
    arguments = "--headless", "--frames", 3, "--input", "knob=1", "-o", "shot.png"
    said = project.run("sim", spec, *arguments).stderr
    assert said.count("cannot synthesise 'counter'") == said.count("cannot synthesise 'ramp'") == 1
    expected = np.zeros((2, 16, 3), int)
    expected[..., 2] = 17 * np.arange(16)
    expected[0, 3], expected[1, 9] = (255, 0, 0), (0, 255, 0)
    assert (project.pixels("shot.png") == expected).all()


def test_check_leaves_out_only_what_it_must(project):
    done = project.run("check", mixed(project, ""), "--replay", 2000)
    assert "cannot synthesise 'counter'" in done.stderr and "'ramp'" not in done.stderr
    assert "ran 'counter' for all" in done.stdout


def test_a_table_that_ghdl_2_would_lose(project):
    table = """type nibbles is array (15 downto 0) of std_logic_vector(3 downto 0);
      constant TABLE : nibbles := (15 => x"B", others => x"0");
      signal last : integer range 0 to 15 := 15;"""
    files = architecture("last <= 15 when rising_edge(clk); q <= TABLE(last);", table)
    assert simulated(project, spec_of(project, "vhdl", files)) == 11


@pytest.mark.parametrize(
    "command, last_words, phrase",
    [
        (["check"], 'q <= "XXXX";', "'q' is undefined"),
        (["sim", "--headless", "--frames", 9], 'assert false report "enough";', "enough"),
    ],
)
def test_a_fault_in_such_a_module_fails(project, command, last_words, phrase):
    body = f'process begin q <= x"1"; wait for 1 ms; {last_words} wait; end process;'
    spec = spec_of(project, "vhdl", architecture(body))
    assert phrase in project.run(*command, spec, status=1).stderr
