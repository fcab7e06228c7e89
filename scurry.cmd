@echo off
rem Runs Scurry from this checkout on Windows, first building the jar if it is missing.
rem After changing the sources, rebuild with: mvn -Pquick -Dmaven.test.skip package
setlocal
set "root=%~dp0"
set "jar=%root%cli\target\scurry.jar"
set "options=%root%cli\jvm"

set "java="
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" (
  >&2 echo scurry: Java 17 or later is needed. Put it on the PATH or set JAVA_HOME.
  exit /b 1
)

rem Java reads this variable after our options, so a collector that it names must replace ours.
if defined _JAVA_OPTIONS set _JAVA_OPTIONS | findstr /r "+Use[a-zA-Z0-9]*GC" >nul && set "_JAVA_OPTIONS=-XX:-UseSerialGC %_JAVA_OPTIONS%"
rem Logs and agents that were set up for other programs would write into the protocol.
for %%C in (lsp dap) do if "%~1"=="%%C" for %%V in (JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do (
  if defined %%V set %%V | findstr /l "Xlog verbose XX:+Print agent Xrun" >nul && set "%%V="
)

if not exist "%jar%" (
  >&2 echo scurry: building the jar
  call mvn --batch-mode --quiet -Pquick -Dmaven.test.skip -pl cli -am --file "%root%pom.xml" package <nul >&2
  if errorlevel 1 exit /b 1
)

rem The class-data archive is named after the times and sizes of the JDK and the jar that it fits.
for %%J in ("%java%") do for %%A in ("%jar%") do set "key=%%~tJ-%%~zJ-%%~tA-%%~zA"
set "key=%key:/=%"
set "key=%key::=%"
set "archive=%root%cli\target\classes-%key: =%.jsa"
if not exist "%archive%.tried" (
  (type nul >"%archive%.tried") 2>nul && "%java%" -cp "%jar%" dev.scurry.cli.StartupArchive "%options%\common.options" "%archive%" <nul >nul 2>&1
)

set "sharing="
if exist "%archive%" set sharing="-XX:SharedArchiveFile=%archive%"
set "work=script"
for %%C in (check format lsp) do if "%~1"=="%%C" set "work=analysis"
"%java%" "@%options%\common.options" "@%options%\%work%.options" %sharing% -jar "%jar%" %*
exit /b %errorlevel%
