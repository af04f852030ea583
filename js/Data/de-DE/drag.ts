import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal":
    "„{name}“ ist keine Datei auf diesem Rechner, daher wurde nichts kopiert oder verschoben. Laden Sie sie zuerst herunter oder binden Sie den Server als Ordner ein.",
  "drag.move": "Nach „{name}“ verschieben",
  "drag.copy": "Nach „{name}“ kopieren",
  "drag.link": "In „{name}“ verknüpfen",
  "drag.trash": "In den Papierkorb verschieben",
  "drag.items": "{count, plural, one {# Element} other {# Elemente}}",
  "drag.noFile": "Das Abgelegte ist keine Datei auf diesem Rechner. Speichern Sie es stattdessen in seinem Programm.",
};
