-- Four drifting waves, added up and turned into a colour. plasma_waves.v is the same.
-- Latency: 3 enabled clocks. Every register on a pixel's way is enabled by `ce`.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity plasma_waves is
  port (
    clk    : in  std_logic;
    ce     : in  std_logic;
    frame  : in  std_logic;  -- one clock, after each picture
    still  : in  std_logic;
    x      : in  std_logic_vector(15 downto 0);
    y      : in  std_logic_vector(15 downto 0);
    red    : out std_logic_vector(7 downto 0) := (others => '0');
    green  : out std_logic_vector(7 downto 0) := (others => '0');
    blue   : out std_logic_vector(7 downto 0) := (others => '0');
    opaque : out std_logic
  );
end entity;

architecture rtl of plasma_waves is
  subtype byte is unsigned(7 downto 0);

  signal age : byte := (others => '0');  -- in frames
  signal across, down, rising, falling, hue : byte := (others => '0');

  -- Up from 0 to 254 and back, as the phase goes round.
  function wave(phase : byte) return byte is
  begin
    if phase(7) = '1' then
      return (not phase(6 downto 0)) & '0';
    end if;
    return phase(6 downto 0) & '0';
  end function;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if frame = '1' and still = '0' then
        age <= age + 1;
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      if ce = '1' then
        across  <= wave(unsigned(x(7 downto 0)) + age);
        down    <= wave((unsigned(y(6 downto 0)) & '0') - age);
        rising  <= wave(unsigned(x(7 downto 0)) + unsigned(y(7 downto 0)) - age);
        falling <= wave(unsigned(x(8 downto 1)) - unsigned(y(7 downto 0)) + shift_left(age, 1));

        hue <= shift_right(across, 1) + shift_right(down, 2) + shift_right(rising, 1) +
               shift_right(falling, 1);

        red   <= std_logic_vector(wave(hue));
        green <= std_logic_vector(wave(hue + 85));
        blue  <= std_logic_vector(wave(hue + 170));
      end if;
    end if;
  end process;

  opaque <= '1';
end architecture;
