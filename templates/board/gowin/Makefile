{% include board/sources.mk %}

# Distributions differ in what they call it.
NEXTPNR = $(if $(shell command -v nextpnr-himbaechel-gowin),nextpnr-himbaechel-gowin,nextpnr-himbaechel)

all: $(NAME).fs

{% include board/yosys/synthesis.mk %}

$(NAME)_routed.json: $(NAME).json $(NAME).cst Makefile
	$(NEXTPNR) -q -l nextpnr.log --device {{board.part}} --vopt family={{board.die}} --freq {{clock_mhz}} \
	  --json $(NAME).json --vopt cst=$(NAME).cst --write $@

$(NAME).fs: $(NAME)_routed.json
	gowin_pack -d {{board.die}} -o $@ $(NAME)_routed.json

program: $(NAME).fs
	openFPGALoader {% if board.openfpgaloader %}-b {{board.openfpgaloader}} {% end %}$(NAME).fs

clean:
	rm -rf netlist impl
	rm -f $(NAME).json $(NAME)_routed.json $(NAME).fs yosys.log nextpnr.log
