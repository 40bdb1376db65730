{% include testbench/widen.vhd %}
