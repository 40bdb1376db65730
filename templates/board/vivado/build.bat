{% include board/batch/build.bat %}

rem vivado is a batch file itself.
call vivado -mode batch -nojournal -source {{name}}.tcl
if %errorlevel% neq 0 exit /b 1
