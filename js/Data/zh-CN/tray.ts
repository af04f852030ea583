import type { tray as english } from "../en-US/tray.ts";

export const tray: typeof english = {
  "command.showWindow": "显示窗口",
  "command.showTray": "显示托盘图标",
  "command.stayResident": "关闭后继续运行",
  "settings.resident": "托盘与后台",
  "resident.off": "关闭窗口后任务继续进行，下次启动也更快。",
  "resident.hides": "关闭窗口会将其隐藏到托盘，任务继续进行。“退出”会结束程序。",
  "resident.noTray": "此桌面没有托盘，因此关闭窗口会将其最小化。“退出”会结束程序。",
  "resident.noIcon": "没有托盘图标时，关闭窗口会将其最小化。“退出”会结束程序。",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "全局快捷键",
  "hotkey.hint": "继续运行期间，可在任何程序中显示或关闭窗口。",
  "hotkey.none": "无",
  "hotkey.remove": "移除全局快捷键",
  "hotkey.refused": "{keys} 无法显示窗口：它已被其他程序或系统占用。请选择其他快捷键。",
  "hotkey.unusable": "{keys} 不能用作全局快捷键。请按住 Ctrl 或 Alt，再按字母、数字或功能键。",
  "hotkey.unsupported": "在 Wayland 下只有桌面能设置此类快捷键。请在其键盘设置中添加一个启动 File Explorer 的快捷键。",
};
