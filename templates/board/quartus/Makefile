{% include board/sources.mk %}

KEEP_QSF = --read_settings_files=on --write_settings_files=off

all: output_files/$(NAME).sof

output_files/$(NAME).sof: $(SOURCES) $(TABLES) $(NAME).qsf $(NAME).sdc
	quartus_map $(KEEP_QSF) $(NAME)
	quartus_fit $(KEEP_QSF) $(NAME)
	quartus_sta $(NAME)
	! grep 'Timing requirements not met' output_files/$(NAME).sta.rpt
	quartus_asm $(KEEP_QSF) $(NAME)

program: output_files/$(NAME).sof
	quartus_pgm -m JTAG -o "P;output_files/$(NAME).sof@{{board.jtag_position}}"

clean:
	rm -rf db incremental_db output_files
