/** What menus and software centres say of the program, by the language codes that they use. */
export const TEXTS = {
  en: {
    kind: "File Manager",
    summary: "Browse and organise files, and undo any change",
    keywords: "folder;files;manager;explorer;browse;disk;",
  },
  de: {
    kind: "Dateimanager",
    summary: "Dateien durchsehen, ordnen und jede Änderung rückgängig machen",
    keywords: "Ordner;Dateien;Verwaltung;Explorer;Laufwerk;",
  },
  fr: {
    kind: "Gestionnaire de fichiers",
    summary: "Parcourir et ranger ses fichiers, et annuler toute modification",
    keywords: "dossier;fichiers;gestionnaire;explorateur;disque;",
  },
  es: {
    kind: "Gestor de archivos",
    summary: "Explore y organice archivos, y deshaga cualquier cambio",
    keywords: "carpeta;archivos;gestor;explorador;disco;",
  },
  ru: {
    kind: "Файловый менеджер",
    summary: "Просмотр и упорядочение файлов с отменой любого изменения",
    keywords: "папка;файлы;менеджер;проводник;диск;",
  },
  ja: {
    kind: "ファイルマネージャー",
    summary: "ファイルを閲覧・整理し、どの変更も元に戻せます",
    keywords: "フォルダー;ファイル;管理;エクスプローラー;ディスク;",
  },
  zh_CN: {
    kind: "文件管理器",
    summary: "浏览和整理文件，任何更改都可撤销",
    keywords: "文件夹;文件;管理器;浏览;磁盘;",
  },
  ar: {
    kind: "مدير الملفات",
    summary: "تصفّح الملفات ونظّمها وتراجع عن أي تغيير",
    keywords: "مجلد;ملفات;مدير;مستكشف;قرص;",
  },
};

/** In lines that fit a Debian control file. */
export const DESCRIPTION = [
  "File Explorer is a file manager with tabs, split panes, previews, search and",
  "archives. Copying, moving, renaming and overwriting can be undone, even after",
  "a restart or a crash. The window keeps answering while a large folder opens.",
];
