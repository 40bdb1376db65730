{% if vhdl %}
# Yosys reads no VHDL, so GHDL synthesises it, and the scripts in ghdl/ print its gates as Verilog.
{% include ghdl.mk %}
GHDL = ghdl --synth $(GHDL_FLAGS) -Wno-binding
SCRIPTS ={% for script in netlist_scripts %} {{script}}{% end %}
OWN_SOURCES ={% for source in sources %}{% if source.users %} {{source.path}}{% end %}{% end %}

netlist/$(NAME).v: $(SOURCES) $(TABLES) $(SCRIPTS)
	mkdir -p netlist
	ghdl --version > netlist/version.txt
	$(GHDL) --out=dump $(SOURCES) -e $(NAME)_board > netlist/gates.txt
	$(GHDL) --out=verilog $(SOURCES) -e $(NAME)_board > netlist/generics.v 2> netlist/ghdl.log
	awk -v tables=netlist/table -v own="$(OWN_SOURCES)" -v untested=$(UNTESTED_GHDL) \
	  $(addprefix -f ,$(SCRIPTS)) . netlist/version.txt netlist/gates.txt netlist/generics.v > $@

$(NAME).json: netlist/$(NAME).v $(NAME).ys
{% else %}
$(NAME).json: $(SOURCES) $(TABLES) $(NAME).ys
{% end %}
	yosys -q -l yosys.log -s $(NAME).ys
