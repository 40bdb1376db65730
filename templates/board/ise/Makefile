{% include board/sources.mk %}

PART = {{board.device}}-{{board.package}}-{{board.speed}}

all: $(NAME).bit

# -aul lets the constraints place an input that the design ignores.
$(NAME).bit: $(SOURCES) $(TABLES) $(NAME).ucf $(NAME).prj $(NAME).xst
	xst -ifn $(NAME).xst
	ngdbuild -p $(PART) -aul -uc $(NAME).ucf $(NAME).ngc $(NAME).ngd
	map -w -p $(PART) -pr b -o $(NAME)_map.ncd $(NAME).ngd $(NAME).pcf
	par -w $(NAME)_map.ncd $(NAME).ncd $(NAME).pcf
	! grep -E 'constraints? not met' $(NAME).par
	bitgen -w -g StartUpClk:JtagClk $(NAME).ncd $@ $(NAME).pcf

program: $(NAME).bit
{% if board.adept %}
	djtgcfg prog -d {{board.adept}} -i {{board.jtag_index}} -f $(NAME).bit
{% else %}
	impact -batch $(NAME).impact
{% end %}

clean:
	rm -rf xst _xmsgs xlnx_auto_0_xdb
	rm -f $(NAME)_map.*
	for kind in bgn bit bld drc ncd ngc ngd pad par pcf ptwx srp unroutes xpi; do \
	  rm -f $(NAME).$$kind; \
	done
