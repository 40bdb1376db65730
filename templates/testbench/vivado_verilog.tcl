# Simulates {{name}} in Vivado's simulator. {{credit}}
# In this folder: vivado -mode batch -source vivado_verilog.tcl
{% include testbench/tables.tcl %}

puts [exec xvlog{% if language.newer %} --sv{% end %} --include ../verilog {{bench}}.v{% for source in language.sources %} \
  ../verilog/{{source}}{% end %}]
puts [exec xelab --timescale 1ns/1ps --snapshot {{bench}} work.{{bench}}]
puts [exec xsim --runall {{bench}}]
