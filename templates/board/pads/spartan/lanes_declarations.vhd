component OSERDES2
  generic (
    SERDES_MODE, DATA_RATE_OQ, DATA_RATE_OT, OUTPUT_MODE : string;
    DATA_WIDTH                                           : integer
  );
  port (
    CLK0, CLK1, CLKDIV, IOCE, RST, OCE, TRAIN      : in  std_logic;
    D1, D2, D3, D4, T1, T2, T3, T4, TCE            : in  std_logic;
    SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4         : in  std_logic;
    SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, OQ : out std_logic
  );
end component;

signal {{own.high_half}} {{|}}: std_logic := '0';
