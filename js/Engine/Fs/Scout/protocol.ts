import type { MessagePort } from "node:worker_threads";

export interface ScoutOrders {
  /** Carries errands to the scout, and a report back for each. Its first message only says that it is up. */
  port: MessagePort;
}

export interface Errands {
  folders: {
    errand: {
      /** It keeps to this folder's drive, since another may be mounted on demand. */
      root?: string;
      paths: string[];
      withDetails: boolean;
    };
    report: {
      records: Uint8Array;
      details: Uint32Array;
      /** For each folder, where its part of the two is; nothing if it was not read whole. */
      spans: ({ from: number; to: number; detailsFrom: number } | undefined)[];
    };
  };
  piles: {
    /** Small files of one size each. */
    errand: { size: number; paths: string[] }[];
    /** For each pile its sets of two or more equal files; nothing if one could not be read. */
    report: (string[][] | undefined)[];
  };
}

export type ErrandKind = keyof Errands;
export type ToScout = { [Kind in ErrandKind]: { kind: Kind; errand: Errands[Kind]["errand"] } }[ErrandKind];
