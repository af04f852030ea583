import type { MessagePort } from "node:worker_threads";

export interface ScoutOrders {
  /** Carries lists of folders to the scout, and a `ScoutReport` back for each. The first report only says it is up. */
  port: MessagePort;
  /** It keeps to this folder's drive, since another may not answer, or be mounted on demand. */
  root: string;
}

export interface ScoutReport {
  records: Uint8Array;
  details: Uint32Array;
  /** For each folder, where its part of the two is; nothing if it was not read whole. */
  spans: ({ from: number; to: number; detailsFrom: number } | undefined)[];
}
