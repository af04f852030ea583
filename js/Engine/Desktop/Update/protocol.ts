/** What the window asks of update.tasks.ts and of the swap script. See docs/updates.md. */
import type { Installation } from "../../../Model/Installation.ts";

export type RefusalReason =
  | "insecure"
  | "unreachable"
  | "status"
  | "bad-key"
  | "signature"
  | "manifest"
  | "older"
  | "truncated"
  | "oversized"
  | "checksum"
  | "package";

/** Why an update is not taken. `detail` is an address, a version or the system's own wording. */
export interface UpdateRefusal {
  reason: RefusalReason;
  detail: string;
}

export interface UpdateSource {
  manifestUrl: string;
  /** The 32 bytes of an Ed25519 key, in base64. */
  publicKey: string;
}

export interface ReleasePackage {
  url: string;
  size: number;
  sha256: string;
  /** The program that starts the version, as a path in the archive. */
  execPath?: string;
}

export interface Release {
  version: string;
  notes: string;
  /** The one for this platform, with an absolute `url`. */
  package?: ReleasePackage;
}

export interface UpdateProgress {
  step: "downloading" | "verifying" | "unpacking";
  done: number;
  total: number;
}

export interface PrepareRequest {
  installation: Installation;
  version: string;
  package: ReleasePackage;
}

/** How the last swap ended: `version` has started ("arrived"), or failed to and was rolled back ("returned"). */
export interface SwapOutcome {
  kind: "arrived" | "returned";
  version: string;
}

/** The one argument of the swap script, as JSON. */
export interface SwapPlan {
  installation: Installation;
  version: string;
  /** The processes of the old version. */
  waitFor: number[];
  /** For starting either version. */
  args: string[];
  /** How long the old version has for quitting, and the new one for starting. */
  patienceMs: number;
}
