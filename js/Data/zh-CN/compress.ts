import type { compress as english } from "../en-US/compress.ts";

export const compress: typeof english = {
  "command.compress": "压缩…",
  "compress.title": "压缩{count, plural, =1 {“{name}”} other { # 个项目}}",
  "compress.name": "压缩包名称",
  "compress.defaultName": "压缩包",
  "compress.format": "格式",
  "compress.zip": "zip：可在任何系统上打开",
  "compress.tarGz": "tar.gz：还会保留所有者和硬链接",
  "compress.confirm": "压缩",
  "doing.compress": "正在压缩{count, plural, =1 {“{name}”} other { # 个项目}}",
  "done.compress": "已压缩{count, plural, =1 {“{name}”} other { # 个项目}}",
};
