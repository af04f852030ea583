import { statOrCause, nodeDisk } from "../../Fs/disk.ts";
import { connectedVolumes, mountTable } from "../../Fs/mounts.ts";
import { listTrash } from "../../Jobs/Trash/listTrash.ts";
import { serveTasks } from "../../Threads/serveTasks.ts";
import type { TrashTasks } from "./TrashTasks.ts";

serveTasks<TrashTasks>({
  read(top, task) {
    task.report("started");
    const volumes = connectedVolumes(mountTable().filter(({ path }) => path === top));
    const shares = volumes.map(({ path }) => path).filter((path) => path !== top);
    const listing = listTrash(shares.length > 0 ? [] : [top]);
    const paths = listing.trashes.flatMap(({ items }) => items.map(({ path }) => path));
    return { ...listing, stats: new Map(paths.map((path) => [path, statOrCause(() => nodeDisk.stat(path))])), shares };
  },
});
