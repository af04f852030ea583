import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "フォルダーのサイズを表示",
  "command.usage": "ディスク使用量",
  "command.stopMeasuring": "計測を停止",
  "usage.title": "「{name}」のディスク使用量",
  "usage.close": "ディスク使用量を閉じる",
  "usage.hideSizes": "フォルダーのサイズを隠す",
  "usage.again": "再計測",
  "usage.map": "ディスク上のサイズが大きい順の項目",
  "usage.rest": "小さい項目",
  "usage.nothing": "このフォルダーに容量を使っている項目はありません。",
  "usage.noFolder": "フォルダーを開くと、容量の内訳が表示されます。",
  "usage.running": "計測中… ディスク上 {size}、{count, plural, other {# 項目}}",
  "usage.done": "ディスク上 {size}、{count, plural, other {# 項目}}",
  "usage.partial": "ディスク上 {size} 以上、{count, plural, other {# 項目}}",
  "usage.stopped": "停止しました。ディスク上 {size}、{count, plural, other {# 項目}}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "内容を含めてディスク上 {size}",
  "usage.onDisk.partial": "ディスク上 {size} 以上。読み取っていない部分があります。",
  "usage.box": "{name}：ディスク上 {size}、{share, number, percent}",
  "usage.folderBox": "フォルダー {name}：ディスク上 {size}、{share, number, percent}",
};
