{# The board's title and the spec's name stay out, as cmd expands a % even in a remark. #}
@echo off
rem Builds {{windows_bitstream}}, and fails if it misses its clock. program.bat loads it.
rem Written by vgagen.
setlocal
pushd "%~dp0"
if %errorlevel% neq 0 exit /b 1
{% if wide_names %}
chcp 65001 > nul
{% end %}
if exist {{windows_bitstream}} del {{windows_bitstream}}
