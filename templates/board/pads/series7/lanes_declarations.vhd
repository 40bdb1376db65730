component OSERDESE2
  generic (
    SERDES_MODE, DATA_RATE_OQ, DATA_RATE_TQ : string;
    DATA_WIDTH, TRISTATE_WIDTH              : integer
  );
  port (
    CLK, CLKDIV, RST, OCE          : in  std_logic;
    D1, D2, D3, D4, D5, D6, D7, D8 : in  std_logic;
    T1, T2, T3, T4, TCE, TBYTEIN   : in  std_logic;
    SHIFTIN1, SHIFTIN2             : in  std_logic;
    SHIFTOUT1, SHIFTOUT2, OQ       : out std_logic
  );
end component;

