# Simulates {{name}} in ModelSim or Questa. {{credit}}
# In this folder: vsim -c -do "do modelsim_vhdl.do; quit -f"
{% include testbench/tables.tcl %}

vlib work
vcom{% if language.newer %} -2008{% end %}{% for source in language.sources %} \
  ../vhdl/{{source}}{% end %} \
  {{bench}}.vhd
vsim -t ps work.{{bench}}
set NumericStdNoWarnings 1
run -all
