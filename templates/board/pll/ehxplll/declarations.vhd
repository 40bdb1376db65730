component EHXPLLL
  generic (
    CLKI_DIV, CLKFB_DIV                     : integer;
    FEEDBK_PATH, CLKOP_ENABLE, CLKOS_ENABLE : string;
    CLKOP_DIV, CLKOP_CPHASE, CLKOP_FPHASE   : integer;
    CLKOS_DIV, CLKOS_CPHASE, CLKOS_FPHASE   : integer
  );
  port (
    CLKI, CLKFB, RST, STDBY, PLLWAKESYNC, ENCLKOP           : in  std_logic;
    PHASESEL0, PHASESEL1, PHASEDIR, PHASESTEP, PHASELOADREG : in  std_logic;
    CLKOP, CLKOS, LOCK                                      : out std_logic
  );
end component;

attribute ICP_CURRENT            : string;
attribute LPF_RESISTOR           : string;
attribute MFG_ENABLE_FILTEROPAMP : string;
attribute MFG_GMCREF_SEL         : string;
attribute ICP_CURRENT            of {{own.u_pll}} : label is "12";
attribute LPF_RESISTOR           of {{own.u_pll}} : label is "8";
attribute MFG_ENABLE_FILTEROPAMP of {{own.u_pll}} : label is "1";
attribute MFG_GMCREF_SEL         of {{own.u_pll}} : label is "2";

signal {% if serialiser %}{{own.serial_clk}}{% else %}{{own.pll_feedback}}{% end %} {{|}}: std_logic;
signal {{own.pll_locked}} {{|}}: std_logic;
