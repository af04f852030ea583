import type { tray as english } from "../en-US/tray.ts";

export const tray: typeof english = {
  "command.showWindow": "Fenster anzeigen",
  "command.showTray": "Symbol im Infobereich anzeigen",
  "command.stayResident": "Nach dem Schließen weiterlaufen",
  "settings.resident": "Infobereich und Hintergrund",
  "resident.off": "Vorgänge laufen nach dem Schließen des Fensters weiter, und der nächste Start geht schnell.",
  "resident.hides":
    "Schließen legt das Fenster in den Infobereich, und Vorgänge laufen weiter. „Beenden“ beendet das Programm.",
  "resident.noTray":
    "Dieser Desktop hat keinen Infobereich, daher minimiert Schließen das Fenster. „Beenden“ beendet das Programm.",
  "resident.noIcon": "Ohne das Symbol im Infobereich minimiert Schließen das Fenster. „Beenden“ beendet das Programm.",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "Systemweites Tastenkürzel",
  "hotkey.hint": "Zeigt oder schließt das Fenster aus jedem Programm heraus, wenn das Weiterlaufen eingeschaltet ist.",
  "hotkey.none": "Keines",
  "hotkey.remove": "Systemweites Tastenkürzel entfernen",
  "hotkey.refused":
    "{keys} kann das Fenster nicht anzeigen: Ein anderes Programm oder das System verwendet es. Wählen Sie ein anderes Kürzel.",
  "hotkey.unusable":
    "{keys} eignet sich nicht als systemweites Kürzel. Halten Sie Strg oder Alt mit einem Buchstaben, einer Ziffer oder einer Funktionstaste.",
  "hotkey.unsupported":
    "Unter Wayland kann nur der Desktop ein solches Kürzel festlegen. Legen Sie in seinen Tastatureinstellungen eines an, das File Explorer startet.",
};
