import type { update as english } from "../en-US/update.ts";

export const update: typeof english = {
  "command.checkForUpdates": "Nach Updates suchen …",
  "update.updates": "Updates",
  "update.daily": "Täglich nach Updates suchen",
  "update.daily.hint": "Ohne Ihre Zustimmung wird nichts installiert.",
  "update.title": "Version {version} ist verfügbar",
  "update.available": "Version {version} ist verfügbar.",
  "update.notes": "Neuerungen",
  "update.show": "Anzeigen",
  "update.later": "Später",
  "update.download": "Herunterladen",
  "update.hide": "Im Hintergrund fortsetzen",
  "update.restart": "Neu starten und aktualisieren",
  "update.off": "Diese Kopie (Version {current}) wurde ohne Update-Server erstellt und sucht daher nie nach Updates.",
  "update.checking": "Updates werden gesucht …",
  "update.newest": "Sie haben die neueste Version, {current}.",
  "update.offered": "Sie haben Version {current}. Der Download umfasst {size}.",
  "update.downloading": "Wird heruntergeladen: {done} von {total}",
  "update.verifying": "Download wird geprüft …",
  "update.unpacking": "Wird entpackt …",
  "update.ready":
    "Das Update ist bereit. Ihre Tabs werden wieder geöffnet, und falls die neue Version nicht startet, kehrt diese zurück.",
  "update.restarting": "Neustart …",
  "update.waitForJobs": "Es werden gerade Dateien bearbeitet. Danach kann das Update fortgesetzt werden.",
  "update.downloaded": "Das Update kann installiert werden.",
  "update.downloadFailed": "Das Update konnte nicht heruntergeladen werden.",
  "update.checkFailed": "Die tägliche Suche nach Updates ist fehlgeschlagen.",
  "update.arrived": "Auf Version {version} aktualisiert.",
  "runtime.fellBack":
    "Die Laufzeitumgebung „{name}“ ließ sich auf diesem Computer nicht starten. Stattdessen wird die getestete verwendet.",
  "update.returned":
    "Version {version} ist nicht gestartet, daher ist Version {current} zurück. Das Update wird nur wieder angeboten, wenn Sie danach suchen.",
  "update.told.system":
    "Sie haben Version {current}. Aktualisieren Sie sie mit der Paketverwaltung, die sie installiert hat.",
  "update.told.source":
    "Sie haben Version {current}. Aktualisieren Sie sie so, wie sie installiert wurde: mit npm oder git.",
  "update.told.readOnly":
    "Sie haben Version {current} in einem Ordner, in dem sie sich nicht selbst ersetzen kann. Wer sie installiert hat, kann sie aktualisieren.",
  "update.told.noPackage": "Sie haben Version {current}. Für dieses System gibt es noch kein Paket der neuen.",
  "update.refused.insecure": "Updates werden nur über https geladen, daher wurde diese Adresse abgelehnt: {detail}",
  "update.refused.unreachable": "Der Update-Server ist nicht erreichbar ({detail}). Prüfen Sie Ihre Verbindung.",
  "update.refused.status": "Der Update-Server hat mit Fehler {detail} geantwortet. Versuchen Sie es später erneut.",
  "update.refused.bad-key":
    "Diese Kopie wurde mit einem ungültigen öffentlichen Schlüssel erstellt und kann Updates nicht prüfen.",
  "update.refused.signature":
    "Das Update trägt nicht die Signatur des Herausgebers und wurde abgelehnt. Es wurde nichts geändert.",
  "update.refused.manifest": "Die Beschreibung des Updates auf dem Server ist ungültig ({detail}) und wurde abgelehnt.",
  "update.refused.older":
    "Der Server bietet Version {detail} an. Sie ist älter als Ihre {current} und wurde abgelehnt.",
  "update.refused.truncated": "Der Download ist vorzeitig abgebrochen. Ein neuer Versuch setzt an dieser Stelle fort.",
  "update.refused.oversized":
    "Der Download ist größer als vom Herausgeber angegeben und wurde verworfen. Es wurde nichts geändert.",
  "update.refused.checksum":
    "Der Download passt nicht zu seiner Prüfsumme und wurde verworfen. Es wurde nichts geändert.",
  "update.refused.package":
    "Der Download ist kein brauchbares Paket dieser Version ({detail}). Es wurde nichts geändert.",
};
