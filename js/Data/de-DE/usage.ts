import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "Ordnergrößen anzeigen",
  "command.usage": "Speicherbelegung",
  "command.stopMeasuring": "Messung anhalten",
  "usage.title": "Speicherbelegung von „{name}“",
  "usage.close": "Speicherbelegung schließen",
  "usage.hideSizes": "Ordnergrößen ausblenden",
  "usage.again": "Erneut messen",
  "usage.map": "Elemente nach belegtem Speicherplatz, größte zuerst",
  "usage.rest": "Kleinere Elemente",
  "usage.nothing": "Nichts in diesem Ordner belegt Speicherplatz.",
  "usage.noFolder": "Öffnen Sie einen Ordner, um zu sehen, was darin Platz belegt.",
  "usage.running": "Wird gemessen … {size} auf dem Datenträger, {count, plural, one {# Element} other {# Elemente}}",
  "usage.done": "{size} auf dem Datenträger, {count, plural, one {# Element} other {# Elemente}}",
  "usage.partial": "Mindestens {size} auf dem Datenträger, {count, plural, one {# Element} other {# Elemente}}",
  "usage.stopped": "Angehalten bei {size} auf dem Datenträger, {count, plural, one {# Element} other {# Elemente}}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "{size} auf dem Datenträger, samt Inhalt",
  "usage.onDisk.partial": "Mindestens {size} auf dem Datenträger. Nicht alles wurde gelesen.",
  "usage.box": "{name}: {size} auf dem Datenträger, {share, number, percent}",
  "usage.folderBox": "Ordner {name}: {size} auf dem Datenträger, {share, number, percent}",
};
