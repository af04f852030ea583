import type { archives as english } from "../en-US/archives.ts";

export const archives: typeof english = {
  "command.extractHere": "Extraer aquí",
  "command.extractAll": "Extraer todo",
  "doing.extract": "Extrayendo {count, plural, =1 {«{name}»} other {# archivadores}}",
  "done.extract": "{count, plural, =1 {Se extrajo «{name}»} other {Se extrajeron # archivadores}}",
  "archive.readOnly": "«{name}» es un archivador y aquí es de solo lectura.",
  "archive.reading": "Leyendo «{name}»… Entradas leídas: {count, number}",
  "archive.encoding": "Codificación de los nombres",
  "archive.notOpened": "No se pudo abrir el archivador",
  "archive.notRead": "No se pudo leer el archivador",
  "archive.open.title": "¿Extraer {count, plural, =1 {«{name}» para abrirlo} other {# archivos para abrirlos}}?",
  "archive.open.body": "La copia se guarda en «{folder}», junto al archivador. Sus cambios no vuelven al archivador.",
  "archive.open.confirm": "Extraer y abrir",
  "archive.names.title": "¿Son correctos los nombres de «{name}»?",
  "archive.names.sample": "{names}",
  "archive.names.body": "El archivador no indica la codificación de sus nombres. La más probable es {encoding}.",
  "archive.names.choose": "Elegir codificación…",
  "archive.names.confirm": "Extraer",
  "archive.noPreview": "«{name}» está protegido con contraseña. Extráigalo para verlo.",
  "archive.password": "Contraseña",
  "archive.wrongPassword": "La contraseña es incorrecta. Inténtelo de nuevo.",
};
