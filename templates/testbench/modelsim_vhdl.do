# Simulates {{name}} in ModelSim or Questa. {{credit}}
# In this folder: vsim -c -do "do modelsim_vhdl.do; quit -f"

vlib work
vcom{% for source in vhdl.sources %} \
  ../vhdl/{{source}}{% end %} \
  {{bench}}.vhd
vsim -t ps work.{{bench}}
set NumericStdNoWarnings 1
run -all
