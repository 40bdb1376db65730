# Simulates {{name}} in ModelSim or Questa. {{credit}}
# In this folder: vsim -c -do "do modelsim_verilog.do; quit -f"
{% include testbench/tables.tcl %}

vlib work
vlog -timescale 1ns/1ps +incdir+../verilog {{bench}}.v{% for source in language.sources %} \
  ../verilog/{{source}}{% end %}
vsim -t ps -onfinish stop work.{{bench}}
run -all
