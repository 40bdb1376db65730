{% include board/sources.mk %}

all: $(NAME).bit

{% include board/yosys/synthesis.mk %}

$(NAME).config: $(NAME).json $(NAME).lpf Makefile
	nextpnr-ecp5 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --speed {{board.speed}} --freq {{clock_mhz}} \
	  --json $(NAME).json --lpf $(NAME).lpf --textcfg $@

$(NAME).bit: $(NAME).config
	ecppack --compress $(NAME).config $@

program: $(NAME).bit
	openFPGALoader {% if board.openfpgaloader %}-b {{board.openfpgaloader}} {% end %}$(NAME).bit

clean:
	rm -rf netlist
	rm -f $(NAME).json $(NAME).config $(NAME).bit yosys.log nextpnr.log
