{% define buffer %}
component BUFG
  port (I : in std_logic; O : out std_logic);
end component;

signal {{own.pll_clk}} {{|}}: std_logic;
{% end %}
{% if pll.altpll %}
component altpll
  generic (
    intended_device_family : string;
    operation_mode         : string;
    compensate_clock       : string;
    inclk0_input_frequency : natural;
    clk0_multiply_by       : natural;
    clk0_divide_by         : natural;
    clk0_duty_cycle        : natural;
    clk0_phase_shift       : string;
    port_clk0              : string;
    port_locked            : string;
    width_clock            : natural
  );
  port (
    inclk  : in  std_logic_vector(1 downto 0);
    areset : in  std_logic;
    clk    : out std_logic_vector(4 downto 0);
    locked : out std_logic
  );
end component;

signal {{own.pll_inputs}} {{|}}: std_logic_vector(1 downto 0);
signal {{own.pll_clocks}} {{|}}: std_logic_vector(4 downto 0);
{% elif pll.altera_pll %}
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
{% elif pll.dcm %}
component {{pll.primitive}}
  generic (
    CLKIN_PERIOD   : real;
    CLK_FEEDBACK   : string;
    CLKFX_MULTIPLY : integer;
    CLKFX_DIVIDE   : integer
  );
  port (
    CLKIN    : in  std_logic;
    RST      : in  std_logic;
    PSEN     : in  std_logic;
    PSCLK    : in  std_logic;
    PSINCDEC : in  std_logic;
    CLKFX    : out std_logic;
    LOCKED   : out std_logic
  );
end component;

{% use buffer %}
{% elif pll.mmcm %}
component MMCME2_BASE
  generic (
    CLKIN1_PERIOD    : real;
    DIVCLK_DIVIDE    : integer;
    CLKFBOUT_MULT_F  : real;
    CLKOUT0_DIVIDE_F : real
  );
  port (
    CLKIN1   : in  std_logic;
    RST      : in  std_logic;
    PWRDWN   : in  std_logic;
    CLKFBIN  : in  std_logic;
    CLKFBOUT : out std_logic;
    CLKOUT0  : out std_logic;
    LOCKED   : out std_logic
  );
end component;

{% use buffer %}
signal {{own.pll_feedback}} {{|}}: std_logic;
{% else %}
component SB_PLL40_{% if pll.on_pad %}PAD{% else %}CORE{% end %}
  generic (
    FEEDBACK_PATH : string;
    DIVR          : bit_vector(3 downto 0);
    DIVF          : bit_vector(6 downto 0);
    DIVQ          : bit_vector(2 downto 0);
    FILTER_RANGE  : bit_vector(2 downto 0)
  );
  port (
    {% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} : in  std_logic;
    RESETB       : in  std_logic;
    BYPASS       : in  std_logic;
    PLLOUTGLOBAL : out std_logic;
    LOCK         : out std_logic
  );
end component;

{% end %}
signal {{own.pll_locked}} {{|}}: std_logic;
