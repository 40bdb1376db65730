GHDL_OPTIONS = -fsynopsys -fexplicit -frelaxed --mb-comments
GHDL_STANDARD = $(shell ghdl -s --std=93c $(GHDL_OPTIONS) $(SOURCES) > /dev/null 2>&1 && echo 93c || echo 08)
GHDL_FLAGS = --std=$(GHDL_STANDARD) $(GHDL_OPTIONS)
