import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "Compresser…",
  "compress.title": "Compresser {count, plural, =1 {« {name} »} other {# éléments}}",
  "compress.name": "Nom de l’archive",
  "compress.defaultName": "Archive",
  "compress.format": "Format",
  "compress.zip": "zip : s’ouvre sur tous les systèmes",
  "compress.tarGz": "tar.gz : conserve aussi les propriétaires et les liens physiques",
  "compress.confirm": "Compresser",
  "doing.compress": "Compression de {count, plural, =1 {« {name} »} other {# éléments}}",
  "done.compress": "{count, plural, =1 {« {name} » compressé} other {# éléments compressés}}",
};
