@echo off
rem Runs the jar beside this script: on the bundle's own runtime, or else on Java 17 or later.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set "OPTIONS="
set "DEFAULT="
if exist "%~dp0runtime\bin\java.exe" (
  set "JAVA=%~dp0runtime\bin\java.exe"
  set "OPTIONS=-Dwhereabouts.bundle=true"
)
if defined OPTIONS if "%~1"=="" set "DEFAULT=serve --open"
if "%JAVA%"=="java" where /q java || goto missing

rem Whereabouts reads and writes UTF-8, so the console is set to that, and set back afterwards.
rem chcp prints "Active code page: 850", with a full stop in some languages. It is given nul to
rem read, since it would use up input that was piped to this script.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% -jar "%~dp0whereabouts.jar" %DEFAULT% %*
set "STATUS=%errorlevel%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
rem A window that was opened by a double click would close before the error could be read.
if defined DEFAULT if not "%STATUS%"=="0" pause
exit /b %STATUS%

:missing
echo whereabouts: Java 17 or later is needed. Install it with: winget install EclipseAdoptium.Temurin.21.JRE 1>&2
exit /b 1
