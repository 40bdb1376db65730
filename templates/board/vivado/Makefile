{% include board/sources.mk %}

VIVADO = vivado -mode batch -nojournal

all: $(NAME).bit

$(NAME).bit: $(SOURCES) $(TABLES) $(NAME).xdc $(NAME).tcl
	$(VIVADO) -source $(NAME).tcl

program: $(NAME).bit
{% if board.openfpgaloader %}
	if command -v openFPGALoader; then openFPGALoader -b {{board.openfpgaloader}} $(NAME).bit; \
	else $(VIVADO) -source $(NAME)_program.tcl; fi
{% else %}
	$(VIVADO) -source $(NAME)_program.tcl
{% end %}

clean:
	rm -rf project .Xil
	rm -f vivado*.log $(NAME).bit $(NAME)_timing.rpt $(NAME)_utilization.rpt
