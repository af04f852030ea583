import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "Duplikate suchen",
  "command.keepNewest": "Neueste behalten",
  "command.keepOldest": "Älteste behalten",
  "command.keepInFolder": "In Ordner behalten …",
  "command.trashCopies": "Auswahl in den Papierkorb",
  "duplicates.title": "Duplikate in „{name}“",
  "duplicates.nothing": "Keine Duplikate",
  "duplicates.note": "{count, plural, one {# Kopie} other {# Kopien}}, {size} verschwendet",
  "duplicates.nextGroup": "Beginn einer Gruppe",
  "duplicates.listing": "Dateien werden erfasst: {count, number}",
  "duplicates.progress": "Dateien werden verglichen …",
  "duplicates.summary": "{count, plural, one {# Gruppe} other {# Gruppen}}, {size} verschwendet",
  "duplicates.chosen":
    "{count, plural, =0 {Keine Kopie ist ausgewählt.} one {# Kopie ist zum Entfernen ausgewählt.} other {# Kopien sind zum Entfernen ausgewählt.}} Noch wurde nichts entfernt.",
  "duplicates.folderTitle": "Die Kopien in diesem Ordner behalten",
  "duplicates.folderBody":
    "Ihre Duplikate in anderen Ordnern werden ausgewählt. Eine Gruppe ohne Kopie in diesem Ordner bleibt unberührt.",
  "duplicates.noneThere": "Keine der Kopien liegt in diesem Ordner.",
  "duplicates.selectOthers": "Die anderen auswählen",
  "duplicates.everyCopy":
    "Es wurde nichts entfernt, weil von „{name}“{others, plural, =0 {} one { und # weiteren Datei} other { und # weiteren Dateien}} keine Kopie übrig bliebe. Lassen Sie in jeder Gruppe eine Kopie unausgewählt.",
  "failure.last-copy":
    "Für „{name}“ ließ sich keine weitere identische Kopie bestätigen, daher bleibt die Datei erhalten.",
  "doing.trash-duplicates": "{count, plural, =1 {Das Duplikat „{name}“} other {# Duplikate}} prüfen und entfernen",
  "done.trash-duplicates":
    "{count, plural, =1 {Das Duplikat „{name}“} other {# Duplikate}} in den Papierkorb verschoben",
};
