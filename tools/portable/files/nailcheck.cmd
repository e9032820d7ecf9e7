@echo off
rem The nailcheck command. In a command prompt, try: nailcheck --help
if not exist "%~dp0python\python.exe" goto not_unpacked
"%~dp0python\python.exe" -m checker %*
exit /b %errorlevel%

:not_unpacked
echo error: the folder "python" is missing. Right-click the zip file, and choose "Extract All". 1>&2
exit /b 2
