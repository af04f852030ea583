/** A server's private trash. It has the layout of any other, and its records hold the server's own absolute paths. */
import path from "node:path";
import { toFailure } from "../../../Model/Failure.ts";
import { locationOn, SERVER_TRASH_NAME, serverOf, trashChoiceFor, type ServerTrashes } from "../../../Model/Sftp.ts";
import { mkdir } from "../../Fs/changes.ts";
import { childOf, leadsToFolder, lookUp, OWNER_ALL, tolerating } from "../../Fs/files.ts";
import { volumeOnServer } from "../../Fs/Server/serverFiles.ts";
import { sftpConnection } from "../../Fs/Server/SftpConnection.ts";
import { type Trash } from "./locations.ts";

const REFUSED = ["denied", "read-only", "not-found", "server-refused", "unsupported"];

/** Undefined where it is switched off. It may not exist yet. */
export function trashOfServer(location: string, choices: ServerTrashes = {}): Trash | undefined {
  const top = serverOf(location);
  // With a guessed login folder, items would go to a trash that the next connection does not look in.
  const folder = trashChoiceFor(top, choices) ?? sftpConnection(top).call("loginFolder");
  if (folder === "") return undefined;
  return { root: locationOn(top, path.posix.resolve("/", folder, SERVER_TRASH_NAME)), top, isHome: false };
}

/** The trash that a rename from `folder` can reach. Unless `creates` is set, nothing is written. */
export function chooseServerTrash(folder: string, creates: boolean, choices?: ServerTrashes): Trash | undefined {
  try {
    const trash = trashOfServer(folder, choices);
    if (!trash) return undefined;
    const holder = path.dirname(trash.root);
    if (!leadsToFolder(holder) || volumeOnServer(folder)?.id !== volumeOnServer(holder)?.id) return undefined;
    for (const each of [trash.root, childOf(trash.root, "files"), childOf(trash.root, "info")]) {
      if (creates && !lookUp(each)) tolerating(["EEXIST"], () => mkdir(each, OWNER_ALL));
      // A link in its place would lead the user's files elsewhere.
      if (lookUp(each)?.isDirectory() === false) return undefined;
    }
    return trash;
  } catch (error) {
    if (REFUSED.includes(toFailure(error, folder).code)) return undefined;
    throw error;
  }
}
