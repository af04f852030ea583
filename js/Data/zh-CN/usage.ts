import type { usage as english } from "../en-US/usage.ts";

export const usage: typeof english = {
  "command.folderSizes": "显示文件夹大小",
  "command.usage": "磁盘用量",
  "command.stopMeasuring": "停止统计",
  "usage.title": "“{name}”的磁盘用量",
  "usage.close": "关闭磁盘用量",
  "usage.hideSizes": "隐藏文件夹大小",
  "usage.again": "重新统计",
  "usage.map": "按占用磁盘空间从大到小排列的项目",
  "usage.rest": "较小的项目",
  "usage.nothing": "此文件夹中没有占用空间的项目。",
  "usage.noFolder": "打开一个文件夹即可查看其空间占用情况。",
  "usage.running": "正在统计… 占用磁盘 {size}，{count, plural, other {# 项}}",
  "usage.done": "占用磁盘 {size}，{count, plural, other {# 项}}",
  "usage.partial": "至少占用磁盘 {size}，{count, plural, other {# 项}}",
  "usage.stopped": "已停止：占用磁盘 {size}，{count, plural, other {# 项}}",
  "usage.size.partial": "≥ {size}",
  "usage.onDisk": "连同其内容占用磁盘 {size}",
  "usage.onDisk.partial": "至少占用磁盘 {size}。部分内容未读取。",
  "usage.box": "{name}：占用磁盘 {size}，{share, number, percent}",
  "usage.folderBox": "文件夹 {name}：占用磁盘 {size}，{share, number, percent}",
};
