import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../paths.js";

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
/** The command, the icon, the desktop entry and the Debian package all have this name. */
export const NAME = "file-explorer";
export const TITLE = "File Explorer";
export const MAINTAINER = "File Explorer maintainers <maintainers@file-explorer.invalid>";
/** macOS and AppStream want a domain in reverse. The project has none, so this is under one that nobody can have. */
export const REVERSE_DOMAIN = "invalid.file-explorer.FileExplorer";
export const LICENCE = readFileSync(join(ROOT, "LICENSE"), "utf8");
export const COPYRIGHT = /^Copyright.*/m.exec(LICENCE)?.[0] ?? "";

export const OUTPUT = join(ROOT, "out");
export const CACHE = join(ROOT, "node_modules", ".cache", NAME);
