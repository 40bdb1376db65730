# Simulates {{name}}, and saves a frame as frame.ppm.
# {{credit}}
{% if verilog.present %}
#   make verilog   in Icarus Verilog
{% end %}
{% if vhdl.present %}
#   make vhdl      in GHDL
{% end %}
BENCH = {{bench}}

# A simulator looks for data files in its working folder.
copy = for table in $(1); do mkdir -p $$(dirname $$table) && cp ../$@/$$table $$table || exit; done

.PHONY:{% if verilog.present %} verilog{% end %}{% if vhdl.present %} vhdl{% end %} clean
.NOTPARALLEL:
{% if verilog.present %}

# The bench comes first, so that the design takes its time scale.
VERILOG = $(BENCH).v{% for source in verilog.sources %} \
  ../verilog/{{source}}{% end %}
VERILOG_TABLES ={% for table in verilog.tables %} \
  {{table}}{% end %}

verilog:
	@$(call copy,$(VERILOG_TABLES))
	iverilog{% if verilog.newer %} -g2012{% end %} -I ../verilog -s $(BENCH) -o $(BENCH).vvp $(VERILOG)
	vvp -N $(BENCH).vvp
{% end %}
{% if vhdl.present %}

SOURCES ={% for source in vhdl.sources %} \
  ../vhdl/{{source}}{% end %} \
  $(BENCH).vhd
VHDL_TABLES ={% for table in vhdl.tables %} \
  {{table}}{% end %}
{% include ghdl.mk %}

vhdl:
	@$(call copy,$(VHDL_TABLES))
	ghdl -a $(GHDL_FLAGS) $(SOURCES)
	ghdl --elab-run $(GHDL_FLAGS) $(BENCH) --ieee-asserts=disable
{% end %}

clean:
	rm -f frame.ppm *.vvp *.cf *.o $(VERILOG_TABLES) $(VHDL_TABLES)
