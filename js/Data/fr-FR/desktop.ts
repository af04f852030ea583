import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "À propos de File Explorer",
  "about.version": "Version",
  "about.system": "Système",
  "about.licence": "Licence",
  "about.log": "Journal des erreurs",
  "about.showLog": "Afficher le journal",
  "about.noLog": "Aucune erreur n’a été consignée.",
  "about.copied": "Les détails sont dans le presse-papiers.",
  "error.copy": "Copier les détails",
  "command.defaultForFolders": "Utiliser comme gestionnaire de fichiers par défaut",
  "default.hint": "Les autres programmes ouvrent les dossiers et affichent les fichiers ici.",
  "default.kind": "Gestionnaire de fichiers",
  "default.now": "File Explorer est maintenant le gestionnaire de fichiers par défaut.",
  "default.noLonger": "File Explorer n’est plus le gestionnaire de fichiers par défaut.",
  "default.only": "File Explorer reste le choix par défaut, car aucun autre gestionnaire de fichiers n’est installé.",
  "default.failed": "Impossible de changer le gestionnaire de fichiers par défaut",
};
