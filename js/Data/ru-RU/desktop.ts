import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "О программе File Explorer",
  "about.version": "Версия",
  "about.system": "Система",
  "about.licence": "Лицензия",
  "about.log": "Журнал ошибок",
  "about.showLog": "Показать журнал",
  "about.noLog": "В журнале нет ошибок.",
  "about.copied": "Сведения скопированы в буфер обмена.",
  "error.copy": "Копировать сведения",
  "command.defaultForFolders": "Использовать как файловый менеджер по умолчанию",
  "default.hint": "Другие программы открывают папки и показывают файлы здесь.",
  "default.kind": "Файловый менеджер",
  "default.now": "Теперь File Explorer — файловый менеджер по умолчанию.",
  "default.noLonger": "File Explorer больше не файловый менеджер по умолчанию.",
  "default.only": "File Explorer остаётся менеджером по умолчанию: других файловых менеджеров не установлено.",
  "default.failed": "Не удалось сменить файловый менеджер по умолчанию",
};
