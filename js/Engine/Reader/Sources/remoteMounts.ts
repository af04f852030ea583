import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeBytes } from "../../../Model/Bytes.ts";
import { linkTarget } from "./FolderAccess.ts";

const REMOTE_TYPE = /^(fuse|nfs|cifs|smb|9p|ceph|afs|autofs|davfs|virtiofs|vboxsf)/;
const MOST_LINKS = 40;

/** The mount points of file systems that another program or machine serves: they can hang, and change unnoticed. */
export function remoteMounts(): Set<string> {
  if (process.platform !== "linux") return new Set();
  const mounts = new Set<string>();
  for (const line of decodeBytes(fs.readFileSync("/proc/self/mounts")).split("\n")) {
    const [, escaped = "", type = ""] = line.split(" ");
    const point = escaped.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
    if (REMOTE_TYPE.test(type)) mounts.add(point);
    else mounts.delete(point);
  }
  return mounts;
}

/** The first of `mounts` that following `path` would enter, found without entering it. */
export function mountOnTheWay(path: string, mounts: ReadonlySet<string>): string | undefined {
  const ahead = path.split("/");
  let reached = "/";
  for (let links = 0, step = ahead.shift(); step !== undefined && links < MOST_LINKS; step = ahead.shift()) {
    reached = join(reached, step);
    if (mounts.has(reached)) return reached;
    const target = linkTarget(reached);
    if (target === undefined) continue;
    ahead.unshift(...resolve(dirname(reached), target).split("/"));
    reached = "/";
    links++;
  }
  return undefined;
}
