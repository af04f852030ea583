import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal":
    "« {name} » n’est pas un fichier de cet ordinateur : rien n’a été copié ni déplacé. Téléchargez-le d’abord, ou montez son serveur comme un dossier.",
  "drag.move": "Déplacer vers « {name} »",
  "drag.copy": "Copier vers « {name} »",
  "drag.link": "Créer un lien dans « {name} »",
  "drag.trash": "Mettre à la corbeille",
  "drag.items": "{count, plural, one {# élément} many {# éléments} other {# éléments}}",
  "drag.noFile":
    "L’élément déposé n’est pas un fichier de cet ordinateur. Enregistrez-le plutôt depuis son application.",
};
