import fs from "node:fs";
import { decodeBytes, toFsPath } from "../../../Model/Bytes.ts";
import { editBookmarks } from "../../../Model/Places/bookmarks.ts";
import { mountOnTheWay } from "../../Locations/Local/remoteMounts.ts";
import { rewrite } from "../desktopFiles.ts";
import { bestEffort } from "../../Fs/files.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import type { PlaceTasks } from "./protocol.ts";
import { watchMounts } from "./watchMounts.ts";

serveTasks<PlaceTasks>({
  watchMounts: (_, { report }) => watchMounts(report),

  spaceOf(path) {
    const { bavail, blocks, bsize } = fs.statfsSync(toFsPath(path));
    return { free: bavail * bsize, total: blocks * bsize };
  },

  namesIn: (folder) =>
    bestEffort(() => fs.readdirSync(toFsPath(folder), { withFileTypes: true, encoding: "buffer" }))
      ?.filter((entry) => !entry.isSymbolicLink())
      .map((entry) => decodeBytes(entry.name as unknown as Buffer)),

  leadsInto: ({ paths, mount }) => paths.some((path) => mountOnTheWay(path, new Set([mount])) !== undefined),

  editBookmarks: ({ file, edit }) => rewrite(file, (text) => editBookmarks(text, edit, process.platform)),
});
