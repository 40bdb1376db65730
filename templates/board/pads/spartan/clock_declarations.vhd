component ODDR2
  port (C0, C1, CE, R, S, D0, D1 : in std_logic; Q : out std_logic);
end component;

signal {{own.clk_n}} : std_logic;
