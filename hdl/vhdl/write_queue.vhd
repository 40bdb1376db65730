-- A first-in, first-out queue that holds pixel writes while a slow memory is busy. An entry offered
-- with `in_valid` is always taken, and comes out two clocks later at the soonest. It leaves in a
-- clock with `out_valid` and `out_ready` high, at most one in two clocks.
--
-- The entries themselves are in a memory of 2^QUEUE_BITS words outside, with one clock of read
-- latency: its write enable is `in_valid`, its write data the entry, and its read data the output.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_write_queue is
  generic (
    QUEUE_BITS : natural := 4  -- the queue holds 2^QUEUE_BITS - 1 entries
  );
  port (
    clk              : in  std_logic;
    rst              : in  std_logic;

    in_valid         : in  std_logic;
    out_valid        : out std_logic;
    out_ready        : in  std_logic;

    queue_wr_address : out unsigned(QUEUE_BITS - 1 downto 0);
    queue_rd_address : out unsigned(QUEUE_BITS - 1 downto 0)
  );
end entity;

architecture rtl of vgagen_write_queue is
  signal tail, head : unsigned(QUEUE_BITS - 1 downto 0) := (others => '0');
  signal offered    : std_logic                         := '0';
  signal leaves     : std_logic;
begin
  leaves <= offered and out_ready;

  process (clk)
  begin
    if rising_edge(clk) then
      offered <= '0';
      if rst = '1' then
        tail <= (others => '0');
        head <= (others => '0');
      else
        if in_valid = '1' then
          tail <= tail + 1;
        end if;
        if leaves = '1' then
          head <= head + 1;
        elsif head /= tail then
          offered <= '1';
        end if;
      end if;
    end if;
  end process;

  out_valid        <= offered;
  queue_wr_address <= tail;
  queue_rd_address <= head;
end architecture;
