component PLL_BASE
  generic (
    CLKIN_PERIOD {{|}}: real;
    COMPENSATION {{|}}: string;
    DIVCLK_DIVIDE, CLKFBOUT_MULT {{|}}: integer;
    CLKOUT0_DIVIDE{% if serialiser %}, CLKOUT1_DIVIDE, CLKOUT2_DIVIDE{% end %} {{|}}: integer
  );
  port (
    CLKIN, RST, CLKFBIN {{|}}: in  std_logic;
    CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, LOCKED {{|}}: out std_logic
  );
end component;

{% if serialiser %}
component BUFPLL
  generic (DIVIDE : integer);
  port (PLLIN, GCLK, LOCKED : in std_logic; IOCLK, SERDESSTROBE, LOCK : out std_logic);
end component;

{% end %}
{% include board/pll/buffer.vhd %}
signal {{own.pll_feedback}} {{|}}: std_logic;
signal {{own.pll_locked}} {{|}}: std_logic;
{% if serialiser %}
signal {{own.pll_serial}} {{|}}: std_logic;
signal {{own.pll_double}} {{|}}: std_logic;
signal {{own.pll_steady}} {{|}}: std_logic;
signal {{own.serial_clk}} {{|}}: std_logic;
signal {{own.double_clk}} {{|}}: std_logic;
signal {{own.strobe}} {{|}}: std_logic;
{% end %}
