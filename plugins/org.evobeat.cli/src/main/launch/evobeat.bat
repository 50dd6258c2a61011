@echo off
rem Runs EvoBeat's command line with the Java in JAVA_HOME, or else on the PATH. JAVA_OPTS goes to Java.
rem It jumps, and has no blocks, because the bracket in a path such as "Program Files (x86)" would end a block.
setlocal DisableDelayedExpansion
set "NEEDS=error: EvoBeat needs Java 17 or later"

set "JAVA=java.exe"
if not defined JAVA_HOME goto check
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
"%JAVA%" -fullversion >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto missing

rem The answer is like: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "VERSION=17"
for /f "tokens=3,4" %%a in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%a"=="version" set "VERSION=%%~b"
for /f "delims=.+-" %%a in ("%VERSION%") do if %%a LSS 17 goto old

rem Batch work gains more from throughput than from short pauses. Java refuses two collectors, so the user's wins.
set "COLLECTOR=-XX:+UseParallelGC"
set OPTIONS=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%
set "OPTIONS=%OPTIONS:"=%"
if not "%OPTIONS:GC=%"=="%OPTIONS%" set "COLLECTOR="

"%JAVA%" %COLLECTOR% -XX:InitialRAMPercentage=4 %JAVA_OPTS% -jar "%~dp0..\evobeat.jar" %*
exit /b %ERRORLEVEL%

:missing
>&2 echo %NEEDS%, but "%JAVA%" does not start. Install Java, or set JAVA_HOME
exit /b 1

:old
>&2 echo %NEEDS%, but "%JAVA%" is version %VERSION%. Install a newer one, or set JAVA_HOME
exit /b 1
