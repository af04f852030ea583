/** What this copy of the program knows about itself, and starting the script that replaces it. */
import { fork } from "node:child_process";
import { dirname, join } from "node:path";
import type { SwapPlan, UpdateSource } from "../Engine/Desktop/Update/protocol.ts";
import { errorOf, type Failure } from "../Model/Failure.ts";
import { type Installation, installationOf, runtimeForSwap } from "../Model/Installation.ts";

interface AppManifest {
  version: string;
  install?: "portable" | "system";
  updates?: Partial<UpdateSource>;
}

export interface ThisCopy {
  version: string;
  /** Its key among a release's packages. */
  platform: string;
  install: AppManifest["install"];
  /** Without one, updating is off. */
  source?: UpdateSource;
  /** Without one, this copy cannot replace itself. */
  installation?: Installation;
}

const TIMEOUT_MS = 60_000;
const KEPT_FLAGS = /^--(user-data-dir|remote-debugging-port)=/;

export function thisCopy(): ThisCopy {
  const { version, install, updates } = nw.App.manifest as unknown as AppManifest;
  const { manifestUrl, publicKey } = updates ?? {};
  return {
    version,
    platform: `${process.platform}-${process.arch}`,
    install,
    source: manifestUrl && publicKey ? { manifestUrl, publicKey } : undefined,
    installation:
      install === "portable" ? installationOf(process.platform, process.cwd(), process.execPath) : undefined,
  };
}

/** Resolves once the script waits for this program to quit. If that does not happen, the script gives up. */
export function startSwap(installation: Installation, version: string, lang?: string): Promise<void> {
  const args = [...nw.App.fullArgv.filter((arg) => KEPT_FLAGS.test(arg)), ...(lang ? [`--lang=${lang}`] : [])];
  // The page's parent is the runtime's main process.
  const plan: SwapPlan = { installation, version, args, waitFor: [process.pid, process.ppid], patienceMs: TIMEOUT_MS };
  return new Promise((resolve, reject) => {
    const fail = (failure: Failure): void => reject(errorOf(failure));
    const stopped = (why: unknown): void => fail({ code: "unknown", path: installation.live, detail: String(why) });
    const child = fork(join(process.cwd(), "dist", "swap.js"), [JSON.stringify(plan)], {
      execPath: runtimeForSwap(installation, process.execPath),
      cwd: dirname(installation.live),
      detached: true,
      stdio: "ignore",
    });
    child.on("message", (message) => (message === "ready" ? resolve() : fail(message as Failure)));
    child.on("error", stopped).on("close", (status, signal) => stopped(signal ?? status));
  });
}
