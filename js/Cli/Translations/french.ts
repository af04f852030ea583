// Model-written.
import { LOCALE_LIST } from "../../Model/Locale.ts";
import type { Messages } from "../Messages.ts";

export const french: Messages = {
  help: () => `Utilisation : file-explorer [chemin...] [options]

Affiche chaque dossier. Pour un fichier, affiche son dossier et l’y sélectionne.
Un chemin peut être une URL file://. Sans chemin, affiche le dossier de travail.

  --lang=CODE                   langue de la fenêtre : ${LOCALE_LIST}
  --maximize                    démarrer avec la fenêtre agrandie
  --minimize                    démarrer avec la fenêtre réduite
  --debug                       journaliser les changements d’état et les messages du moteur
  --user-data-dir=DOSSIER       dossier du profil du moteur d’exécution
  --remote-debugging-port=PORT  permettre la connexion d’un débogueur ou d’un test
  --version                     afficher la version et le moteur d’exécution utilisé
  --help                        afficher ce texte
  --                            traiter tout ce qui suit comme des chemins`,
  unknownFlag: (flag) => `option inconnue ${flag} ; --help donne la liste des options`,
  needsValue: (flag) => `${flag} attend une valeur, comme dans ${flag}=VALEUR`,
  takesNoValue: (flag) => `${flag} n’accepte pas de valeur`,
  unknownLanguage: (tag) => `langue inconnue « ${tag} » ; choisissez parmi ${LOCALE_LIST}`,
  badPort: (port) => `« ${port} » n’est pas un numéro de port entre 0 et 65535`,
  notLocal: (url) => `impossible d’ouvrir « ${url} » : seuls les fichiers de cet ordinateur peuvent être affichés`,
  notFound: (path) => `impossible d’ouvrir « ${path} » : aucun fichier ou dossier de ce nom`,
  denied: (path) => `impossible d’ouvrir « ${path} » : permission refusée`,
  unreadable: (path, cause) => `impossible d’ouvrir « ${path} » : ${cause}`,
  noDisplay: () =>
    "aucun affichage où ouvrir une fenêtre (DISPLAY n’est pas défini) ; lancez depuis un bureau, ou avec ssh -X ou xvfb-run",
  noRuntime: () => "aucun moteur NW.js trouvé ; installez le paquet « nw », ou indiquez un exécutable dans NWJS_BINARY",
  cannotStart: (path, cause) => `impossible de démarrer le moteur d’exécution « ${path} » (${cause})`,
  stopped: (cause) => `le moteur d’exécution s’est arrêté (${cause}) ; --debug affiche ses messages`,
  checkDisplay: (display) => `si aucune fenêtre n’est apparue, vérifiez que l’affichage « ${display} » fonctionne`,
};
