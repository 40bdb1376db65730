# Simulates {{name}} in Vivado's simulator. {{credit}}
# In this folder: vivado -mode batch -source vivado_vhdl.tcl
{% include testbench/tables.tcl %}

puts [exec xvhdl{% if language.newer %} --2008{% end %}{% for source in language.sources %} \
  ../vhdl/{{source}}{% end %} \
  {{bench}}.vhd]
puts [exec xelab --snapshot {{bench}} work.{{bench}}]
puts [exec xsim --runall {{bench}}]
