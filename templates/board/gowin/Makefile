{% include board/sources.mk %}

# With TOOL=gowin, Gowin's own tool builds it in place of the open ones. Give it to
# `make program` too, or change it here.
TOOL = open
# Distributions differ in what they call this.
NEXTPNR = $(if $(shell command -v nextpnr-himbaechel-gowin),nextpnr-himbaechel-gowin,nextpnr-himbaechel)

all: $(NAME).fs

{% include board/yosys/synthesis.mk %}

# nextpnr 0.11 finds hold violations at the ADB pins of single-port RAM, which has no such pins. So it
# only warns, and its log is searched for a missed clock and for any other hold violation.
$(NAME)_routed.json: $(NAME).json $(NAME).cst {% if own_clocks %}$(NAME).sdc {% end %}Makefile
	$(NEXTPNR) -q -l nextpnr.log --device {{board.part}} --vopt family={{board.die}} --freq {{clock_mhz}} \
	  {% if own_clocks %}--sdc $(NAME).sdc {% end %}--json $(NAME).json --vopt cst=$(NAME).cst --vopt sspi_as_gpio --timing-allow-fail --write $@
	! grep -e '^Warning: Max frequency' -e '^Info:  *hold ' nextpnr.log | grep -v '\.ADB[0-9]*$$'

ifeq ($(TOOL),gowin)
$(NAME).fs: $(SOURCES) $(TABLES) $(NAME)_gowin.cst $(NAME)_gowin.sdc $(NAME).tcl
	gw_sh $(NAME).tcl
else
$(NAME).fs: $(NAME)_routed.json
	gowin_pack -d {{board.die}} --sspi_as_gpio -o $@ $(NAME)_routed.json
endif

program: $(NAME).fs
	openFPGALoader {% if board.openfpgaloader %}-b {{board.openfpgaloader}} {% end %}$(NAME).fs

clean:
	rm -rf netlist impl
	rm -f $(NAME).json $(NAME)_routed.json $(NAME).fs yosys.log nextpnr.log
