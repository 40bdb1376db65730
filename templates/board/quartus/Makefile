{% include board/sources.mk %}

KEEP_QSF = --read_settings_files=on --write_settings_files=off

all: output_files/$(NAME).sof

output_files/$(NAME).sof: $(SOURCES) $(TABLES) $(NAME).qsf $(NAME).sdc{% if times_pins %} $(NAME)_pins.sdc{% end %}
	quartus_map $(KEEP_QSF) $(NAME)
	quartus_fit $(KEEP_QSF) $(NAME)
	quartus_sta $(NAME){% if times_pins %} --sdc=$(NAME).sdc{% end %}
	! grep 'Timing requirements not met' output_files/$(NAME).sta.rpt
{% if times_pins %}
	quartus_sta $(NAME)
	@if grep -q 'Timing requirements not met' output_files/$(NAME).sta.rpt; then \
	  echo 'Warning: a pin misses its limit in $(NAME)_pins.sdc. See output_files/$(NAME).sta.rpt.'; fi
{% end %}
	quartus_asm $(KEEP_QSF) $(NAME)

program: output_files/$(NAME).sof
	quartus_pgm -m JTAG -o "P;output_files/$(NAME).sof@{{board.jtag_position}}"

clean:
	rm -rf db incremental_db output_files
