@echo off
rem Opens a prompt that knows the command nxtableau.
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
cmd /k nxtableau --help
