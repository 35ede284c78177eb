@rem Installs what the bot needs the first time, and runs it: run SERVER TOKEN
@where /q py && (py -3 "%~dp0launch.py" %* & exit /b)
@python "%~dp0launch.py" %*
