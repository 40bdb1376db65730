component ODDRX1F
  port (SCLK, RST, D0, D1 : in std_logic; Q : out std_logic);
end component;
