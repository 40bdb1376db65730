-- A testbench for {{name}}: it saves a frame as frame.ppm, and stops.
-- {{credit}} To try other inputs, change their values below.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity {{bench}} is
end entity;

architecture sim of {{bench}} is
{% for port in ports %}
  signal {{port.signal}} {{|}}: {% if port.vector %}std_logic_vector({{port.high}} downto 0){% if port.input %} := (others => '0'){% end %}{% else %}std_logic{% if port.input %} := '{{port.start}}'{% end %}{% end %};
{% end %}

  signal done : boolean := false;
begin
  dut : entity work.{{name}}
    port map (
{% for port in ports %}
      {{port.name}} {{|}}=> {{port.signal}}{{,}}
{% end %}
    );

  process
  begin
    for clock in 1 to 8 loop
      wait until rising_edge(clk);
    end loop;
    rst <= '0';
    wait;
  end process;

  -- The simulation ends when nothing changes any more.
{% for clock in clocks %}
  {{clock.name}} <= not {{clock.name}} after {{clock.half_period_ns}} ns when not done else '0';  -- {{clock.frequency}}
{% end %}
{% for source in sources %}

  {% include source.vhd in source.folder %}
{% end %}

  monitor : process
    constant WIDTH  : natural := {{width}};
    constant HEIGHT : natural := {{height}};

    file picture   : text open write_mode is "frame.ppm";
    variable words : line;

    procedure put(a, b, c : natural) is
    begin
      write(words, natural'image(a) & ' ' & natural'image(b) & ' ' & natural'image(c));
      writeline(picture, words);
    end procedure;

    {% include variables.vhd in output %}
  begin
    write(words, string'("P3 "));
    put(WIDTH, HEIGHT, 255);
    wait until rst = '0';
{% for source in sources %}
{% if source.comes_first %}
    {% include first.vhd in source.folder %}
{% end %}
{% end %}
    {% include monitor.vhd in output %}
    file_close(picture);
    report "wrote frame.ppm";
    done <= true;
    wait;
  end process;
end architecture;
