import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal":
    "«{name}» no es un archivo de este equipo, así que no se ha copiado ni movido nada. Descárguelo primero o monte su servidor como una carpeta.",
  "drag.move": "Mover a «{name}»",
  "drag.copy": "Copiar a «{name}»",
  "drag.link": "Enlazar en «{name}»",
  "drag.trash": "Mover a la papelera",
  "drag.items": "{count, plural, one {# elemento} many {# elementos} other {# elementos}}",
  "drag.noFile": "Lo que ha soltado no es un archivo de este equipo. Guárdelo desde su propio programa.",
};
