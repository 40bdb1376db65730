# Simulates {{name}}, and saves its first whole frame as frame.ppm.
# {{credit}}
{% if verilog.present %}
#   make verilog   in Icarus Verilog
{% end %}
{% if vhdl.present %}
#   make vhdl      in GHDL
{% end %}
BENCH = {{bench}}

.PHONY:{% if verilog.present %} verilog{% end %}{% if vhdl.present %} vhdl{% end %} clean
.NOTPARALLEL:
{% if verilog.present %}

# The bench comes first, so that the design takes its time scale.
VERILOG = $(BENCH).v{% for source in verilog.sources %} \
  ../verilog/{{source}}{% end %}

verilog:{% for table in verilog.tables %} {{table}}{% end %}
	iverilog{% if verilog.system_verilog %} -g2012{% end %} -I ../verilog -s $(BENCH) -o $(BENCH).vvp $(VERILOG)
	vvp -N $(BENCH).vvp
{% if verilog.tables %}

# A simulator looks for data files in its working folder.
{% for table in verilog.tables %}{{table}} {% end %}: %: ../verilog/%
	@mkdir -p $(@D)
	cp $< $@
{% end %}
{% end %}
{% if vhdl.present %}

GHDL_FLAGS = --std=93c -fsynopsys -fexplicit
VHDL ={% for source in vhdl.sources %} \
  ../vhdl/{{source}}{% end %} \
  $(BENCH).vhd

vhdl:
	ghdl -a $(GHDL_FLAGS) $(VHDL)
	ghdl --elab-run $(GHDL_FLAGS) $(BENCH) --ieee-asserts=disable
{% end %}

clean:
	rm -f frame.ppm *.vvp *.cf *.o{% if verilog.present %}{% for table in verilog.tables %} {{table}}{% end %}{% end %}
