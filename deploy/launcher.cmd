@echo off
rem Runs the jar beside this script. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -jar "%~dp0whereabouts.jar" %*
if errorlevel 9009 echo whereabouts: Java was not found. Install Java 17 or later. 1>&2
exit /b %errorlevel%
