/** The thread of one remote volume in `RemoteTrashes`. Any call that it makes may hang. */
import { parentPort, workerData } from "node:worker_threads";
import { listTrash } from "../../Jobs/Trash/listTrash.ts";
import { connectedVolumes, readMounts } from "../../Fs/mounts.ts";
import { statusOfPath } from "../Local/FolderAccess.ts";
import type { FromRemoteTrash, RemoteTrashOptions, RemoteTrashReport } from "./messages.ts";

const { top } = workerData as RemoteTrashOptions;

function read(): RemoteTrashReport {
  const volumes = connectedVolumes(readMounts().filter(({ path }) => path === top));
  const shares = volumes.map(({ path }) => path).filter((path) => path !== top);
  const listing = listTrash(shares.length > 0 ? [] : [top]);
  const paths = listing.trashes.flatMap(({ items }) => items.map(({ path }) => path));
  return { ...listing, statuses: new Map(paths.map((path) => [path, statusOfPath(path, false)])), shares };
}

parentPort?.postMessage("started" satisfies FromRemoteTrash);
parentPort?.on("message", () => parentPort?.postMessage(read()));
