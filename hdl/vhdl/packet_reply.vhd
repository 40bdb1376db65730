-- Sends the ten bytes that answer a packet, through uart_tx. `start` takes the verdict, and is
-- ignored during a reply. `number` must hold until the third byte has been taken.
-- Clock domain: clk.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity vgagen_packet_reply is
  generic (
    WIDTH      : natural := 640;  -- what the design was built for; 14 bits each
    HEIGHT     : natural := 480;
    DEPTH_CODE : natural := 818
  );
  port (
    clk      : in  std_logic;
    rst      : in  std_logic;

    start    : in  std_logic;
    intact   : in  std_logic;
    no_room  : in  std_logic;
    number   : in  unsigned(6 downto 0);

    tx_data  : out unsigned(7 downto 0);
    tx_start : out std_logic;
    tx_busy  : in  std_logic
  );
end entity;

architecture rtl of vgagen_packet_reply is
  constant ACCEPTED : unsigned(7 downto 0) := x"AA";
  constant BUSY     : unsigned(7 downto 0) := x"E1";
  constant REFUSED  : unsigned(7 downto 0) := x"D5";
  constant VERSION  : unsigned(7 downto 0) := x"01";

  signal sending     : std_logic            := '0';
  signal index       : unsigned(3 downto 0) := "0000";
  signal was_intact  : std_logic            := '0';
  signal had_no_room : std_logic            := '0';
  signal verdict     : unsigned(7 downto 0);
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if sending = '0' then
        sending     <= start;
        index       <= "0000";
        was_intact  <= intact;
        had_no_room <= no_room;
      elsif tx_busy = '0' then
        if index = 9 then
          sending <= '0';
        end if;
        index <= index + 1;
      end if;
      if rst = '1' then
        sending <= '0';
      end if;
    end if;
  end process;

  verdict <= REFUSED when was_intact = '0' else BUSY when had_no_room = '1' else ACCEPTED;

  with index select tx_data <=
    verdict                            when x"0",
    '0' & number                       when x"1",
    '0' & not number                   when x"2",
    VERSION                            when x"3",
    to_unsigned(WIDTH / 128, 8)        when x"4",
    to_unsigned(WIDTH mod 128, 8)      when x"5",
    to_unsigned(HEIGHT / 128, 8)       when x"6",
    to_unsigned(HEIGHT mod 128, 8)     when x"7",
    to_unsigned(DEPTH_CODE / 128, 8)   when x"8",
    to_unsigned(DEPTH_CODE mod 128, 8) when others;

  tx_start <= sending;
end architecture;
