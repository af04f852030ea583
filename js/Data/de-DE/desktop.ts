import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "Über File Explorer",
  "about.version": "Version",
  "about.system": "System",
  "about.licence": "Lizenz",
  "about.log": "Fehlerprotokoll",
  "about.showLog": "Protokoll anzeigen",
  "about.noLog": "Es wurde kein Fehler protokolliert.",
  "about.copied": "Die Details sind in der Zwischenablage.",
  "error.copy": "Details kopieren",
  "command.defaultForFolders": "Als Standard-Dateimanager verwenden",
  "default.hint": "Andere Programme öffnen Ordner und zeigen Dateien hier.",
  "default.kind": "Dateimanager",
  "default.now": "File Explorer ist jetzt der Standard-Dateimanager.",
  "default.noLonger": "File Explorer ist nicht mehr der Standard-Dateimanager.",
  "default.only": "File Explorer bleibt der Standard, da kein anderer Dateimanager installiert ist.",
  "default.failed": "Der Standard-Dateimanager konnte nicht geändert werden",
};
