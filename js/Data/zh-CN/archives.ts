import type { archives as english } from "../en-US/archives.ts";

export const archives: typeof english = {
  "command.extractHere": "解压到此处",
  "command.extractAll": "全部解压",
  "doing.extract": "正在解压{count, plural, =1 {“{name}”} other { # 个压缩包}}",
  "done.extract": "已解压{count, plural, =1 {“{name}”} other { # 个压缩包}}",
  "archive.readOnly": "“{name}”是压缩包，在此为只读。",
  "archive.reading": "正在读取“{name}”… 已读取条目：{count, number}",
  "archive.encoding": "名称编码",
  "archive.notOpened": "无法打开压缩包",
  "archive.notRead": "无法读取压缩包",
  "archive.open.title": "要解压并打开{count, plural, =1 {“{name}”} other { # 个文件}}吗？",
  "archive.open.body": "副本将放在压缩包所在的“{folder}”中。对副本的更改不会写回压缩包。",
  "archive.open.confirm": "解压并打开",
  "archive.names.title": "“{name}”中的名称是否正确？",
  "archive.names.sample": "{names}",
  "archive.names.body": "此压缩包未注明名称的编码，最有可能是 {encoding}。",
  "archive.names.choose": "选择编码…",
  "archive.names.confirm": "解压",
  "archive.noPreview": "“{name}”受密码保护。请解压后查看。",
  "archive.password": "密码",
  "archive.wrongPassword": "密码错误，请重试。",
};
