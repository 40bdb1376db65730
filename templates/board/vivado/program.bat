{% include board/batch/program.bat %}
call vivado -mode batch -nojournal -source {{name}}_program.tcl
if %errorlevel% neq 0 exit /b 1
