import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "Rechercher les doublons",
  "command.keepNewest": "Garder la plus récente",
  "command.keepOldest": "Garder la plus ancienne",
  "command.keepInFolder": "Garder dans un dossier…",
  "command.trashCopies": "Mettre la sélection à la corbeille",
  "duplicates.title": "Doublons dans « {name} »",
  "duplicates.nothing": "Aucun doublon",
  "duplicates.note": "{count, plural, one {# copie} other {# copies}}, {size} gaspillés",
  "duplicates.nextGroup": "Début d’un groupe",
  "duplicates.listing": "Recensement des fichiers : {count, number}",
  "duplicates.progress": "Comparaison des fichiers…",
  "duplicates.summary": "{count, plural, one {# groupe} other {# groupes}}, {size} gaspillés",
  "duplicates.chosen":
    "{count, plural, =0 {Aucune copie n’est sélectionnée.} one {# copie à retirer est sélectionnée.} other {# copies à retirer sont sélectionnées.}} Rien n’a encore été retiré.",
  "duplicates.folderTitle": "Garder les copies de ce dossier",
  "duplicates.folderBody":
    "Leurs doublons dans les autres dossiers seront sélectionnés. Un groupe sans copie dans ce dossier reste tel quel.",
  "duplicates.noneThere": "Aucune des copies ne se trouve dans ce dossier.",
  "duplicates.selectOthers": "Sélectionner les autres",
  "duplicates.everyCopy":
    "Rien n’a été retiré, car il ne resterait aucune copie de « {name} »{others, plural, =0 {} one {, ni de # autre fichier} other {, ni de # autres fichiers}}. Laissez une copie non sélectionnée dans chaque groupe.",
  "failure.last-copy":
    "Aucune autre copie identique de « {name} » n’a pu être confirmée ; le fichier a donc été conservé.",
  "doing.trash-duplicates": "Vérification et retrait {count, plural, =1 {du doublon « {name} »} other {de # doublons}}",
  "done.trash-duplicates": "{count, plural, =1 {Doublon « {name} »} other {# doublons}} mis à la corbeille",
};
