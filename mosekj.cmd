@echo off
rem Starts mosekj on Windows. In a checkout, it first builds if the sources differ from those of the last build.
rem MOSEKJ_JAVA_OPTS adds flags for the JVM.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0.") do set "_root=%%~fd"
if exist "%_root%\runtime\bin\java.exe" goto release

set "_home=%_root%\target\dist"
set "_seen=%_root%\target\seen"
call :is_fresh && goto run
if not exist "%_root%\target" mkdir "%_root%\target" 2>nul
set _waited=0

rem Only one process at a time can hold the lock file open for writing.
:lock
set "_status="
(call :build 9>>"%_root%\target\build.lock") 2>nul
if "%_status%"=="0" if exist "%_home%\notice" type "%_home%\notice" 1>&2
if "%_status%"=="0" goto run
if defined _status goto failed
set /a _waited+=1
if %_waited% gtr 900 (
  echo mosekj: a build is needed, but target\build.lock cannot be written 1>&2
  exit /b 1
)
ping -n 2 127.0.0.1 >nul
goto lock

:failed
type "%_root%\target\build.log" 1>&2
echo mosekj: the build failed; it needs JDK 17 or newer and Maven 3.8 or newer 1>&2
exit /b 1

:release
set "_home=%_root%"

rem A crash ends the JVM with the system's status, or with 1 and a report. A second JVM then writes the answer.
:run
set "_report=%TEMP%\mosekj-%RANDOM%%RANDOM%.log"
set _java="%_home%\runtime\bin\java.exe" "@%_home%\jvm.options" "-XX:SharedArchiveFile=%_home%\mosekj.jsa" "-Dmosekj.home=%_home%" "-Dmosekj.name=%~n0" "-Djna.boot.library.path=%_home%\native"
%_java% -XX:-SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash "-XX:ErrorFile=%_report%" %MOSEKJ_JAVA_OPTS% -m mosekj/mosekj.cli.Main %*
set _status=%errorlevel%
if %_status%==0 exit /b 0
if %_status%==1 if not exist "%_report%" exit /b 1
del "%_report%" 2>nul
%_java% -Dmosekj.crashed=true %MOSEKJ_JAVA_OPTS% -m mosekj/mosekj.cli.Main %*
exit /b %errorlevel%

rem With /L, robocopy only compares, and exits with 0 if nothing differs.
:is_fresh
if not exist "%_home%\built" exit /b 1
if not exist "%_seen%\complete" exit /b 1
fc /b "%_root%\pom.xml" "%_seen%\pom.xml" >nul 2>&1 || exit /b 1
robocopy "%_root%\src" "%_seen%\src" /MIR /L /XD test >nul
exit /b %errorlevel%

:build
set _status=0
call :is_fresh && exit /b
del "%_seen%\complete"
robocopy "%_root%\src" "%_seen%\src" /MIR /XD test >nul
copy /y "%_root%\pom.xml" "%_seen%" >nul
call mvn -B -q -Dquick -f "%_root%\pom.xml" package <nul >"%_root%\target\build.log" 2>&1
set _status=%errorlevel%
if %_status%==0 type nul >"%_seen%\complete"
exit /b
