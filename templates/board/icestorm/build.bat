{% include board/batch/build.bat %}

{% include board/yosys/synthesis.bat %}
nextpnr-ice40 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --freq {{clock_mhz}} --json {{name}}.json --pcf {{name}}.pcf --asc {{name}}.asc
if %errorlevel% neq 0 exit /b 1
icepack {{name}}.asc {{name}}.bin
if %errorlevel% neq 0 exit /b 1
