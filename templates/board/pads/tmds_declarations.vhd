{% if serialiser.buffer %}
component {{serialiser.buffer}}
  port (I : in std_logic; O, OB : out std_logic);
end component;

{% end %}
{% include lanes_declarations.vhd in pad_templates %}
signal {{own.lane_words}} {{|}}: std_logic_vector(39 downto 0);
signal {{own.lane_p}} {{|}}: std_logic_vector(3 downto 0);
{% if serialiser.buffer %}
signal {{own.lane_n}} {{|}}: std_logic_vector(3 downto 0);
{% end %}
