component SB_IO
  generic (PIN_TYPE : bit_vector(5 downto 0));
  port (OUTPUT_CLK, D_OUT_0, D_OUT_1 : in std_logic; PACKAGE_PIN : out std_logic);
end component;

constant {{own.DDR_PAD}} {{|}}: bit_vector(5 downto 0) := "010000";
constant {{own.REGISTERED_PAD}} {{|}}: bit_vector(5 downto 0) := "010100";
{% for pad in pads %}
{% if pad.next %}
signal {{pad.next}} {{|}}: std_logic{% if pad.vector %}_vector({{pad.high}} downto 0){% end %};
{% end %}
{% end %}
