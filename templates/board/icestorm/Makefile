{% include board/sources.mk %}

all: $(NAME).bin

{% include board/yosys/synthesis.mk %}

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
