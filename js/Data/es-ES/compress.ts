import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "Comprimir…",
  "compress.title": "Comprimir {count, plural, =1 {«{name}»} other {# elementos}}",
  "compress.name": "Nombre del archivador",
  "compress.defaultName": "Archivador",
  "compress.format": "Formato",
  "compress.zip": "zip: se abre en cualquier sistema",
  "compress.tarGz": "tar.gz: conserva también propietarios y enlaces duros",
  "compress.confirm": "Comprimir",
  "doing.compress": "Comprimiendo {count, plural, =1 {«{name}»} other {# elementos}}",
  "done.compress": "{count, plural, =1 {Se comprimió «{name}»} other {Se comprimieron # elementos}}",
};
