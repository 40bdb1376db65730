@echo off
rem Loads {{windows_bitstream}} into the board, as build.bat last made it.
rem Written by vgagen.
setlocal
pushd "%~dp0"
if %errorlevel% neq 0 exit /b 1
if not exist {{windows_bitstream}} call .\build.bat %*
if not exist {{windows_bitstream}} exit /b 1

