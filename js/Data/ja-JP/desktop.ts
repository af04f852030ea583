import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "File Explorer について",
  "about.version": "バージョン",
  "about.system": "システム",
  "about.licence": "ライセンス",
  "about.log": "エラーログ",
  "about.showLog": "ログを表示",
  "about.noLog": "記録されたエラーはありません。",
  "about.copied": "詳細をクリップボードにコピーしました。",
  "error.copy": "詳細をコピー",
  "command.defaultForFolders": "既定のファイルマネージャーとして使用",
  "default.hint": "ほかのプログラムがフォルダーやファイルをここに表示します。",
  "default.kind": "ファイルマネージャー",
  "default.now": "File Explorer を既定のファイルマネージャーにしました。",
  "default.noLonger": "File Explorer は既定のファイルマネージャーではなくなりました。",
  "default.only": "ほかのファイルマネージャーがないため、File Explorer が既定のままです。",
  "default.failed": "既定のファイルマネージャーを変更できませんでした",
};
