@echo off
rem Double-click this file to open the page. Or drop the folder of an audit on it.
title nailcheck
if not exist "%~dp0python\python.exe" goto not_unpacked
echo Starting nailcheck. Keep this window open while you work, and close it when you are done.
"%~dp0python\python.exe" -m checker serve %*
rem After an error, the window stays open so that its message can be read. 130 is Ctrl+C.
if not "%errorlevel%"=="130" pause
exit /b

:not_unpacked
echo Unpack the zip file first: right-click it, and choose "Extract All".
pause
exit /b 2
