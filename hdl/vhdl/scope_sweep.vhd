-- Steers a scope's samples into one bank of a memory, a column each, while the other bank shows.
-- After a whole sweep it rests until the frame ends, and the banks then change places.
-- Latency: none from take to write. Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_scope_sweep is
  generic (
    FIRST       : natural := 0;  -- the first and last column
    LAST        : natural := 255;
    COLUMN_BITS : natural := 8
  );
  port (
    clk     : in  std_logic;
    rst     : in  std_logic;
    take    : in  std_logic;  -- there is a sample
    start   : in  std_logic;  -- a sweep may start with it
    hold    : in  std_logic;  -- takes none, and gives up a sweep that is under way
    frame   : in  std_logic;  -- one clock, between two pictures
    write   : out std_logic;
    joined  : out std_logic;  -- the sample is not its sweep's first
    column  : out unsigned(COLUMN_BITS - 1 downto 0);
    bank    : out std_logic;  -- the one being written
    visible : out std_logic   -- the other holds a whole sweep
  );
end entity;

architecture rtl of vgagen_scope_sweep is
  signal current : unsigned(COLUMN_BITS - 1 downto 0) := to_unsigned(FIRST, COLUMN_BITS);
  signal running, full, back, has_swept : std_logic := '0';
  signal writing, sweep_ends : std_logic;
begin
  writing    <= take and not hold and not full and (running or start);
  sweep_ends <= writing when current = LAST else '0';

  -- Which column is written next.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or hold = '1' or sweep_ends = '1' then
        current <= to_unsigned(FIRST, COLUMN_BITS);
        running <= '0';
      elsif writing = '1' then
        current <= current + 1;
        running <= '1';
      end if;
    end if;
  end process;

  -- Which bank shows.
  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' then
        full      <= '0';
        has_swept <= '0';
      elsif sweep_ends = '1' then
        full <= '1';
      elsif full = '1' and frame = '1' then
        full      <= '0';
        back      <= not back;
        has_swept <= '1';
      end if;
    end if;
  end process;

  write   <= writing;
  joined  <= running;
  column  <= current;
  bank    <= back;
  visible <= has_swept;
end architecture;
