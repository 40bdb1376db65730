# Simulates {{name}} in Vivado's simulator. {{credit}}
# In this folder: vivado -mode batch -source vivado_vhdl.tcl

puts [exec xvhdl{% for source in vhdl.sources %} \
  ../vhdl/{{source}}{% end %} \
  {{bench}}.vhd]
puts [exec xelab --snapshot {{bench}} work.{{bench}}]
puts [exec xsim --runall {{bench}}]
