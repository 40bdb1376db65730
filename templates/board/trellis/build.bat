{% include board/batch/build.bat %}

{% include board/yosys/synthesis.bat %}
nextpnr-ecp5 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --speed {{board.speed}} --freq {{clock_mhz}} --json {{name}}.json --lpf {{name}}.lpf --textcfg {{name}}.config
if %errorlevel% neq 0 exit /b 1
ecppack --compress {{name}}.config {{name}}.bit
if %errorlevel% neq 0 exit /b 1
