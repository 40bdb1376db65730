{% include board/batch/program.bat %}
{% if board.openfpgaloader %}
openFPGALoader -b {{board.openfpgaloader}} {{name}}.bin
{% else %}
iceprog {{name}}.bin
{% end %}
if %errorlevel% neq 0 exit /b 1
