-- The slave's side of a bus whose master holds its request until it is acknowledged, as those of
-- Wishbone classic and Avalon-MM do. Each request gives one clock of `start`, and is acknowledged
-- in the clock of `done`. If the master gives up first, the transfer ends with no acknowledgement,
-- and the next request waits for that.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;

entity vgagen_held_slave is
  port (
    clk     : in  std_logic;
    rst     : in  std_logic;

    request : in  std_logic;
    ack     : out std_logic;

    start   : out std_logic;
    done    : in  std_logic
  );
end entity;

architecture rtl of vgagen_held_slave is
  signal busy   : std_logic := '0';  -- between `start` and `done`
  signal wanted : std_logic := '0';  -- the request has stood since `start`
  signal starts : std_logic;
begin
  starts <= request and not busy and not rst;
  ack    <= request and wanted and done and not rst;

  process (clk)
  begin
    if rising_edge(clk) then
      if rst = '1' or done = '1' then
        busy   <= '0';
        wanted <= '0';
      elsif starts = '1' then
        busy   <= '1';
        wanted <= '1';
      elsif request = '0' then
        wanted <= '0';
      end if;
    end if;
  end process;

  start <= starts;
end architecture;
