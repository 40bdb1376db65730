component {{pll.primitive}}
  generic (
    FEEDBACK_PATH : string;
    DIVR          : bit_vector(3 downto 0);
    DIVF          : bit_vector(6 downto 0);
    DIVQ          : bit_vector(2 downto 0);
    FILTER_RANGE  : bit_vector(2 downto 0)
  );
  port (
    {% if pll.on_pad %}PACKAGEPIN  {% else %}REFERENCECLK{% end %} : in  std_logic;
    RESETB       : in  std_logic;
    BYPASS       : in  std_logic;
    PLLOUTGLOBAL : out std_logic;
    LOCK         : out std_logic
  );
end component;

signal {{own.pll_locked}} {{|}}: std_logic;
