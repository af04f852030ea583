import type { duplicates as english } from "../en-US/duplicates.ts";

export const duplicates: typeof english = {
  "command.findDuplicates": "查找重复文件",
  "command.keepNewest": "保留最新",
  "command.keepOldest": "保留最旧",
  "command.keepInFolder": "按文件夹保留…",
  "command.trashCopies": "将所选副本移到回收站",
  "duplicates.title": "“{name}”中的重复文件",
  "duplicates.nothing": "没有重复文件",
  "duplicates.note": "{count, plural, other {# 个副本}}，浪费 {size}",
  "duplicates.nextGroup": "一组的开头",
  "duplicates.listing": "正在列出文件：{count, number}",
  "duplicates.progress": "正在比较文件…",
  "duplicates.summary": "{count, plural, other {# 组}}，浪费 {size}",
  "duplicates.chosen": "{count, plural, =0 {未选中任何副本。} other {已选中 # 个要移除的副本。}}尚未移除任何文件。",
  "duplicates.folderTitle": "保留此文件夹中的副本",
  "duplicates.folderBody": "将选中它们在其他文件夹中的重复文件。在此文件夹中没有副本的组保持不变。",
  "duplicates.noneThere": "该文件夹中没有任何副本。",
  "duplicates.selectOthers": "选中其余副本",
  "duplicates.everyCopy":
    "未移除任何文件，因为“{name}”{others, plural, =0 {} other {及另外 # 个文件}}将不剩任何副本。请在每组中留一个副本不选。",
  "failure.last-copy": "无法确认“{name}”还有其他相同的副本，因此未作改动。",
  "doing.trash-duplicates": "正在检查并移除{count, plural, =1 {重复文件“{name}”} other { # 个重复文件}}",
  "done.trash-duplicates": "已将{count, plural, =1 {重复文件“{name}”} other { # 个重复文件}}移到回收站",
};
