import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "Afficher la taille des dossiers",
  "command.usage": "Utilisation du disque",
  "command.stopMeasuring": "Arrêter la mesure",
  "usage.title": "Espace occupé par « {name} »",
  "usage.close": "Fermer l’utilisation du disque",
  "usage.hideSizes": "Masquer la taille des dossiers",
  "usage.again": "Mesurer à nouveau",
  "usage.map": "Éléments par espace occupé, du plus grand au plus petit",
  "usage.rest": "Éléments plus petits",
  "usage.nothing": "Rien n’occupe d’espace dans ce dossier.",
  "usage.noFolder": "Ouvrez un dossier pour voir ce qui y occupe de l’espace.",
  "usage.running": "Mesure en cours… {size} sur le disque, {count, plural, one {# élément} other {# éléments}}",
  "usage.done": "{size} sur le disque, {count, plural, one {# élément} other {# éléments}}",
  "usage.partial": "Au moins {size} sur le disque, {count, plural, one {# élément} other {# éléments}}",
  "usage.stopped": "Arrêté à {size} sur le disque, {count, plural, one {# élément} other {# éléments}}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "{size} sur le disque, contenu compris",
  "usage.onDisk.partial": "Au moins {size} sur le disque. Tout n’a pas été lu.",
  "usage.box": "{name} : {size} sur le disque, {share, number, percent}",
  "usage.folderBox": "Dossier {name} : {size} sur le disque, {share, number, percent}",
};
