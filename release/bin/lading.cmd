@echo off
rem Runs Lading from any folder. LADING_OPTS is passed to Java, as in: set LADING_OPTS=-Xmx4g
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
if not defined JAVA_HOME where /q java || goto missing
if defined JAVA_HOME if not exist "%java%.exe" goto missing
"%java%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:-UsePerfData ^
    -XX:InlineSmallCode=600 -XX:FreqInlineSize=120 %LADING_OPTS% -cp "%~dp0..\lib\*" dev.lading.app.Main %*
exit /b %errorlevel%

:missing
echo lading: Java 17 or newer is needed; install it, or set JAVA_HOME 1>&2
exit /b 70
