{% include board/batch/program.bat %}
{% include board/quartus/path.bat %}
quartus_pgm -m JTAG -o "P;output_files/{{name}}.sof@{{board.jtag_position}}"
if %errorlevel% neq 0 exit /b 1
