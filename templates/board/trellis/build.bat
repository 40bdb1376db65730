{% include board/batch/build.bat %}

{% include board/yosys/synthesis.bat %}
set PLACE=nextpnr-ecp5 -q -l nextpnr.log --{{board.device}} --package {{board.package}} --speed {{board.speed}} --freq {{clock_mhz}} --json {{name}}.json --lpf {{name}}.lpf --textcfg {{name}}.config
{% if near_limit %}
rem The serialisers run near the chip's limit, so a placement may miss their clock by chance.
%PLACE% --seed 1 2> nul
if %errorlevel% neq 0 %PLACE% --seed 2 2> nul
if %errorlevel% neq 0 %PLACE% --seed 3 2> nul
if %errorlevel% neq 0 %PLACE% --seed 4
{% else %}
%PLACE%
{% end %}
if %errorlevel% neq 0 exit /b 1
ecppack --compress {{name}}.config {{name}}.bit
if %errorlevel% neq 0 exit /b 1
