import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "重複ファイルを検索",
  "command.keepNewest": "最新を残す",
  "command.keepOldest": "最古を残す",
  "command.keepInFolder": "フォルダー内を残す…",
  "command.trashCopies": "選択したコピーをゴミ箱へ",
  "duplicates.title": "「{name}」内の重複ファイル",
  "duplicates.nothing": "重複ファイルはありません",
  "duplicates.note": "{count, plural, other {# 個のコピー}}、{size} が無駄",
  "duplicates.nextGroup": "グループの先頭",
  "duplicates.listing": "ファイルを列挙中: {count, number}",
  "duplicates.progress": "ファイルを比較中…",
  "duplicates.summary": "{count, plural, other {# グループ}}、{size} が無駄",
  "duplicates.chosen":
    "{count, plural, =0 {コピーは選択されていません。} other {削除するコピーを # 個選択しました。}}まだ何も削除していません。",
  "duplicates.folderTitle": "このフォルダー内のコピーを残す",
  "duplicates.folderBody":
    "ほかのフォルダーにある重複ファイルを選択します。このフォルダーにコピーがないグループはそのままにします。",
  "duplicates.noneThere": "そのフォルダーにコピーはありません。",
  "duplicates.selectOthers": "残りを選択",
  "duplicates.everyCopy":
    "「{name}」{others, plural, =0 {} other {とほか # 個のファイル}}のコピーが 1 つも残らないため、何も削除しませんでした。各グループで 1 つは選択を外してください。",
  "failure.last-copy": "「{name}」と同一のコピーをほかに確認できなかったため、そのままにしました。",
  "doing.trash-duplicates": "{count, plural, =1 {重複ファイル「{name}」} other {# 個の重複ファイル}}を確認して削除中",
  "done.trash-duplicates":
    "{count, plural, =1 {重複ファイル「{name}」} other {# 個の重複ファイル}}をゴミ箱に移動しました",
};
