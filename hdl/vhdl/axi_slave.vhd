-- The handshakes of an AXI4-Lite slave. It takes one request at a time, and the next only once the
-- master has taken the response. A write's address and data are taken together. Reads and writes
-- take turns while both wait. Every output comes from a register.
--
-- A request is taken in a clock with `write_ready` or `read_ready` high, which starts a transfer;
-- its response follows `done`.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;

entity vgagen_axi_slave is
  port (
    clk         : in  std_logic;
    rst         : in  std_logic;

    awvalid     : in  std_logic;
    wvalid      : in  std_logic;
    write_ready : out std_logic;  -- AWREADY and WREADY
    bvalid      : out std_logic;
    bready      : in  std_logic;

    arvalid     : in  std_logic;
    read_ready  : out std_logic;  -- ARREADY
    rvalid      : out std_logic;
    rready      : in  std_logic;

    done        : in  std_logic
  );
end entity;

architecture rtl of vgagen_axi_slave is
  signal busy                      : std_logic := '0';  -- until the response has been taken
  signal writing                   : std_logic := '0';  -- in this transfer, or else in the last
  signal taking_write, taking_read : std_logic := '0';
  signal written, fetched          : std_logic := '0';
  signal write_next                : std_logic;
begin
  write_next <= awvalid and wvalid and not (arvalid and writing);

  process (clk)
  begin
    if rising_edge(clk) then
      taking_write <= '0';
      taking_read  <= '0';
      if rst = '1' then
        busy    <= '0';
        writing <= '0';
        written <= '0';
        fetched <= '0';
      elsif busy = '0' then
        if write_next = '1' or arvalid = '1' then
          busy         <= '1';
          writing      <= write_next;
          taking_write <= write_next;
          taking_read  <= not write_next;
        end if;
      elsif done = '1' then
        written <= writing;
        fetched <= not writing;
      elsif (written = '1' and bready = '1') or (fetched = '1' and rready = '1') then
        busy    <= '0';
        written <= '0';
        fetched <= '0';
      end if;
    end if;
  end process;

  write_ready <= taking_write;
  read_ready  <= taking_read;
  bvalid      <= written;
  rvalid      <= fetched;
end architecture;
