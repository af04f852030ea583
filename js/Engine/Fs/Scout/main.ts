/** The thread of a `Scout`. What it cannot read it leaves to its owner, which tells why. */
import { Buffer } from "node:buffer";
import { workerData } from "node:worker_threads";
import { CHUNK_BYTES } from "../../Features/Duplicates/readExactly.ts";
import { sortSmallFiles } from "../../Features/Duplicates/sortSmallFiles.ts";
import type { Errands, ScoutOrders, ToScout } from "./protocol.ts";
import { sightFolders } from "./sightFolders.ts";

const { port } = workerData as ScoutOrders;
const room = Buffer.allocUnsafeSlow(CHUNK_BYTES);

function sortPiles(piles: Errands["piles"]["errand"]): Errands["piles"]["report"] {
  return piles.map(({ size, paths }) => {
    const failures: unknown[] = [];
    const sets = sortSmallFiles(paths, size, room, { unreadable: (failure) => void failures.push(failure) });
    return failures.length ? undefined : sets.filter((set) => set.length > 1);
  });
}

port.on("message", ({ kind, errand }: ToScout) => {
  if (kind === "piles") return port.postMessage(sortPiles(errand));
  const report = sightFolders(errand);
  port.postMessage(report, [report.records.buffer, report.details.buffer] as ArrayBuffer[]);
});
port.postMessage("up");
