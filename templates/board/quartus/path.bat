rem Quartus's installer sets this variable, but may leave the PATH alone.
if defined QUARTUS_ROOTDIR set "PATH=%PATH%;%QUARTUS_ROOTDIR%\bin64;%QUARTUS_ROOTDIR%\bin"
