/** What a thread can ask of an SFTP server. The requests go to a second thread, which speaks the protocol (Fs/Sftp). */
import type { MessagePort } from "node:worker_threads";
import type { Failure } from "../../../Model/Failure.ts";

/** Dates are in whole seconds. A server may leave out any of these. */
export interface Attributes {
  size?: number;
  owner?: [uid: number, gid: number];
  mode?: number;
  dates?: [accessed: number, modified: number];
}

export interface ServerEntry extends Attributes {
  name: string;
  /** The names of the owner and the group, where the server's listing has the usual form. */
  ownerNames?: [user: string, group: string];
}

export interface ServerListing {
  entries: ServerEntry[];
  /** Names that no file can have, such as "a/b". They are left out of `entries`. */
  refused: string[];
  isWhole: boolean;
}

export interface ServerInfo {
  /** The folder where the login starts, or "/" if the server has refused to say. */
  home: string;
  extensions: string[];
  /** The most that one request may read or write. */
  pieceBytes: number;
}

export interface ServerVolume {
  id: string;
  freeBytes: number;
  totalBytes: number;
  isReadOnly: boolean;
}

export type Handle = Uint8Array;

export const EXTENSION = {
  fsync: "fsync@openssh.com",
  replace: "posix-rename@openssh.com",
  volume: "statvfs@openssh.com",
  limits: "limits@openssh.com",
  copy: "copy-data",
} as const;

/** Paths are the server's own. An error has the `code` that `node:fs` would give it, or is a `FailureError`. */
export interface ServerCalls {
  info(): Promise<ServerInfo>;
  /** Like `home`, but it fails if the server refuses to say. */
  loginFolder(): Promise<string>;
  lstat(path: string): Promise<Attributes>;
  stat(path: string): Promise<Attributes>;
  realPath(path: string): Promise<string>;
  readLink(path: string): Promise<string>;
  /** Undefined where the server does not say. */
  volumeOf(path: string): Promise<ServerVolume | undefined>;
  /** Stops early after about `most` entries. */
  list(folder: string, most?: number): Promise<ServerListing>;
  /** The listings of a folder and of the folders below it that can be read, by path. It leaves out what is past `most` entries. */
  listTree(folder: string, most: number): Promise<Map<string, ServerListing>>;
  /** For a listing that is shown while it arrives. Each `readFolder` gives more than the one before. */
  openFolder(folder: string): Promise<Handle>;
  readFolder(handle: Handle): Promise<ServerListing>;

  open(file: string): Promise<Handle>;
  /** Fails if the name is taken. */
  create(file: string, mode: number): Promise<Handle>;
  /** Opens an existing file for reading and writing. */
  reopen(file: string): Promise<Handle>;
  fstat(handle: Handle): Promise<Attributes>;
  /** Gives fewer bytes only at the end of the file. */
  read(handle: Handle, position: number, length: number): Promise<Uint8Array>;
  write(handle: Handle, position: number, bytes: Uint8Array): Promise<void>;
  /** Copies a range to the same place in another file. False if the server cannot. */
  copy(from: Handle, to: Handle, position: number, length: number): Promise<boolean>;
  fsetstat(handle: Handle, attributes: Attributes): Promise<void>;
  /** False if the server cannot flush. */
  fsync(handle: Handle): Promise<boolean>;
  close(handle: Handle): Promise<void>;
  /** The first `most` bytes. */
  readFile(file: string, most: number): Promise<Uint8Array>;
  /** Makes a new, private file. */
  writeFile(file: string, bytes: Uint8Array): Promise<void>;
  /** Flushes a file or a folder, where the server can. */
  flush(path: string): Promise<void>;

  /** Follows a link. */
  setstat(path: string, attributes: Attributes): Promise<void>;
  mkdir(folder: string, mode: number): Promise<void>;
  rmdir(folder: string): Promise<void>;
  unlink(file: string): Promise<void>;
  /** For what a job has made itself. It checks nothing, and follows no link. */
  removeTree(item: string): Promise<void>;
  symlink(text: string, link: string): Promise<void>;
  /** Never replaces. */
  rename(from: string, to: string): Promise<void>;
  /** Replaces in one step, or fails. */
  replace(from: string, to: string): Promise<void>;
}

export type ToSftpThread = { session: number } & (
  | { type: "open"; server: string; isQuiet: boolean }
  | { type: "call"; id: number; method: keyof ServerCalls; parameters: unknown[] }
  | { type: "close" }
);

export type FromSftpThread = { session: number } & (
  | { type: "result"; id: number; value: unknown }
  | { type: "error"; id: number; errno?: string; failure: Failure }
  /** It comes before the errors of the calls that were under way. */
  | { type: "ended"; failure: Failure }
);

export interface SftpThreadData {
  port: MessagePort;
  /** Counts the messages that the thread has sent, so that a blocked caller can wait for the next. */
  signal: Int32Array;
}
