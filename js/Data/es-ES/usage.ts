import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "Mostrar el tamaño de las carpetas",
  "command.usage": "Uso del disco",
  "command.stopMeasuring": "Detener la medición",
  "usage.title": "Uso del disco de «{name}»",
  "usage.close": "Cerrar el uso del disco",
  "usage.hideSizes": "Ocultar el tamaño de las carpetas",
  "usage.again": "Medir de nuevo",
  "usage.map": "Elementos por espacio en disco, de mayor a menor",
  "usage.rest": "Elementos más pequeños",
  "usage.nothing": "Nada ocupa espacio en esta carpeta.",
  "usage.noFolder": "Abra una carpeta para ver qué ocupa su espacio.",
  "usage.running": "Midiendo… {size} en disco, {count, plural, one {# elemento} other {# elementos}}",
  "usage.done": "{size} en disco, {count, plural, one {# elemento} other {# elementos}}",
  "usage.partial": "Al menos {size} en disco, {count, plural, one {# elemento} other {# elementos}}",
  "usage.stopped": "Detenido en {size} en disco, {count, plural, one {# elemento} other {# elementos}}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "{size} en disco, con todo su contenido",
  "usage.onDisk.partial": "Al menos {size} en disco. No se ha leído todo.",
  "usage.box": "{name}: {size} en disco, {share, number, percent}",
  "usage.folderBox": "Carpeta {name}: {size} en disco, {share, number, percent}",
};
