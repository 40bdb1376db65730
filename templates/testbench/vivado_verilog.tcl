# Simulates {{name}} in Vivado's simulator. {{credit}}
# In this folder: vivado -mode batch -source vivado_verilog.tcl
{% include testbench/tables.tcl %}

puts [exec xvlog{% if verilog.system_verilog %} --sv{% end %} --include ../verilog {{bench}}.v{% for source in verilog.sources %} \
  ../verilog/{{source}}{% end %}]
puts [exec xelab --timescale 1ns/1ps --snapshot {{bench}} work.{{bench}}]
puts [exec xsim --runall {{bench}}]
