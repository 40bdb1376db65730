-- The twins of the models in plls.v.
library ieee;
use ieee.std_logic_1164.all;

entity model_pll is
  generic (MULTIPLY : real; DIVIDE0, DIVIDE1, DIVIDE2 : real := 0.0);
  port (input, enabled : in std_logic; out0, out1, out2, locked : out std_logic := '0');
end entity;

architecture model of model_pll is
  signal half : time := 0 ps;

  procedure oscillate (signal step : in time; divide : real; signal clock : out std_logic) is
  begin
    while step > 0 ps and divide > 0.0 loop
      clock <= '0', '1' after step * divide;
      wait for 2 * step * divide;
    end loop;
  end procedure;
begin
  process
    variable first_edge : time;
  begin
    wait until rising_edge(input);
    first_edge := now;
    wait until rising_edge(input);
    if enabled = '1' then
      half <= integer(real((now - first_edge) / 1 ps) / MULTIPLY / 2.0) * 1 ps;
    end if;
    for edge in 1 to 20 loop
      wait until rising_edge(input);
    end loop;
    locked <= enabled;
    wait;
  end process;

  oscillate(half, DIVIDE0, out0);
  oscillate(half, DIVIDE1, out1);
  oscillate(half, DIVIDE2, out2);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity MMCME2_BASE is
  generic (
    CLKIN1_PERIOD, CLKFBOUT_MULT_F, CLKOUT0_DIVIDE_F : real;
    DIVCLK_DIVIDE, CLKOUT1_DIVIDE : integer := 0
  );
  port (
    CLKIN1, RST, PWRDWN, CLKFBIN : in std_logic;
    CLKFBOUT, CLKOUT0, CLKOUT1, LOCKED : out std_logic
  );
end entity;

architecture model of MMCME2_BASE is
  signal enabled : std_logic;
begin
  CLKFBOUT <= CLKIN1;
  enabled <= RST nor PWRDWN;
  pll : entity work.model_pll
    generic map (CLKFBOUT_MULT_F / real(DIVCLK_DIVIDE), CLKOUT0_DIVIDE_F, real(CLKOUT1_DIVIDE))
    port map (CLKFBIN, enabled, CLKOUT0, CLKOUT1, open, LOCKED);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity PLL_BASE is
  generic (
    CLKIN_PERIOD : real;
    COMPENSATION : string;
    DIVCLK_DIVIDE, CLKFBOUT_MULT, CLKOUT0_DIVIDE, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE : integer := 0
  );
  port (
    CLKIN, RST, CLKFBIN : in std_logic;
    CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, LOCKED : out std_logic
  );
end entity;

architecture model of PLL_BASE is
  signal enabled : std_logic;
begin
  CLKFBOUT <= CLKIN;
  enabled <= not RST;
  pll : entity work.model_pll
    generic map (real(CLKFBOUT_MULT) / real(DIVCLK_DIVIDE),
                 real(CLKOUT0_DIVIDE), real(CLKOUT1_DIVIDE), real(CLKOUT2_DIVIDE))
    port map (CLKFBIN, enabled, CLKOUT0, CLKOUT1, CLKOUT2, LOCKED);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity BUFPLL is
  generic (DIVIDE : integer);
  port (PLLIN, GCLK, LOCKED : in std_logic; IOCLK, SERDESSTROBE, LOCK : out std_logic);
end entity;

architecture model of BUFPLL is
  signal running : std_logic := '0';
  signal count : natural := 0;
begin
  running <= LOCKED when rising_edge(GCLK);
  count <= (count + 1) mod DIVIDE when rising_edge(PLLIN) and running = '1';
  IOCLK <= PLLIN;
  SERDESSTROBE <= '1' when count = 2 else '0';
  LOCK <= running;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity EHXPLLL is
  generic (
    FEEDBK_PATH, CLKOP_ENABLE, CLKOS_ENABLE : string;
    CLKI_DIV, CLKFB_DIV, CLKOP_DIV, CLKOP_CPHASE, CLKOP_FPHASE : integer;
    CLKOS_DIV, CLKOS_CPHASE, CLKOS_FPHASE : integer
  );
  port (
    CLKI, CLKFB, RST, STDBY, PLLWAKESYNC, ENCLKOP : in std_logic;
    PHASESEL0, PHASESEL1, PHASEDIR, PHASESTEP, PHASELOADREG : in std_logic;
    CLKOP, CLKOS, LOCK : out std_logic
  );
end entity;

architecture model of EHXPLLL is
  signal enabled : std_logic;
begin
  assert FEEDBK_PATH = "CLKOP" and CLKOP_ENABLE = "ENABLED" and CLKOS_ENABLE = "ENABLED"
    severity failure;
  enabled <= RST nor STDBY;
  pll : entity work.model_pll
    generic map (real(CLKFB_DIV * CLKOP_DIV) / real(CLKI_DIV), real(CLKOP_DIV), real(CLKOS_DIV))
    port map (CLKI, enabled, CLKOP, CLKOS, open, LOCK);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity rPLL is
  generic (
    DEVICE, FCLKIN, CLKFB_SEL : string;
    IDIV_SEL, FBDIV_SEL, ODIV_SEL, DYN_SDIV_SEL : integer := 0
  );
  port (
    CLKIN, CLKFB, RESET, RESET_P : in std_logic;
    IDSEL, FBDSEL, ODSEL : in std_logic_vector(5 downto 0);
    PSDA, DUTYDA, FDLY : in std_logic_vector(3 downto 0);
    CLKOUT, CLKOUTD, LOCK : out std_logic
  );
end entity;

architecture model of rPLL is
  signal enabled : std_logic;
begin
  assert CLKFB_SEL = "internal" severity failure;
  enabled <= RESET nor RESET_P;
  pll : entity work.model_pll
    generic map (real(FBDIV_SEL + 1) / real(IDIV_SEL + 1), 1.0, real(DYN_SDIV_SEL))
    port map (CLKIN, enabled, CLKOUT, CLKOUTD, open, LOCK);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity CLKDIV is
  generic (DIV_MODE : string);
  port (HCLKIN, RESETN, CALIB : in std_logic; CLKOUT : out std_logic);
end entity;

architecture model of CLKDIV is
  constant DIVIDE : integer := integer'value(DIV_MODE);
  signal count : natural := 0;
begin
  count <= (count + 1) mod DIVIDE when rising_edge(HCLKIN) and RESETN = '1';
  CLKOUT <= RESETN when count < DIVIDE / 2 else '0';
end architecture;
