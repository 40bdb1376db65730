component {{pll.buffer}}
  port (I : in std_logic; O : out std_logic);
end component;

signal {{own.pll_clk}} {{|}}: std_logic;
