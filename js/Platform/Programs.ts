const WINDOWS_PROGRAM =
  /\.(exe|com|bat|cmd|msi|scr|pif|lnk|ps1|vbs|vbe|js|jse|wsf|hta|cpl|reg|jar|msc|msp|wsh|url|chm|appref-ms)$/i;
const MAC_PROGRAM = /\.(app|command|tool|terminal|workflow|pkg|jar|fileloc|inetloc)$/i;
const LINUX_PROGRAM = /\.(desktop|appimage|jar|exe|msi)$/i;

/**
 * Whether opening a file may run it. Drives without permissions mark every file executable, so `isDocument`,
 * for a name that says picture, film or the like, outweighs the mark.
 */
export function mayRunWhenOpened(
  platform: string,
  file: { name: string; isExecutable: boolean; isDocument: boolean },
): boolean {
  if (platform === "win32") return WINDOWS_PROGRAM.test(file.name);
  return (
    (platform === "darwin" ? MAC_PROGRAM : LINUX_PROGRAM).test(file.name) || (file.isExecutable && !file.isDocument)
  );
}
