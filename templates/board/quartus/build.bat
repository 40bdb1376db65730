{% include board/batch/build.bat %}

{% include board/quartus/path.bat %}
set FOUND=
for %%p in (quartus_map.exe) do set "FOUND=%%~$PATH:p"
if not defined FOUND echo Put Quartus's bin64 folder on the PATH, or open {{name}}.qpf in Quartus. 1>&2
if not defined FOUND exit /b 1

set KEEP_QSF=--read_settings_files=on --write_settings_files=off
quartus_map %KEEP_QSF% {{name}}
if %errorlevel% neq 0 exit /b 1
quartus_fit %KEEP_QSF% {{name}}
if %errorlevel% neq 0 exit /b 1
quartus_sta {{name}}{% if times_pins %} --sdc={{name}}.sdc{% end %}
if %errorlevel% neq 0 exit /b 1
%SystemRoot%\System32\find.exe "Timing requirements not met" output_files\{{name}}.sta.rpt
if %errorlevel% equ 0 exit /b 1
{% if times_pins %}
quartus_sta {{name}}
if %errorlevel% neq 0 exit /b 1
%SystemRoot%\System32\find.exe "Timing requirements not met" output_files\{{name}}.sta.rpt > nul
if %errorlevel% equ 0 echo Warning: a pin misses its limit in {{name}}_pins.sdc. See output_files\{{name}}.sta.rpt.
{% end %}
quartus_asm %KEEP_QSF% {{name}}
if %errorlevel% neq 0 exit /b 1
