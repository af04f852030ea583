import { createRequire } from "node:module";
import { forbidTermination } from "../Threads/threads.ts";
import { bestEffort } from "./files.ts";

export type Koffi = typeof import("koffi");

/** The one way to load koffi, since its thread must never be terminated afterwards. Throws if it is missing. */
export function loadKoffi(): Koffi {
  forbidTermination();
  // Only the bundles have a __filename; the sources run as ES modules.
  return createRequire(typeof __filename === "string" ? __filename : (process.argv[1] ?? ""))("koffi") as Koffi;
}

/** What `make` builds on Linux's own calls; nothing on other systems, without koffi, or with an unusual C library. */
export function withKoffi<Made>(make: (koffi: Koffi) => Made): Made | undefined {
  if (process.platform !== "linux") return undefined;
  return bestEffort(() => make(loadKoffi()));
}
