-- Spreads points evenly over steps, with no division. The distance to the next point shrinks by
-- `stride` each step; when it is negative, that point is due and `refill` is added instead.
-- Points are numbered from `first_index`, which may be negative; those from 0 to LAST are hits.
-- Latency: none; `hit` and `index` describe the coming step. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_capture_points is
  generic (
    BITS       : natural := 15;  -- of a distance, with its sign
    LAST       : natural := 63;
    INDEX_BITS : natural := 7    -- with the sign
  );
  port (
    clk            : in  std_logic;
    restart        : in  std_logic;
    first_distance : in  unsigned(BITS - 1 downto 0);
    first_index    : in  unsigned(INDEX_BITS - 1 downto 0);
    step           : in  std_logic;
    stride         : in  unsigned(BITS - 1 downto 0);
    refill         : in  unsigned(BITS - 1 downto 0);  -- the distance between points, less `stride`
    hit            : out std_logic;
    index          : out unsigned(INDEX_BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_capture_points is
  constant LAST_NUMBER : unsigned(INDEX_BITS - 1 downto 0) := to_unsigned(LAST, INDEX_BITS);

  signal distance : unsigned(BITS - 1 downto 0)       := (others => '0');
  signal number   : unsigned(INDEX_BITS - 1 downto 0) := (others => '0');
  signal running  : std_logic                         := '0';
  signal change   : unsigned(BITS - 1 downto 0);
  signal due, in_view, at_last : std_logic;
begin
  due     <= distance(BITS - 1);
  in_view <= running and not number(INDEX_BITS - 1);
  change  <= refill when due = '1' else 0 - stride;
  -- A rising count first has all the 1 bits of a mark when it equals the mark.
  at_last <= '1' when (number and LAST_NUMBER) = LAST_NUMBER else '0';

  process (clk)
  begin
    if rising_edge(clk) then
      if restart = '1' then
        distance <= first_distance;
        number   <= first_index;
        running  <= '1';
      elsif step = '1' then
        distance <= distance + change;
        if due = '1' then
          number <= number + 1;
        end if;
        if due = '1' and in_view = '1' and at_last = '1' then
          running <= '0';
        end if;
      end if;
    end if;
  end process;

  hit   <= due and in_view;
  index <= number;
end architecture;
