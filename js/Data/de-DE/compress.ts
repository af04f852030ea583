import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "Komprimieren …",
  "compress.title": "{count, plural, =1 {„{name}“} other {# Elemente}} komprimieren",
  "compress.name": "Archivname",
  "compress.defaultName": "Archiv",
  "compress.format": "Format",
  "compress.zip": "zip: lässt sich auf jedem System öffnen",
  "compress.tarGz": "tar.gz: behält auch Eigentümer und harte Links",
  "compress.confirm": "Komprimieren",
  "doing.compress": "{count, plural, =1 {„{name}“} other {# Elemente}} komprimieren",
  "done.compress": "{count, plural, =1 {„{name}“} other {# Elemente}} komprimiert",
};
