{% if vhdl %}
rem Yosys reads no VHDL, so GHDL synthesises it, and the scripts in ghdl\ print its gates as Verilog.
set AWK=
for %%p in (awk.exe) do set "AWK=%%~$PATH:p"
if not defined AWK echo VHDL needs awk on the PATH. Git for Windows and MSYS2 have it, in usr\bin. 1>&2
if not defined AWK exit /b 1
set SOURCES=
{% for source in sources %}
set SOURCES=%SOURCES% {{source.path}}
{% end %}
set OPTIONS=-fsynopsys -fexplicit -frelaxed --mb-comments
set STANDARD=93c
ghdl -s --std=93c %OPTIONS% %SOURCES% > nul 2>&1
if %errorlevel% neq 0 set STANDARD=08
set SYNTHESISE=--synth --std=%STANDARD% %OPTIONS% -Wno-binding
if not exist netlist mkdir netlist
ghdl --version > netlist\version.txt
if %errorlevel% neq 0 exit /b 1
ghdl %SYNTHESISE% --out=dump %SOURCES% -e {{name}}_board > netlist\gates.txt
if %errorlevel% neq 0 exit /b 1
ghdl %SYNTHESISE% --out=verilog %SOURCES% -e {{name}}_board > netlist\generics.v 2> netlist\ghdl.log
if %errorlevel% neq 0 exit /b 1
awk -v tables=netlist/table -v own="{% for source in sources %}{% if source.users %} {{source.path}}{% end %}{% end %}" -v untested=%UNTESTED_GHDL%{% for script in netlist_scripts %} -f {{script}}{% end %} . netlist/version.txt netlist/gates.txt netlist/generics.v > netlist\{{name}}.v
if %errorlevel% neq 0 exit /b 1

{% end %}
yosys -q -l yosys.log -s {{name}}.ys
if %errorlevel% neq 0 exit /b 1
