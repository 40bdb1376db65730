constant CLOCKS_PER_PIXEL : natural := {{clocks_per_pixel}};

{% include testbench/widen.vhd %}
