{% if not pixel_clock %}
{% include board/pads/ecp5/clock_declarations.vhd %}

{% end %}
signal {{own.serial_rst}} {{|}}: std_logic_vector(1 downto 0) := "11";
signal {{own.ring}} {{|}}: std_logic_vector(4 downto 0) := "00001";
