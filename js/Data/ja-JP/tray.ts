import type { tray as english } from "../en-US/tray.ts";

export const tray: typeof english = {
  "command.showWindow": "ウィンドウを表示",
  "command.showTray": "トレイアイコンを表示",
  "command.stayResident": "閉じても実行を続ける",
  "settings.resident": "トレイとバックグラウンド",
  "resident.off": "ウィンドウを閉じても操作は続き、次回の起動が速くなります。",
  "resident.hides": "ウィンドウを閉じるとトレイに隠れ、操作は続きます。「終了」でプログラムを終了します。",
  "resident.noTray":
    "このデスクトップにはトレイがないため、ウィンドウを閉じると最小化されます。「終了」でプログラムを終了します。",
  "resident.noIcon": "トレイアイコンがないため、ウィンドウを閉じると最小化されます。「終了」でプログラムを終了します。",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "システム全体のショートカット",
  "hotkey.hint": "実行を続けている間、どのプログラムからでもウィンドウを表示したり閉じたりできます。",
  "hotkey.none": "なし",
  "hotkey.remove": "システム全体のショートカットを削除",
  "hotkey.refused":
    "{keys} は他のプログラムまたはシステムが使用しているため、ウィンドウを表示できません。別のショートカットを選んでください。",
  "hotkey.unusable":
    "{keys} はシステム全体のショートカットにできません。Ctrl または Alt と、英字、数字、ファンクションキーを組み合わせてください。",
  "hotkey.unsupported":
    "Wayland ではデスクトップだけがこのショートカットを設定できます。キーボード設定で File Explorer を起動するショートカットを追加してください。",
};
