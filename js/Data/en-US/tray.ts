export const tray = {
  "command.showWindow": "Show Window",
  "command.showTray": "Show Tray Icon",
  "command.stayResident": "Keep Running When Closed",
  "settings.resident": "Tray and Background",
  "resident.off": "Jobs go on after the window is closed, and the next start is quick.",
  "resident.hides": "Closing the window hides it in the tray, and jobs go on. Quit ends the program.",
  "resident.noTray": "This desktop has no tray, so closing the window minimises it. Quit ends the program.",
  "resident.noIcon": "Without the tray icon, closing the window minimises it. Quit ends the program.",
  "tray.progress": "{share, number, percent}",
  "hotkey.label": "System-Wide Shortcut",
  "hotkey.hint": "Shows or closes the window from any program, while it is kept running.",
  "hotkey.none": "None",
  "hotkey.remove": "Remove the system-wide shortcut",
  "hotkey.refused": "{keys} cannot show the window: another program or the system uses it. Choose another shortcut.",
  "hotkey.unusable":
    "{keys} cannot be a system-wide shortcut. Hold Ctrl or Alt with a letter, a digit or a function key.",
  "hotkey.unsupported":
    "Wayland lets only the desktop set such a shortcut. In its keyboard settings, add one that starts File Explorer.",
};
