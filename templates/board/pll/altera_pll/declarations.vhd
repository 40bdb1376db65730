component altera_pll
  generic (
    reference_clock_frequency : string;
    fractional_vco_multiplier : string;
    operation_mode            : string;
    number_of_clocks          : integer;
    output_clock_frequency0   : string;
    phase_shift0              : string;
    duty_cycle0               : integer
  );
  port (
    refclk : in  std_logic;
    rst    : in  std_logic;
    fbclk  : in  std_logic;
    outclk : out std_logic_vector(0 downto 0);
    locked : out std_logic
  );
end component;

signal {{own.pll_clocks}} {{|}}: std_logic_vector(0 downto 0);
signal {{own.pll_locked}} {{|}}: std_logic;
