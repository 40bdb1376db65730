{% include board/batch/build.bat %}

set PART={{board.device}}-{{board.package}}-{{board.speed}}
xst -ifn {{name}}.xst
if %errorlevel% neq 0 exit /b 1
rem -aul lets the constraints place an input that the design ignores.
ngdbuild -p %PART% -aul -uc {{name}}.ucf {{name}}.ngc {{name}}.ngd
if %errorlevel% neq 0 exit /b 1
map -w -p %PART% -pr b -o {{name}}_map.ncd {{name}}.ngd {{name}}.pcf
if %errorlevel% neq 0 exit /b 1
par -w {{name}}_map.ncd {{name}}.ncd {{name}}.pcf
if %errorlevel% neq 0 exit /b 1
%SystemRoot%\System32\find.exe "constraint not met" {{name}}.par
if %errorlevel% equ 0 exit /b 1
%SystemRoot%\System32\find.exe "constraints not met" {{name}}.par
if %errorlevel% equ 0 exit /b 1
bitgen -w -g StartUpClk:JtagClk {{name}}.ncd {{name}}.bit {{name}}.pcf
if %errorlevel% neq 0 exit /b 1
