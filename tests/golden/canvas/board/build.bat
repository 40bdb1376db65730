@echo off
rem Builds canvas.bin, and fails if it misses its clock. program.bat loads it.
rem Written by vgagen.
setlocal
pushd "%~dp0"
if %errorlevel% neq 0 exit /b 1
if exist canvas.bin del canvas.bin

yosys -q -l yosys.log -s canvas.ys
if %errorlevel% neq 0 exit /b 1
nextpnr-ice40 -q -l nextpnr.log --up5k --package sg48 --freq 25.125 --json canvas.json --pcf canvas.pcf --asc canvas.asc
if %errorlevel% neq 0 exit /b 1
icepack canvas.asc canvas.bin
if %errorlevel% neq 0 exit /b 1
