@echo off
rem Runs a tool of the OpenNLP Suite. See docs\cli.md for the environment variables.
setlocal DisableDelayedExpansion

if not defined OPENNLP_HOME set "OPENNLP_HOME=%~dp0.."
set "OPENNLP_HOME=%OPENNLP_HOME:"=%"

if not defined JAVA_CMD if defined JAVACMD set "JAVA_CMD=%JAVACMD%"
if not defined JAVA_CMD if defined JAVA_HOME set "JAVA_CMD=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_CMD set "JAVA_CMD=java"
set "JAVA_CMD=%JAVA_CMD:"=%"

set "CLASSES=%OPENNLP_HOME%\lib\*"
if exist "%OPENNLP_HOME%\lib\opennlp-cli-*.jar" goto run
if not exist "%OPENNLP_HOME%\opennlp-cli\target\opennlp-cli-*.jar" goto missing
set "CLASSES=%OPENNLP_HOME%\opennlp-cli\target\*;%CLASSES%"

:run
if defined CLASSPATH set "CLASSES=%CLASSES%;%CLASSPATH%"
set "HEAP=-Xmx%JAVA_HEAP%"
set "HEAP=%HEAP:-Xmx-Xmx=-Xmx%"
if not defined JAVA_HEAP set "HEAP="
"%JAVA_CMD%" %HEAP% %JAVA_OPTS% -cp "%CLASSES%" opennlp.tools.cmdline.CLI %*
exit /b %ERRORLEVEL%

:missing
>&2 echo opennlp: "%OPENNLP_HOME%" has no opennlp-cli jar. Correct or unset OPENNLP_HOME.
>&2 echo In a checkout, build first with: mvn -q -DskipTests package
exit /b 1
