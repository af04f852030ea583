import type { desktop as english } from "../en-US/desktop.ts";

export const desktop: typeof english = {
  "command.about": "关于 File Explorer",
  "about.version": "版本",
  "about.system": "系统",
  "about.licence": "许可证",
  "about.log": "错误日志",
  "about.showLog": "显示日志",
  "about.noLog": "没有记录任何错误。",
  "about.copied": "详细信息已复制到剪贴板。",
  "error.copy": "复制详细信息",
  "command.defaultForFolders": "用作默认文件管理器",
  "default.hint": "其他程序将在这里打开文件夹和显示文件。",
  "default.kind": "文件管理器",
  "default.now": "File Explorer 现在是默认文件管理器。",
  "default.noLonger": "File Explorer 不再是默认文件管理器。",
  "default.only": "没有安装其他文件管理器，因此 File Explorer 仍是默认程序。",
  "default.failed": "无法更改默认文件管理器",
};
