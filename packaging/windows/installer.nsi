; Installs for the current user only, so it needs no administrator. build_windows.py gives the ${VALUES}.
Target ${TARGET}
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
Name "nxtableau"
BrandingText "nxtableau ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\nxtableau"

!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\nxtableau"
!define SHIFT "Software\Classes\nxtableau.shift"
InstallDirRegKey HKCU "${UNINSTALL}" "InstallLocation"

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "${WORK}\icons\nxtableau.ico"
!define MUI_UNICON "${WORK}\icons\nxtableau.ico"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${WORK}\icons\installer.bmp"
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_FINISHPAGE_RUN "$INSTDIR\nxtableau.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(Kept)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "Dutch"
!insertmacro MUI_LANGUAGE "English"

LangString Welcome ${LANG_DUTCH} "Met nxtableau leert u een NX-toestel bedienen.$\n$\nHet wordt alleen voor u geïnstalleerd; er is geen beheerder voor nodig. Een eerdere versie wordt vervangen, en uw resultaten en oefeningen blijven bewaard."
LangString Welcome ${LANG_ENGLISH} "With nxtableau you learn to work a Dutch NX signal box.$\n$\nIt is installed for you alone, and needs no administrator. An earlier version is replaced, and your results and exercises are kept."
LangString Kept ${LANG_DUTCH} "nxtableau wordt verwijderd. Uw resultaten, oefeningen en instellingen blijven bewaard."
LangString Kept ${LANG_ENGLISH} "nxtableau will be removed. Your results, exercises and settings are kept."
LangString Running ${LANG_DUTCH} "nxtableau is nog open. Sluit het en probeer het opnieuw."
LangString Running ${LANG_ENGLISH} "nxtableau is still open. Close it and try again."
LangString Shift ${LANG_DUTCH} "nxtableau-dienst"
LangString Shift ${LANG_ENGLISH} "nxtableau shift"

; A running program cannot be opened for writing.
!macro AwaitEnd PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

; By name, so that whatever else a user has put in the folder stays.
!macro RemoveProgram
  !insertmacro AwaitEnd nxtableau.exe
  !insertmacro AwaitEnd nxtableau.com
  ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licences"
    Delete "$INSTDIR\nxtableau.exe"
    Delete "$INSTDIR\nxtableau.com"
    Delete "$INSTDIR\command-line.cmd"
  ${EndIf}
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${WORK}\nxtableau\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$PROFILE" ; where the shortcut starts
  CreateDirectory "$SMPROGRAMS"
  CreateShortcut "$SMPROGRAMS\nxtableau.lnk" "$INSTDIR\nxtableau.exe"

  WriteRegStr HKCU "Software\Classes\.nxd" "" "nxtableau.shift"
  WriteRegStr HKCU "${SHIFT}" "" "$(Shift)"
  WriteRegStr HKCU "${SHIFT}\DefaultIcon" "" "$INSTDIR\nxtableau.exe,0"
  WriteRegStr HKCU "${SHIFT}\shell\open\command" "" '"$INSTDIR\nxtableau.exe" "%1"'
  ${RefreshShellIcons}

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "nxtableau"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\nxtableau.exe"
  WriteRegStr HKCU "${UNINSTALL}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
  ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${UNINSTALL}" "EstimatedSize" $0
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\nxtableau.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.nxd" ""
  ${If} $0 == "nxtableau.shift"
    DeleteRegKey HKCU "Software\Classes\.nxd"
  ${EndIf}
  DeleteRegKey HKCU "${SHIFT}"
  DeleteRegKey HKCU "${UNINSTALL}"
  ${RefreshShellIcons}
SectionEnd
