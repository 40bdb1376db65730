{% include board/sources.mk %}

all: $(NAME).bit

{% include board/yosys/synthesis.mk %}

PLACE = nextpnr-ecp5 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --speed {{board.speed}} --freq {{clock_mhz}} \
  --json $(NAME).json --lpf $(NAME).lpf --textcfg $(NAME).config

{% if near_limit %}
# The serialisers run near the chip's limit, so a placement may miss their clock by chance. Up to
# four are tried. nextpnr.log has the last one's messages.
{% end %}
$(NAME).config: $(NAME).json $(NAME).lpf Makefile
{% if near_limit %}
	for seed in 1 2 3; do $(PLACE) --seed $$seed 2> /dev/null && exit; done; \
	$(PLACE) --seed 4
{% else %}
	$(PLACE)
{% end %}

$(NAME).bit: $(NAME).config
	ecppack --compress $(NAME).config $@

program: $(NAME).bit
	openFPGALoader {% if board.openfpgaloader %}-b {{board.openfpgaloader}} {% end %}$(NAME).bit

clean:
	rm -rf netlist
	rm -f $(NAME).json $(NAME).config $(NAME).bit yosys.log nextpnr.log
