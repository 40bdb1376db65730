component {% if board.pll_has_regulator %}PLLVR{% else %}rPLL{% end %}
  generic (
    DEVICE, FCLKIN, CLKFB_SEL {{|}}: string;
    IDIV_SEL, FBDIV_SEL, ODIV_SEL{% if not serialiser %}, DYN_SDIV_SEL{% end %} {{|}}: integer
  );
  port (
    CLKIN, CLKFB, RESET, RESET_P{% if board.pll_has_regulator %}, VREN{% end %} {{|}}: in  std_logic;
    IDSEL, FBDSEL, ODSEL {{|}}: in  std_logic_vector(5 downto 0);
    PSDA, DUTYDA, FDLY {{|}}: in  std_logic_vector(3 downto 0);
    CLKOUT, CLKOUTD, LOCK {{|}}: out std_logic
  );
end component;

{% if serialiser %}
component CLKDIV
  generic (DIV_MODE : string);
  port (HCLKIN, RESETN, CALIB : in std_logic; CLKOUT : out std_logic);
end component;

signal {{own.serial_clk}} {{|}}: std_logic;
{% end %}
signal {{own.pll_locked}} {{|}}: std_logic;
