-- The twins of the models in primitives.v.
library ieee;
use ieee.std_logic_1164.all;

entity altpll is
  generic (
    intended_device_family, operation_mode, compensate_clock : string;
    clk0_phase_shift, port_clk0, port_locked : string;
    inclk0_input_frequency, clk0_multiply_by, clk0_divide_by : natural;
    clk0_duty_cycle : natural;
    width_clock : natural := 6
  );
  port (
    inclk : in std_logic_vector(1 downto 0);
    areset : in std_logic;
    clk : out std_logic_vector(width_clock - 1 downto 0);
    locked : out std_logic
  );
end entity;

architecture model of altpll is
begin
  clk <= (others => inclk(0));
  locked <= not areset;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity altera_pll is
  generic (
    reference_clock_frequency, fractional_vco_multiplier, operation_mode : string;
    output_clock_frequency0, phase_shift0 : string;
    number_of_clocks, duty_cycle0 : integer
  );
  port (
    refclk, rst, fbclk : in std_logic;
    outclk : out std_logic_vector(number_of_clocks - 1 downto 0);
    locked : out std_logic
  );
end entity;

architecture model of altera_pll is
begin
  outclk <= (others => refclk);
  locked <= not rst;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity DCM is
  generic (
    CLKIN_PERIOD : real;
    CLK_FEEDBACK : string;
    CLKFX_MULTIPLY, CLKFX_DIVIDE : integer
  );
  port (
    CLKIN, RST, PSEN, PSCLK, PSINCDEC : in std_logic;
    CLKFX, LOCKED : out std_logic
  );
end entity;

architecture model of DCM is
begin
  CLKFX <= CLKIN;
  LOCKED <= not RST;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity DCM_SP is
  generic (
    CLKIN_PERIOD : real;
    CLK_FEEDBACK : string;
    CLKFX_MULTIPLY, CLKFX_DIVIDE : integer
  );
  port (
    CLKIN, RST, PSEN, PSCLK, PSINCDEC : in std_logic;
    CLKFX, LOCKED : out std_logic
  );
end entity;

architecture model of DCM_SP is
begin
  CLKFX <= CLKIN;
  LOCKED <= not RST;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity BUFG is
  port (
    I : in std_logic;
    O : out std_logic
  );
end entity;

architecture model of BUFG is
begin
  O <= I;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_PLL40_PAD is
  generic (
    FEEDBACK_PATH : string;
    DIVR : bit_vector(3 downto 0);
    DIVF : bit_vector(6 downto 0);
    DIVQ, FILTER_RANGE : bit_vector(2 downto 0)
  );
  port (
    PACKAGEPIN, RESETB, BYPASS : in std_logic;
    PLLOUTGLOBAL, LOCK : out std_logic
  );
end entity;

architecture model of SB_PLL40_PAD is
begin
  PLLOUTGLOBAL <= PACKAGEPIN;
  LOCK <= RESETB and not BYPASS;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_PLL40_CORE is
  generic (
    FEEDBACK_PATH : string;
    DIVR : bit_vector(3 downto 0);
    DIVF : bit_vector(6 downto 0);
    DIVQ, FILTER_RANGE : bit_vector(2 downto 0)
  );
  port (
    REFERENCECLK, RESETB, BYPASS : in std_logic;
    PLLOUTGLOBAL, LOCK : out std_logic
  );
end entity;

architecture model of SB_PLL40_CORE is
begin
  PLLOUTGLOBAL <= REFERENCECLK;
  LOCK <= RESETB and not BYPASS;
end architecture;
