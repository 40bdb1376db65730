-- The twins of the models in pads.v.
library ieee;
use ieee.std_logic_1164.all;

entity model_ddr is
  port (clk, first, second : in std_logic; q : out std_logic);
end entity;

architecture model of model_ddr is
  signal held : std_logic;
begin
  held <= second when rising_edge(clk);
  q <= first when rising_edge(clk) else held when falling_edge(clk);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity model_serialiser is
  port (
    slow, fast, rst : in std_logic;
    word : in std_logic_vector(9 downto 0);
    q : out std_logic
  );
end entity;

architecture model of model_serialiser is
  signal taken, bits : std_logic_vector(9 downto 0);
  signal stopped : std_logic;
begin
  stopped <= rst when rising_edge(slow);
  taken <= word when rising_edge(slow);

  process (fast)
    variable count : integer := -1;
  begin
    if rising_edge(fast) then
      if stopped = '1' then
        bits <= (others => '0');
        count := 0;
      elsif count >= 0 then
        bits <= "00" & bits(9 downto 2);
        if count = 2 then
          bits <= taken;
        end if;
        count := (count + 1) mod 5;
      end if;
    end if;
  end process;

  ddr : entity work.model_ddr port map (fast, bits(0), bits(1), q);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity ODDRX1F is
  port (SCLK, RST, D0, D1 : in std_logic; Q : out std_logic);
end entity;

architecture model of ODDRX1F is
  signal sent : std_logic;
begin
  ddr : entity work.model_ddr port map (SCLK, D0, D1, sent);
  Q <= sent and not RST;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity ODDR is
  generic (DDR_CLK_EDGE : string := "");
  port (C, CE, R, S, D2, CLK, TX, D0, D1 : in std_logic := 'X'; Q, Q0 : out std_logic);
end entity;

architecture model of ODDR is
  signal sent : std_logic;
begin
  xilinx : entity work.model_ddr port map (C, D1, D2, sent);
  Q <= sent when CE = '1' and R = '0' and S = '0' else 'X';
  gowin : entity work.model_ddr port map (CLK, D0, D1, Q0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity ODDR2 is
  port (C0, C1, CE, R, S, D0, D1 : in std_logic; Q : out std_logic);
end entity;

architecture model of ODDR2 is
begin
  Q <= 'X' when CE /= '1' or R /= '0' or S /= '0' else
       D0 when rising_edge(C0) else D1 when rising_edge(C1);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity altddio_out is
  generic (intended_device_family : string; width : natural);
  port (
    outclock : in std_logic;
    datain_h, datain_l : in std_logic_vector(width - 1 downto 0);
    dataout : out std_logic_vector(width - 1 downto 0)
  );
end entity;

architecture model of altddio_out is
begin
  ddr : entity work.model_ddr port map (outclock, datain_h(0), datain_l(0), dataout(0));
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_IO is
  generic (PIN_TYPE : bit_vector(5 downto 0));
  port (OUTPUT_CLK, D_OUT_0, D_OUT_1 : in std_logic; PACKAGE_PIN : out std_logic);
end entity;

architecture model of SB_IO is
begin
  PACKAGE_PIN <= D_OUT_0 when rising_edge(OUTPUT_CLK) and PIN_TYPE(5 downto 3) = "010" else
                 D_OUT_1 when falling_edge(OUTPUT_CLK) and PIN_TYPE(5 downto 2) = "0100";
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OSER10 is
  port (
    PCLK, FCLK, RESET, D0, D1, D2, D3, D4, D5, D6, D7, D8, D9 : in std_logic;
    Q : out std_logic
  );
end entity;

architecture model of OSER10 is
  signal word : std_logic_vector(9 downto 0);
begin
  word <= D9 & D8 & D7 & D6 & D5 & D4 & D3 & D2 & D1 & D0;
  serialiser : entity work.model_serialiser port map (PCLK, FCLK, RESET, word, Q);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OSERDESE2 is
  generic (
    SERDES_MODE, DATA_RATE_OQ, DATA_RATE_TQ : string;
    DATA_WIDTH, TRISTATE_WIDTH : integer
  );
  port (
    CLK, CLKDIV, RST, OCE, D1, D2, D3, D4, D5, D6, D7, D8 : in std_logic;
    T1, T2, T3, T4, TCE, TBYTEIN, SHIFTIN1, SHIFTIN2 : in std_logic;
    SHIFTOUT1, SHIFTOUT2, OQ : out std_logic
  );
end entity;

architecture model of OSERDESE2 is
  signal word : std_logic_vector(9 downto 0);
  signal ready : std_logic;
begin
  assert DATA_WIDTH = 10 and DATA_RATE_OQ = "DDR" and DATA_RATE_TQ = "SDR" and TRISTATE_WIDTH = 1
    severity failure;
  ready <= OCE when rising_edge(CLKDIV) and RST = '1';

  master : if SERDES_MODE = "MASTER" generate
    word <= SHIFTIN2 & SHIFTIN1 & D8 & D7 & D6 & D5 & D4 & D3 & D2 & D1 when ready = '1';
    serialiser : entity work.model_serialiser port map (CLKDIV, CLK, RST, word, OQ);
  end generate;

  slave : if SERDES_MODE = "SLAVE" generate
    SHIFTOUT1 <= D3 when ready = '1';
    SHIFTOUT2 <= D4 when ready = '1';
  end generate;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OSERDES2 is
  generic (
    SERDES_MODE, DATA_RATE_OQ, DATA_RATE_OT, OUTPUT_MODE : string;
    DATA_WIDTH : integer
  );
  port (
    CLK0, CLK1, CLKDIV, IOCE, RST, OCE, TRAIN, D1, D2, D3, D4, T1, T2, T3, T4, TCE : in std_logic;
    SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4 : in std_logic;
    SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, OQ : out std_logic
  );
end entity;

architecture model of OSERDES2 is
  signal taken, bits : std_logic_vector(3 downto 0);
begin
  assert DATA_WIDTH = 5 and DATA_RATE_OQ = "SDR" and DATA_RATE_OT = "SDR" severity failure;
  taken <= "0000" when RST = '1' or TRAIN = '1' else D4 & D3 & D2 & D1 when rising_edge(CLKDIV);
  bits <= taken when rising_edge(CLK0) and IOCE = '1' else
          SHIFTIN1 & bits(3 downto 1) when rising_edge(CLK0);
  OQ <= SHIFTIN3 when rising_edge(CLK0) and SERDES_MODE = "MASTER" and OCE = '1';
  SHIFTOUT1 <= bits(0) when SERDES_MODE = "MASTER";
  SHIFTOUT3 <= bits(0) when SERDES_MODE = "SLAVE";
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity OBUFDS is
  port (I : in std_logic; O, OB : out std_logic);
end entity;

architecture model of OBUFDS is
begin
  O <= I;
  OB <= not I;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity TLVDS_OBUF is
  port (I : in std_logic; O, OB : out std_logic);
end entity;

architecture model of TLVDS_OBUF is
begin
  O <= I;
  OB <= not I;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity ELVDS_OBUF is
  port (I : in std_logic; O, OB : out std_logic);
end entity;

architecture model of ELVDS_OBUF is
begin
  O <= I;
  OB <= not I;
end architecture;
