-- Draws the Mandelbrot set on 160x120 pixels, a little larger each time, and then starts over.
-- mandelbrot_engine.v is the same, clock for clock.
--
-- Numbers are signed, with 12 bits after the point. One round of z = z * z + c takes two clocks.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity mandelbrot_engine is
  port (
    clk   : in  std_logic;
    rst   : in  std_logic;
    ready : in  std_logic;  -- the framebuffer takes a write; low while a swap is due
    x     : out std_logic_vector(7 downto 0);
    y     : out std_logic_vector(6 downto 0);
    color : out std_logic_vector(3 downto 0);  -- 0 inside the set, else 1 to 15 in turn
    write : out std_logic;
    done  : out std_logic   -- one clock, after a picture's last pixel
  );
end entity;

architecture rtl of mandelbrot_engine is
  -- Integers, as a simulator multiplies them far faster than vectors.
  subtype number is integer range -2 ** 15 to 2 ** 15 - 1;

  constant LAST_X     : natural := 159;
  constant LAST_Y     : natural := 119;
  constant LAST_ROUND : natural := 63;
  -- The zoom closes in on -0.7436 + 0.1318i, which stays at pixel (64, 64).
  constant TARGET_RE  : number  := -3046;
  constant TARGET_IM  : number  := 540;
  constant FIRST_STEP : natural := 88;
  constant LAST_STEP  : natural := 1;
  constant FOUR       : natural := 4 * 2 ** 24;

  type state_type is (PICTURE, PIXEL, SQUARE, ADD, PLOT, FINISH);

  signal state  : state_type                    := PICTURE;
  signal column : natural range 0 to 255        := 0;
  signal row    : natural range 0 to 127        := 0;
  signal shade  : natural range 0 to 15         := 0;
  signal round  : natural range 0 to LAST_ROUND := 0;
  signal step   : natural range 0 to FIRST_STEP := FIRST_STEP;  -- from one pixel to the next

  signal c_re, c_im, z_re, z_im : number  := 0;
  signal re_re, im_im           : natural := 0;
  signal re_im                  : integer := 0;

  -- Drops the low bits of a product, which rounds down.
  function scaled (product : integer; bits : natural) return integer is
    constant whole : signed(31 downto 0) := to_signed(product, 32);
  begin
    return to_integer(whole(bits + 15 downto bits));
  end function;
begin
  x     <= std_logic_vector(to_unsigned(column, 8));
  y     <= std_logic_vector(to_unsigned(row, 7));
  color <= std_logic_vector(to_unsigned(shade, 4));
  write <= '1' when state = PLOT else '0';
  done  <= '1' when state = FINISH else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      case state is
        when PICTURE =>
          column <= 0;
          row    <= 0;
          c_re   <= TARGET_RE - step * 64;
          c_im   <= TARGET_IM + step * 64;
          state  <= PIXEL;
        when PIXEL =>
          z_re  <= c_re;
          z_im  <= c_im;
          round <= 0;
          shade <= 1;
          state <= SQUARE;
        when SQUARE =>
          re_re <= z_re * z_re;
          im_im <= z_im * z_im;
          re_im <= z_re * z_im;
          state <= ADD;
        when ADD =>
          if re_re + im_im >= FOUR then
            state <= PLOT;
          elsif round = LAST_ROUND then
            shade <= 0;
            state <= PLOT;
          else
            z_re  <= scaled(re_re - im_im, 12) + c_re;
            z_im  <= scaled(re_im, 11) + c_im;
            round <= round + 1;
            if shade = 15 then
              shade <= 1;
            else
              shade <= shade + 1;
            end if;
            state <= SQUARE;
          end if;
        when PLOT =>
          if ready = '1' and column /= LAST_X then
            column <= column + 1;
            c_re   <= c_re + step;
            state  <= PIXEL;
          elsif ready = '1' then
            column <= 0;
            row    <= row + 1;
            c_re   <= TARGET_RE - step * 64;
            c_im   <= c_im - step;
            if row = LAST_Y then
              state <= FINISH;
            else
              state <= PIXEL;
            end if;
          end if;
        when FINISH =>
          if step = LAST_STEP then
            step <= FIRST_STEP;
          else
            step <= step - step / 16 - 1;
          end if;
          state <= PICTURE;
      end case;

      if rst = '1' then
        state <= PICTURE;
        step  <= FIRST_STEP;
      end if;
    end if;
  end process;
end architecture;
