-- Sets a chip up over I2C or SCCB. After power-up and after each reset it makes WRITES transfers,
-- each of the chip's address, a register and its value. It never listens, so it needs no chip.
-- A reset lets a transfer finish, which leaves the bus free. A bit takes 4 * QUARTER clocks.
-- Latency: `entry` may follow `index` by up to a bit's time. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_i2c_setup is
  generic (
    DEVICE      : natural := 33;    -- the chip's 7-bit address
    WRITES      : natural := 14;
    INDEX_BITS  : natural := 4;     -- enough for WRITES
    QUARTER     : natural := 63;    -- in clocks
    TIMER_BITS  : natural := 6;     -- enough for QUARTER - 1
    FIRST_WAIT  : natural := 300;   -- in bits' times: before the first write,
    SECOND_WAIT : natural := 1000;  -- before the second, as the first may reset the chip,
    LATER_WAIT  : natural := 100;   -- and before each of the rest
    WAIT_BITS   : natural := 10     -- enough for the longest
  );
  port (
    clk   : in  std_logic;
    rst   : in  std_logic;
    index : out unsigned(INDEX_BITS - 1 downto 0);  -- of the write, from 0; WRITES when all are done
    entry : in  unsigned(15 downto 0);              -- its register, and below that its value
    scl   : out std_logic;                          -- on both, 1 lets the line go
    sda   : out std_logic
  );
end entity;

architecture rtl of vgagen_i2c_setup is
  constant START : natural := 29;

  signal timer   : unsigned(TIMER_BITS - 1 downto 0) := (others => '0');
  signal phase   : unsigned(1 downto 0)              := (others => '0');
  signal step    : unsigned(4 downto 0)              := (others => '0');  -- the bit of `levels` on the bus
  signal to_wait : unsigned(WAIT_BITS - 1 downto 0)  := (others => '0');
  signal written : unsigned(INDEX_BITS - 1 downto 0) := (others => '0');
  signal restart, scl_reg, sda_reg : std_logic := '1';

  signal levels : unsigned(31 downto 0);
  signal quarter_ends, bit_ends, resting : std_logic;
begin
  -- From bit START down: the start, three bytes with a free bit after each, the stop, and rest.
  levels <= "110" & to_unsigned(DEVICE, 7) & "01" & entry(15 downto 8) & '1' & entry(7 downto 0) & "101";

  quarter_ends <= '1' when timer = QUARTER - 1 else '0';
  bit_ends     <= quarter_ends when phase = 3 else '0';
  resting      <= '1' when step = 0 else '0';

  -- SDA changes in the middle of SCL's low half. For a start or a stop, SCL stays high.
  process (clk)
  begin
    if rising_edge(clk) then
      if quarter_ends = '1' then
        timer <= (others => '0');
        phase <= phase + 1;
      else
        timer <= timer + 1;
      end if;
      if step = START then
        scl_reg <= '1';
      else
        scl_reg <= phase(1) or resting;
      end if;
      if phase = 1 then
        sda_reg <= levels(to_integer(step));
      end if;
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      restart <= rst or (restart and not resting);
      if resting = '1' and restart = '1' then
        written <= (others => '0');
        to_wait <= to_unsigned(FIRST_WAIT, WAIT_BITS);
      elsif bit_ends = '1' then
        if resting = '0' then
          step <= step - 1;
        elsif to_wait /= 0 then
          to_wait <= to_wait - 1;
        elsif written /= WRITES then
          step <= to_unsigned(START, 5);
        end if;

        if step = 1 then
          written <= written + 1;
          if written /= 0 then
            to_wait <= to_unsigned(LATER_WAIT, WAIT_BITS);
          else
            to_wait <= to_unsigned(SECOND_WAIT, WAIT_BITS);
          end if;
        end if;
      end if;
    end if;
  end process;

  index <= written;
  scl   <= scl_reg;
  sda   <= sda_reg;
end architecture;
