import { createRequire } from "node:module";
import { bestEffort } from "./files.ts";

/** What `make` builds on Linux's own calls; nothing on other systems, without koffi, or with an unusual C library. */
export function withKoffi<Made>(make: (koffi: typeof import("koffi")) => Made): Made | undefined {
  if (process.platform !== "linux") return undefined;
  return bestEffort(() => make(createRequire(__filename)("koffi") as typeof import("koffi")));
}
