-- Bit timer of the UART: `tick` is high for one clock in every DIVISOR + FRACTION / 32, on average.
-- The first tick comes DIVISOR clocks after the last clock of `restart`, or half a bit after it
-- while `half` is high. With FRACTION = 0, synthesis leaves only the counter. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_baud_timer is
  generic (
    DIVISOR    : natural := 217;  -- whole clocks a bit, 8 or more
    FRACTION   : natural := 0;    -- 32nds of a clock more, 0 to 31
    COUNT_BITS : natural := 8     -- enough for DIVISOR - 2
  );
  port (
    clk     : in  std_logic;
    restart : in  std_logic;
    half    : in  std_logic;
    tick    : out std_logic
  );
end entity;

architecture rtl of vgagen_baud_timer is
  subtype count_type is unsigned(COUNT_BITS - 1 downto 0);
  constant WHOLE_END : count_type := to_unsigned(DIVISOR - 2, COUNT_BITS);
  constant HALF_END  : count_type :=
    to_unsigned((DIVISOR + (FRACTION + 31) / 32) / 2 - 1, COUNT_BITS);

  signal count   : count_type           := (others => '0');
  signal wrap    : std_logic            := '0';
  signal owed    : unsigned(4 downto 0) := "00000";  -- 32nds of a clock that ticks are early
  signal stretch : std_logic            := '0';

  signal whole_over, half_over, pause : std_logic;
begin
  -- Counting up, the first value that has all the ones of a constant is that constant.
  whole_over <= '1' when (count and WHOLE_END) = WHOLE_END else '0';
  half_over  <= '1' when (count and HALF_END) = HALF_END else '0';
  pause      <= stretch and not half when FRACTION /= 0 else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if restart = '1' or wrap = '1' then
        count <= (others => '0');
        wrap  <= '0';
      elsif pause = '0' then
        count <= count + 1;
        wrap  <= (half and half_over) or (not half and whole_over);
      end if;
    end if;
  end process;

  -- Each time the fractions add up to a whole clock, the counter pauses for it. A pause that is
  -- due outlasts a restart, so that a transmitter's mean baud stays right.
  process (clk)
    variable sum : unsigned(5 downto 0);
  begin
    if rising_edge(clk) then
      sum := ('0' & owed) + FRACTION;
      if half = '1' or restart = '0' then
        stretch <= '0';
      end if;
      if wrap = '1' then
        stretch <= sum(5);
        owed    <= sum(4 downto 0);
      elsif half = '1' then
        owed <= (others => '0');
      end if;
    end if;
  end process;

  tick <= wrap;
end architecture;
