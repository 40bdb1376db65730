@echo off
rem Loads canvas.bin into the board, as build.bat last made it.
rem Written by vgagen.
setlocal
pushd "%~dp0"
if %errorlevel% neq 0 exit /b 1
if not exist canvas.bin call .\build.bat %*
if not exist canvas.bin exit /b 1

iceprog canvas.bin
if %errorlevel% neq 0 exit /b 1
