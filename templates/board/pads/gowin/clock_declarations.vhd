component ODDR
  port (CLK, TX, D0, D1 : in std_logic; Q0 : out std_logic);
end component;
