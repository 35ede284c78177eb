@echo off
rem Opens the console, and lets the phones on this network join.
call "%~dp0whereabouts.cmd" serve --open --lan %*
rem A window that was opened by a double click would close before the error could be read.
if errorlevel 1 pause
