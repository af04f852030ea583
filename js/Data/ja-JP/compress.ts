import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "圧縮…",
  "compress.title": "{count, plural, =1 {「{name}」} other {# 個の項目}}を圧縮",
  "compress.name": "アーカイブ名",
  "compress.defaultName": "アーカイブ",
  "compress.format": "形式",
  "compress.zip": "zip：どのシステムでも開けます",
  "compress.tarGz": "tar.gz：所有者とハードリンクも保持します",
  "compress.confirm": "圧縮",
  "doing.compress": "{count, plural, =1 {「{name}」} other {# 個の項目}}を圧縮中",
  "done.compress": "{count, plural, =1 {「{name}」} other {# 個の項目}}を圧縮しました",
};
