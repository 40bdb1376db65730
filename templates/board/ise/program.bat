{% include board/batch/program.bat %}
{% if board.adept %}
djtgcfg prog -d {{board.adept}} -i {{board.jtag_index}} -f {{name}}.bit
{% else %}
impact -batch {{name}}.impact
{% end %}
if %errorlevel% neq 0 exit /b 1
