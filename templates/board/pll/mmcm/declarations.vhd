component {{pll.primitive}}
  generic (
    CLKIN1_PERIOD    : real;
    DIVCLK_DIVIDE    : integer;
    CLKFBOUT_MULT_F  : real;
    CLKOUT0_DIVIDE_F : real{% if serialiser %};{% end %}
{% if serialiser %}
    CLKOUT1_DIVIDE   : integer
{% end %}
  );
  port (
    CLKIN1   : in  std_logic;
    RST      : in  std_logic;
    PWRDWN   : in  std_logic;
    CLKFBIN  : in  std_logic;
    CLKFBOUT : out std_logic;
    CLKOUT0  : out std_logic;
    CLKOUT1  : out std_logic;
    LOCKED   : out std_logic
  );
end component;

{% include board/pll/buffer.vhd %}
signal {{own.pll_feedback}} {{|}}: std_logic;
signal {{own.pll_locked}} {{|}}: std_logic;
{% if serialiser %}
signal {{own.pll_serial}} {{|}}: std_logic;
signal {{own.serial_clk}} {{|}}: std_logic;
{% end %}
