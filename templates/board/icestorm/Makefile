{% include board/sources.mk %}

all: $(NAME).bin

{% if vhdl %}
# Yosys reads no VHDL, so GHDL turns it into Verilog. That has faults which change its behaviour;
# ghdl_mend.awk repairs them, with values from GHDL's netlist in VHDL.
GHDL = ghdl --synth --std=93 -fsynopsys -fexplicit --mb-comments -Wno-binding

netlist/$(NAME).v: $(SOURCES) $(TABLES) ghdl_mend.awk ghdl_mends.txt
	mkdir -p netlist
	$(GHDL) --out=verilog $(SOURCES) -e $(NAME)_board > netlist/raw.v
	$(GHDL) --out=raw-vhdl $(SOURCES) -e $(NAME)_board > netlist/raw.vhd 2> netlist/ghdl.log
	awk -v tables=netlist/table -f ghdl_mend.awk ghdl_mends.txt netlist/raw.vhd netlist/raw.v > $@

$(NAME).json: netlist/$(NAME).v $(NAME).ys
{% else %}
$(NAME).json: $(SOURCES) $(TABLES) $(NAME).ys
{% end %}
	yosys -q -l yosys.log -s $(NAME).ys

$(NAME).asc: $(NAME).json $(NAME).pcf Makefile
	nextpnr-ice40 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --freq {{clock_mhz}} \
	  --json $(NAME).json --pcf $(NAME).pcf --asc $@

$(NAME).bin: $(NAME).asc
	icepack $(NAME).asc $@

program: $(NAME).bin
{% if board.openfpgaloader %}
	openFPGALoader -b {{board.openfpgaloader}} $(NAME).bin
{% else %}
	iceprog $(NAME).bin
{% end %}

clean:
	rm -rf netlist
	rm -f $(NAME).json $(NAME).asc $(NAME).bin yosys.log nextpnr.log
