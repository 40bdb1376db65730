{% include board/batch/program.bat %}
openFPGALoader {% if board.openfpgaloader %}-b {{board.openfpgaloader}} {% end %}{{windows_bitstream}}
if %errorlevel% neq 0 exit /b 1
