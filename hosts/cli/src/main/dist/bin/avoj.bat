@echo off
rem Starts avoj. JAVA_HOME picks the runtime, and AVOJ_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*;%~dp0..\plugins\*"
if defined AVOJ_PLUGINS set "JARS=%JARS%;%AVOJ_PLUGINS%\*"
rem avoj prints UTF-8.
chcp 65001 >nul
"%JAVA%" "@%~dp0jvm.options" %AVOJ_JAVA_OPTS% -cp "%JARS%" org.avoj.cli.Main %*
exit /b %ERRORLEVEL%
