import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "Найти дубликаты",
  "command.keepNewest": "Оставить новейшие",
  "command.keepOldest": "Оставить старейшие",
  "command.keepInFolder": "Оставить в папке…",
  "command.trashCopies": "Выбранные копии в корзину",
  "duplicates.title": "Дубликаты в «{name}»",
  "duplicates.nothing": "Дубликатов нет",
  "duplicates.note":
    "{count, plural, one {# копия} few {# копии} many {# копий} other {# копии}}, впустую занято {size}",
  "duplicates.nextGroup": "Начало группы",
  "duplicates.listing": "Составление списка файлов: {count, number}",
  "duplicates.progress": "Сравнение файлов…",
  "duplicates.summary":
    "{count, plural, one {# группа} few {# группы} many {# групп} other {# группы}}, впустую занято {size}",
  "duplicates.chosen":
    "{count, plural, =0 {Ни одна копия не выбрана.} one {Для удаления выбрана # копия.} few {Для удаления выбраны # копии.} many {Для удаления выбрано # копий.} other {Для удаления выбрано # копии.}} Пока ничего не удалено.",
  "duplicates.folderTitle": "Оставить копии в этой папке",
  "duplicates.folderBody":
    "Их дубликаты в других папках будут выбраны. Группа, у которой нет копии в этой папке, не затрагивается.",
  "duplicates.noneThere": "В этой папке нет ни одной из копий.",
  "duplicates.selectOthers": "Выбрать остальные",
  "duplicates.everyCopy":
    "Ничего не удалено, так как не осталось бы ни одной копии «{name}»{others, plural, =0 {} one { и ещё # файла} few { и ещё # файлов} many { и ещё # файлов} other { и ещё # файла}}. Оставьте в каждой группе одну копию невыбранной.",
  "failure.last-copy":
    "Не удалось подтвердить, что у «{name}» есть другая точная копия, поэтому файл оставлен на месте.",
  "doing.trash-duplicates":
    "Проверка и удаление {count, plural, =1 {дубликата «{name}»} one {# дубликата} few {# дубликатов} many {# дубликатов} other {# дубликата}}",
  "done.trash-duplicates":
    "{count, plural, =1 {Дубликат «{name}» перемещён} one {# дубликат перемещён} few {# дубликата перемещены} many {# дубликатов перемещено} other {# дубликата перемещено}} в корзину",
};
