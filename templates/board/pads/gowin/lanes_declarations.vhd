component OSER10
  port (
    PCLK, FCLK, RESET                      : in  std_logic;
    D0, D1, D2, D3, D4, D5, D6, D7, D8, D9 : in  std_logic;
    Q                                      : out std_logic
  );
end component;

