import { errnoOf, toFailure } from "../../../Model/Failure.ts";
import { Cancelled } from "../../../Model/Pacer.ts";
import type { Findings } from "../../Locations/Found/Finder.ts";
import { FolderQueue } from "../../Fs/Scout/FolderQueue.ts";
import type { Footprint, Sighting, Visitor } from "../../Fs/Disk.ts";
import { fastestDisk } from "../../Fs/fastestDisk.ts";
import { bestEffort, childOf, realPath } from "../../Fs/files.ts";
import { mountPoints } from "../../Jobs/Trash/locations.ts";
import { trashTest } from "./isTrash.ts";
import { ListedFiles } from "./ListedFiles.ts";

/** The files below a folder that have content. It follows no link, and enters no trash and no kernel interface. */
export async function listFiles(
  root: string,
  findings: Pick<Findings<unknown>, "breathe" | "unreadable">,
  onProgress: (count: number) => void,
): Promise<ListedFiles> {
  const files = new ListedFiles();
  const disk = fastestDisk();
  const isTrash = trashTest();
  const isOrdinaryMount = new Map(bestEffort(mountPoints)?.map((mount) => [mount.path, mount.canHoldTrash]));
  // A bind mount can show a folder twice, or inside itself.
  const entered = new Set<string>();
  const folders = new FolderQueue<{ path: string }>(root, true, undefined, { nearestFirst: true });

  const enter = (folder: string, { device, inode }: Footprint): void => {
    const identity = `${device}:${inode}`;
    if (!inode || !entered.has(identity)) folders.add({ path: folder });
    entered.add(identity);
  };
  const report = (error: unknown, path: string): void => {
    if (path === root) throw error;
    if (errnoOf(error) !== "ENOENT") findings.unreadable(toFailure(error, path));
  };
  const visitorIn = (folder: string): Visitor => ({
    folder(name) {
      const path = childOf(folder, name);
      if (isOrdinaryMount.get(path) !== false && !isTrash(path)) enter(path, disk.footprintOf(path));
    },
    file(name, footprint) {
      if (footprint.contentBytes > 0) files.add(folder, name, footprint);
    },
    failed: (name, error) => report(error, childOf(folder, name)),
  });

  // The root alone may be a link.
  const top = realPath(root);
  enter(root, disk.footprintOf(top));
  const read = async (folder: string, sighting?: Sighting): Promise<void> => {
    const batches = disk.read(folder === root ? top : folder, visitorIn(folder), sighting);
    try {
      while (!batches.next().done) {
        onProgress(files.count);
        await findings.breathe();
      }
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      report(error, folder);
    } finally {
      batches.return(undefined);
    }
    onProgress(files.count);
    await findings.breathe();
  };
  try {
    for (let visit; (visit = folders.next());) await read(visit.item.path, visit.sighting);
  } finally {
    folders.close();
  }
  return files;
}
