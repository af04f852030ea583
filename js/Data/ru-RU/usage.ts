import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "Показывать размеры папок",
  "command.usage": "Использование диска",
  "command.stopMeasuring": "Остановить подсчёт",
  "usage.title": "Использование диска: «{name}»",
  "usage.close": "Закрыть использование диска",
  "usage.hideSizes": "Скрыть размеры папок",
  "usage.again": "Подсчитать заново",
  "usage.map": "Объекты по месту на диске, начиная с самых больших",
  "usage.rest": "Мелкие объекты",
  "usage.nothing": "В этой папке ничто не занимает места.",
  "usage.noFolder": "Откройте папку, чтобы увидеть, что занимает в ней место.",
  "usage.running":
    "Подсчёт… {size} на диске, {count, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}",
  "usage.done": "{size} на диске, {count, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}",
  "usage.partial":
    "Не менее {size} на диске, {count, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}",
  "usage.stopped":
    "Остановлено: {size} на диске, {count, plural, one {# объект} few {# объекта} many {# объектов} other {# объекта}}",
  "usage.size": "{size}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "{size} на диске вместе с содержимым",
  "usage.onDisk.partial": "Не менее {size} на диске. Прочитано не всё.",
  "usage.box": "{name}: {size} на диске, {share, number, percent}",
  "usage.folderBox": "Папка {name}: {size} на диске, {share, number, percent}",
};
