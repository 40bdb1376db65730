{{shell}}
-- Plays recorded inputs to {{unit}}, and holds its outputs to the recorded ones.
-- gen/check/recording.h describes the file.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity {{name}} is
end entity;

architecture replay of {{name}} is
  -- The file's path, by its bytes, as a literal cannot hold every one.
  constant PINS : string := ""{% for code in path %} & character'val({{code}}){% end %};
  constant STEP : time := 1 us;  -- outlasts any `after` in a design

  signal clk : std_logic := '0';
{% for port in ports %}
  signal port_{{port.index}} : std_logic_vector({{port.high}} downto 0){% if port.input %} := (others => '{% if port.tied_high %}1{% else %}0{% end %}'){% end %};
{% end %}

  -- A look-up is far quicker than working the bits out.
  type bytes_t is array (0 to 255) of std_logic_vector(7 downto 0);
  function all_bytes return bytes_t is
    variable bytes : bytes_t := (others => x"00");
  begin
    for byte in bytes'range loop
      for place in 0 to 7 loop
        if byte / 2 ** place mod 2 = 1 then
          bytes(byte)(place) := '1';
        end if;
      end loop;
    end loop;
    return bytes;
  end function;
  constant BYTES : bytes_t := all_bytes;
begin
  subject : entity work.{{unit}}{% if has_clock %} port map (
    clk => clk{% if ports %},{% end %}{% elif ports %} port map ({% end %}
{% for port in ports %}
    {{port.formal}} => port_{{port.index}}{% if not port.vector %}(0){% end %}{{,}}
{% end %}
  {% if has_clock %}){% elif ports %}){% end %};

  process
    type numbers_t is file of integer;
    file numbers     : numbers_t open read_mode is PINS;
    variable number  : integer;
    variable bits    : std_logic_vector(15 downto 0);
    variable matters : boolean := false;
    variable differs : boolean := false;
    variable clocks  : time := 0 fs;  -- the only type that counts past 2 ** 31
    variable verdict : line;
{% for port in ports %}
{% if not port.input %}
    variable recorded_{{port.index}} : std_logic_vector({{port.high}} downto 0) := (others => '0');
{% end %}
{% end %}

    procedure write_bits(value : std_logic_vector) is
    begin
      write(verdict, ' ');
      for place in value'range loop
        write(verdict, std_logic'image(value(place))(2));
      end loop;
    end procedure;

    -- Weak levels count as strong ones.
    procedure compare(name : string; value, recorded : std_logic_vector) is
    begin
      if not differs and to_x01(value) /= recorded then
        differs := true;
        write(verdict, "vgagen replay: " & time'image(clocks) & " " & name);
        write_bits(to_ux01(value));
        write_bits(recorded);
      end if;
    end procedure;
  begin
    while not endfile(numbers) and not differs loop
      read(numbers, number);
      if number >= 0 then
        bits(15 downto 8) := BYTES(number / 256 mod 256);
        bits(7 downto 0)  := BYTES(number mod 256);
        case number / 65536 is
{% for port in ports %}
{% for lane in port.lanes %}
{% if port.clock %}
          when {{lane.index}} =>
            wait for STEP;
            port_{{port.index}} <= "0";
            wait for STEP;
            port_{{port.index}} <= "1";
            wait for STEP;
{% else %}
          when {{lane.index}} => {% if port.input %}port{% else %}recorded{% end %}_{{port.index}}({{lane.high}} downto {{lane.low}}) {% if port.input %}<={% else %}:={% end %} bits({{lane.high}} - {{lane.low}} downto 0);
{% end %}
{% end %}
{% end %}
          when others => matters := bits(0) = '1';
        end case;
      else
        wait for STEP;
        for clock in 1 to -number loop
{% for port in ports %}
{% if not port.input %}
          if matters and port_{{port.index}} /= recorded_{{port.index}} then
            compare("{{port.name}}", port_{{port.index}}, recorded_{{port.index}});
          end if;
{% end %}
{% end %}
          exit when differs;
          clk <= '0';
          wait for STEP;
          clk <= '1';
          wait for STEP;
          clocks := clocks + 1 fs;
        end loop;
      end if;
    end loop;
    if not differs then
      write(verdict, string'("vgagen replay: same"));
    end if;
    writeline(output, verdict);
    wait;
  end process;
end architecture;
