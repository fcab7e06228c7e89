@echo off
rem Runs Scurry on Windows from a package, on the Java runtime beside it; or from a checkout, first
rem building the jar if it is missing. After changing the sources: mvn -Pquick -Dmaven.test.skip package
setlocal DisableDelayedExpansion

rem Java's launcher loses the letters that the system's code page lacks. So it gets short paths,
rem which have none, and Scurry reads its arguments again from this variable.
set "root=%~sdp0"
set SCURRY_ARGUMENTS=%*

set "work=script"
for %%C in (check format lsp) do if "%~1"=="%%C" set "work=analysis"
set "serves="
for %%C in (lsp dap) do if "%~1"=="%%C" set "serves=yes"

set "packaged="
if exist "%root%scurry.jar" set "packaged=yes"
set "jar=%root%cli\target\scurry.jar"
set "options=%root%cli\jvm"
if defined packaged set "jar=%root%scurry.jar"
if defined packaged set "options=%root%jvm"

rem These variables were set with other programs in mind.
set given=.%JAVA_TOOL_OPTIONS%
call :drop_if_harmful JAVA_TOOL_OPTIONS
set given=.%_JAVA_OPTIONS%
call :drop_if_harmful _JAVA_OPTIONS
if defined _JAVA_OPTIONS call :yield_collector

if exist "%jar%" goto find_java
>&2 echo scurry: building the jar
call mvn --batch-mode --quiet -Pquick -Dmaven.test.skip -pl cli -am --file "%~dp0pom.xml" package <nul >&2
if errorlevel 1 exit /b 1

:find_java
rem A package may be read-only, so nothing is written into it.
set "cache=%root::=%"
set "cache=%LOCALAPPDATA%\Scurry\%cache:\=-%"
rem An archive is code, and anyone may write to the root of a drive. No folder can have this name.
if not defined LOCALAPPDATA set "cache=%jar%\none"
if not exist "%cache%" mkdir "%cache%" >nul 2>&1
for %%F in ("%cache%") do set "cache=%%~sF"

set "java=%root%runtime\bin\java.exe"
call :try_java
if not errorlevel 1 goto run
if not defined JAVA_HOME goto search_path
set "java=%JAVA_HOME:"=%\bin\java.exe"
call :try_java
if not errorlevel 1 goto run
:search_path
for %%J in (java.exe) do set "java=%%~$PATH:J"
call :try_java
if not errorlevel 1 goto run
if defined packaged echo scurry: its own Java can't start here. Try a folder with a plain name, such as C:\scurry 1>&2
>&2 echo scurry: there is no Java 17 or later in JAVA_HOME or on the PATH. Get one from https://adoptium.net
exit /b 1

:run
set "sharing="
if exist "%archive%" set sharing="-XX:SharedArchiveFile=%archive%"
"%java%" "@%options%\common.options" "@%options%\%work%.options" %sharing% -Dscurry.arguments=SCURRY_ARGUMENTS -jar "%jar%" %*
exit /b %errorlevel%

rem Fails if this Java can't run the jar. The first time that it can, it makes the class-data archive,
rem which is named after the times and sizes of the Java and the jar that it fits.
:try_java
if not defined java exit /b 1
if not exist "%java%" exit /b 1
for %%J in ("%java%") do set "key=%%~tJ-%%~zJ"
for %%A in ("%jar%") do set "key=%key%-%%~tA-%%~zA"
set "key=%key:/=%"
set "key=%key::=%"
set "archive=%cache%\classes-%key: =%.jsa"
if exist "%archive%.tried" exit /b 0
"%java%" --dry-run -cp "%jar%" dev.scurry.cli.Main <nul >nul 2>&1
rem A missing library gives a negative status.
if not "%errorlevel%"=="0" exit /b 1
if not exist "%cache%" exit /b 0
del /f /q "%cache%\classes-*" >nul 2>&1
copy /y "%options%\common.options" "%archive%.tried" >nul 2>&1
if exist "%archive%.tried" "%java%" -cp "%jar%" dev.scurry.cli.StartupArchive "%options%\common.options" "%archive%" <nul >nul 2>&1
exit /b 0

rem Logs and agents would write into a server's protocol, and our runtime lacks what agents need.
:drop_if_harmful
set "given=%given:"=%"
set "rest=%given%"
if "%serves%%packaged%"=="" exit /b 0
set "rest=%rest:-agent=%"
set "rest=%rest:-javaagent=%"
set "rest=%rest:-Xrun=%"
if defined serves set "rest=%rest:-Xlog=%"
if defined serves set "rest=%rest:-verbose=%"
if defined serves set "rest=%rest:+Print=%"
if not "%rest%"=="%given%" set "%1="
exit /b 0

rem Java reads this variable after our options, so a collector that it names must replace ours.
:yield_collector
set "rest=%given:+UseG1GC=%"
set "rest=%rest:+UseParallelGC=%"
set "rest=%rest:+UseShenandoahGC=%"
set "rest=%rest:+UseZGC=%"
if not "%rest%"=="%given%" set _JAVA_OPTIONS=-XX:-UseSerialGC %_JAVA_OPTIONS%
exit /b 0
