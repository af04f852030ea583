import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "Buscar duplicados",
  "command.keepNewest": "Conservar la más reciente",
  "command.keepOldest": "Conservar la más antigua",
  "command.keepInFolder": "Conservar en una carpeta…",
  "command.trashCopies": "Mover la selección a la papelera",
  "duplicates.title": "Duplicados en «{name}»",
  "duplicates.nothing": "No hay duplicados",
  "duplicates.note": "{count, plural, one {# copia} other {# copias}}, {size} desperdiciados",
  "duplicates.nextGroup": "Comienzo de un grupo",
  "duplicates.listing": "Enumerando archivos: {count, number}",
  "duplicates.progress": "Comparando archivos…",
  "duplicates.summary": "{count, plural, one {# grupo} other {# grupos}}, {size} desperdiciados",
  "duplicates.chosen":
    "{count, plural, =0 {No hay copias seleccionadas.} one {Hay # copia seleccionada para quitar.} other {Hay # copias seleccionadas para quitar.}} Todavía no se ha quitado nada.",
  "duplicates.folderTitle": "Conservar las copias de esta carpeta",
  "duplicates.folderBody":
    "Se seleccionarán sus duplicados de otras carpetas. Un grupo sin copias en esta carpeta se deja como está.",
  "duplicates.noneThere": "Ninguna de las copias está en esa carpeta.",
  "duplicates.selectOthers": "Seleccionar las demás",
  "duplicates.everyCopy":
    "No se quitó nada, porque no quedaría ninguna copia de «{name}»{others, plural, =0 {} one { ni de # archivo más} other { ni de # archivos más}}. Deje una copia sin seleccionar en cada grupo.",
  "failure.last-copy": "No se pudo confirmar otra copia idéntica de «{name}», así que se dejó como estaba.",
  "doing.trash-duplicates": "Comprobando y quitando {count, plural, =1 {el duplicado «{name}»} other {# duplicados}}",
  "done.trash-duplicates":
    "{count, plural, =1 {Se movió el duplicado «{name}»} other {Se movieron # duplicados}} a la papelera",
};
