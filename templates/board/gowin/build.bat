{% include board/batch/build.bat %}

rem "build gowin" uses Gowin's own tool in place of the open ones.
if /i "%~1"=="gowin" goto gowin

{% include board/yosys/synthesis.bat %}
set NEXTPNR=nextpnr-himbaechel
for %%p in (nextpnr-himbaechel-gowin.exe) do if not "%%~$PATH:p"=="" set NEXTPNR=nextpnr-himbaechel-gowin
%NEXTPNR% -q -l nextpnr.log --device {{board.part}} --vopt family={{board.die}} --freq {{clock_mhz}} {% if own_clocks %}--sdc {{name}}.sdc {% end %}--json {{name}}.json --vopt cst={{name}}.cst --vopt sspi_as_gpio --timing-allow-fail --write {{name}}_routed.json
if %errorlevel% neq 0 exit /b 1
rem nextpnr 0.11 finds hold violations at the ADB pins of single-port RAM, which has no such pins.
%SystemRoot%\System32\find.exe "Warning: Max frequency" nextpnr.log
if %errorlevel% equ 0 exit /b 1
%SystemRoot%\System32\find.exe "Info:       hold " < nextpnr.log | %SystemRoot%\System32\find.exe /v ".ADB"
if %errorlevel% equ 0 exit /b 1
gowin_pack -d {{board.die}} --sspi_as_gpio -o {{name}}.fs {{name}}_routed.json
if %errorlevel% neq 0 exit /b 1
exit /b 0

:gowin
gw_sh {{name}}.tcl
if %errorlevel% neq 0 exit /b 1
