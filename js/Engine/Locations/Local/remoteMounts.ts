import { dirname, join, resolve } from "node:path";
import { readMounts } from "../../Fs/mounts.ts";
import { linkTarget } from "./FolderAccess.ts";

const REMOTE_TYPE = /^(fuse|nfs|cifs|smb|9p|ceph|afs|autofs|davfs|virtiofs|vboxsf)/;
const MOST_LINKS = 40;

/** The mount points of file systems that another program or machine serves: they can hang, and change unnoticed. */
export function remoteMounts(): Set<string> {
  return new Set(readMounts().flatMap(({ path, type }) => (REMOTE_TYPE.test(type) ? path : [])));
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
