component {{pll.primitive}}
  generic (
    CLKIN_PERIOD   : real;
    CLK_FEEDBACK   : string;
    CLKFX_MULTIPLY : integer;
    CLKFX_DIVIDE   : integer
  );
  port (
    CLKIN    : in  std_logic;
    RST      : in  std_logic;
    PSEN     : in  std_logic;
    PSCLK    : in  std_logic;
    PSINCDEC : in  std_logic;
    CLKFX    : out std_logic;
    LOCKED   : out std_logic
  );
end component;

{% include board/pll/buffer.vhd %}
signal {{own.pll_locked}} {{|}}: std_logic;
