import { connectedVolumes, readMounts } from "../../Fs/mounts.ts";
import { listTrash } from "../../Jobs/Trash/listTrash.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import { statusOfPath } from "../Local/FolderAccess.ts";
import type { TrashTasks } from "./protocol.ts";

serveTasks<TrashTasks>({
  read(top, task) {
    task.report("started");
    const volumes = connectedVolumes(readMounts().filter(({ path }) => path === top));
    const shares = volumes.map(({ path }) => path).filter((path) => path !== top);
    const listing = listTrash(shares.length > 0 ? [] : [top]);
    const paths = listing.trashes.flatMap(({ items }) => items.map(({ path }) => path));
    return { ...listing, statuses: new Map(paths.map((path) => [path, statusOfPath(path, false)])), shares };
  },
});
