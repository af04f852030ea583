import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run, SetupError } from "./run.js";

const TO_START = ["libnss3", "libgbm1", "libasound2", "libgtk-3-0", "libatomic1", "xdg-utils", "fonts-dejavu-core"];
const DESKTOP = ["xvfb", "xauth", "openbox", "xdotool", "wmctrl", "x11-utils", "xclip", "dbus-x11", "procps", "trayer"];
const JUDGES = [
  "trash-cli",
  "libglib2.0-bin",
  "rsync",
  "attr",
  "thunar",
  "dolphin",
  "jdupes",
  "zip",
  "unzip",
  "p7zip-full",
  "desktop-file-utils",
  "strace",
  "iproute2",
  "ffmpeg",
];
const FILE_SYSTEMS = ["btrfs-progs", "exfatprogs", "exfat-fuse", "e2fsprogs", "ntfs-3g"];
const SERVERS = ["openssh-server", "samba", "apache2-bin", "vsftpd"];
const SHARE_CLIENTS = ["fuse3", "sshfs", "rclone", "gvfs-backends", "gvfs-fuse"];

const TO_TEST = [...TO_START, ...DESKTOP, ...JUDGES, ...FILE_SYSTEMS, ...SERVERS, ...SHARE_CLIENTS];
// Some of the benchmark's names are Japanese.
const PEERS = ["breeze-icon-theme", "fonts-wqy-microhei"];

const TO_BUILD_DEB = [...TO_START, "binutils"];
const PACKAGE_JUDGES = ["git", "file", "appstream"];

export const DEBIAN_PACKAGES = {
  start: TO_START,
  test: TO_TEST,
  bench: [...TO_TEST, ...PEERS],
  deb: TO_BUILD_DEB,
  packageTest: [...TO_TEST, "binutils", ...PACKAGE_JUDGES],
};

/**
 * A program by which a package is recognised where dpkg does not know it. Any other package has one of its own name.
 * @type {Readonly<Record<string, string>>}
 */
const PROGRAMS = {
  "apache2-bin": "apache2",
  attr: "getfattr",
  "btrfs-progs": "mkfs.btrfs",
  "dbus-x11": "dbus-launch",
  "desktop-file-utils": "desktop-file-validate",
  e2fsprogs: "mkfs.ext4",
  "exfat-fuse": "mount.exfat-fuse",
  exfatprogs: "mkfs.exfat",
  fuse3: "fusermount3",
  iproute2: "ip",
  "libglib2.0-bin": "gio",
  "openssh-server": "sshd",
  "p7zip-full": "7z",
  samba: "smbd",
  "trash-cli": "trash-list",
  xfsprogs: "xfs_io",
};

/**
 * As root, installs those of the packages that are missing. For anyone else, names them in one line to paste.
 * @param {readonly string[]} wanted
 * @param {boolean} [isRoot]
 * @returns {void}
 */
export function ensureDebianPackages(wanted, isRoot = process.getuid?.() === 0) {
  const missing = findMissing(wanted);
  if (missing.length === 0) return;
  if (!isRoot) throw new SetupError(`Some system packages are missing. Install them with:\n${installCommand(missing)}`);
  console.error(`Installing ${missing.join(" ")}`);
  // One unreachable source fails the update, yet the others may hold all that is needed.
  spawnSync("apt-get", ["update", "-qq"], { stdio: ["ignore", 2, 2] });
  const options = ["-y", "-qq", "--no-install-recommends", "-o", "DPkg::Lock::Timeout=120"];
  run("apt-get", ["install", ...options, ...missing.map(currentName)], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}

/**
 * @param {readonly string[]} packages
 * @returns {string} The line to paste.
 */
export function installCommand(packages) {
  return `sudo apt-get install --no-install-recommends ${packages.map(currentName).join(" ")}`;
}

/**
 * The packages that a test cannot use: dpkg does not have them, and their program is not on the path either.
 * @param {readonly string[]} wanted
 * @returns {string[]}
 */
export function findUnavailable(wanted) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/sbin"];
  const unseen = wanted.filter((name) => !folders.some((folder) => existsSync(join(folder, PROGRAMS[name] ?? name))));
  const installed = unseen.length > 0 ? listInstalled() : undefined;
  return unseen.filter((name) => !installed?.has(name));
}

/**
 * @param {readonly string[]} wanted
 * @returns {string[]} Nothing on a system without dpkg, whose packages have other names.
 */
function findMissing(wanted) {
  const installed = listInstalled();
  return installed ? wanted.filter((name) => !installed.has(name)) : [];
}

/** @returns {Set<string> | undefined} The installed packages and what they provide, or undefined without dpkg. */
function listInstalled() {
  const format = "${db:Status-Status} ${Package} ${Provides}\n";
  const { stdout, status } = spawnSync("dpkg-query", ["-W", "-f", format], { encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0 || !stdout) return undefined;
  const installed = stdout.split("\n").filter((line) => line.startsWith("installed "));
  return new Set(installed.flatMap((line) => line.split(/[ ,]+/)));
}

/**
 * Debian 13 and Ubuntu 24.04 added "t64" to the names of some libraries.
 * @param {string} name
 * @returns {string}
 */
function currentName(name) {
  const isRenamed = name.startsWith("lib") && spawnSync("apt-cache", ["show", `${name}t64`]).status === 0;
  return isRenamed ? `${name}t64` : name;
}
