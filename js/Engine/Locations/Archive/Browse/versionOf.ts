import { statSync } from "node:fs";
import { toFsPath } from "../../../../Model/Bytes.ts";
import { FailureError, toFailure } from "../../../../Model/Failure.ts";

/** Differs once the archive has been changed or replaced. */
export function versionOf(archive: string): string {
  try {
    const { size, mtimeNs, ctimeNs } = statSync(toFsPath(archive), { bigint: true });
    return [size, mtimeNs, ctimeNs].join();
  } catch (error) {
    const { code, detail } = toFailure(error, archive);
    throw new FailureError(code, archive, detail);
  }
}
