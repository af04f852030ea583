import type { drag as english } from "../en-US/drag.ts";

export const drag: typeof english = {
  "drag.notLocal":
    "「{name}」はこのコンピューター上のファイルではないため、コピーも移動もしていません。先にダウンロードするか、サーバーをフォルダーとしてマウントしてください。",
  "drag.move": "「{name}」へ移動",
  "drag.copy": "「{name}」へコピー",
  "drag.link": "「{name}」にリンクを作成",
  "drag.trash": "ゴミ箱へ移動",
  "drag.items": "{count, plural, other {# 個の項目}}",
  "drag.noFile":
    "ドロップされたものはこのコンピューター上のファイルではありません。元のプログラムから保存してください。",
};
