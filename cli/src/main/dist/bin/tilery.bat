@echo off
rem Starts Tilery on the JDK in JAVA_HOME, or else the one on the PATH. JAVA_OPTS adds flags for the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "VECTOR=--add-modules=jdk.incubator.vector"
if "%TILERY_VECTOR%"=="0" set "VECTOR="
"%JAVA%" "@%~dp0..\lib\jvm.options" %VECTOR% %JAVA_OPTS% -cp "%~dp0..\lib\*" org.tilery.cli.Main %*
exit /b %ERRORLEVEL%
