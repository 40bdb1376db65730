component ODDR
  generic (DDR_CLK_EDGE : string);
  port (C, CE, R, S, D1, D2 : in std_logic; Q : out std_logic);
end component;
