component altpll
  generic (
    intended_device_family : string;
    operation_mode         : string;
    compensate_clock       : string;
    inclk0_input_frequency : natural;
    clk0_multiply_by       : natural;
    clk0_divide_by         : natural;
    clk0_duty_cycle        : natural;
    clk0_phase_shift       : string;
    port_clk0              : string;
    port_locked            : string{% if not family.cyclone2 %};{% end %}
{% if not family.cyclone2 %}
    width_clock            : natural
{% end %}
  );
  port (
    inclk  : in  std_logic_vector(1 downto 0);
    areset : in  std_logic;
    clk    : out std_logic_vector({% if family.cyclone2 %}5{% else %}4{% end %} downto 0);
    locked : out std_logic
  );
end component;

signal {{own.pll_inputs}} {{|}}: std_logic_vector(1 downto 0);
signal {{own.pll_clocks}} {{|}}: std_logic_vector({% if family.cyclone2 %}5{% else %}4{% end %} downto 0);
signal {{own.pll_locked}} {{|}}: std_logic;
