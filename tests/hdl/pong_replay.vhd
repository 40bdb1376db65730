-- Gives the VHDL rules the inputs that pong_bench.v printed to game.txt, and prints the same.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity pong_replay is
end entity;

architecture bench of pong_replay is
  signal clk : std_logic := '0';
  signal pins : std_logic_vector(1 to 7) := (others => '0');
  signal ball_x : std_logic_vector(9 downto 0);
  signal ball_y, left_y, right_y : std_logic_vector(8 downto 0);
  signal scores : std_logic_vector(7 downto 0);
  signal playing : std_logic_vector(0 to 0);
begin
  u_rules : entity work.pong_rules
    port map (clk, pins(1), pins(2), pins(3), pins(4), pins(5), pins(6), pins(7), ball_x, ball_y,
              left_y, right_y, scores, playing(0));

  process
    file game : text open read_mode is "game.txt";
    variable given, shown : line;
    variable levels : bit_vector(1 to 7);

    procedure show(value : std_logic_vector) is
    begin
      write(shown, " " & integer'image(to_integer(unsigned(value))));
    end procedure;
  begin
    while not endfile(game) loop
      readline(game, given);
      read(given, levels);
      pins <= to_stdlogicvector(levels);
      wait for 1 ns;
      clk <= '1';
      wait for 1 ns;
      clk <= '0';
      write(shown, levels);
      show(ball_x);
      show(ball_y);
      show(left_y);
      show(right_y);
      show(scores);
      show(playing);
      writeline(output, shown);
    end loop;
    wait;
  end process;
end architecture;
