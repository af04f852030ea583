import { blaming } from "../../../Model/Failure.ts";
import { statThroughLinks } from "../../Fs/files.ts";

/** Differs once the archive has been changed or replaced. */
export function archiveVersionOf(archive: string): string {
  const { size, mtimeNs, ctimeNs } = blaming(archive, statThroughLinks);
  return [size, mtimeNs, ctimeNs].join();
}
