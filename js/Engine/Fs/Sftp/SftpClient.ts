import { Buffer } from "node:buffer";
import { posix } from "node:path";
import { errnoOf } from "../../../Model/Failure.ts";
import { Slots } from "../../../Model/Slots.ts";
import { EXTENSION, type Attributes, type Handle, type ServerCalls } from "../Server/protocol.ts";
import type { ServerInfo, ServerListing, ServerVolume } from "../Server/protocol.ts";
import { FolderReader } from "./FolderReader.ts";
import { LinkMaker } from "./LinkMaker.ts";
import { fieldsOf, joined, pieceBytesWithin } from "./packets.ts";
import { errnoError, ignoring, ignoringRefusal, isUnexplained, Requests, withCauseOfName } from "./Requests.ts";
import type { SftpSession } from "./SftpSession.ts";
import { listTree, removeTree } from "./trees.ts";

const OPEN = { read: 0x1, write: 0x2, create: 0x8, exclusive: 0x20 };

/** A server has a limit on open files, often 1,024. */
const HANDLES_AT_ONCE = 64;
const READ_ONLY = 1n;
/** A disk with less room than this is taken for the cause of a refused write. */
const FULL_BYTES = 1 << 20;

/** File operations on one server. Where the server says only "failure", they find out the cause. */
export class SftpClient implements ServerCalls {
  private readonly requests: Requests;
  private readonly links: LinkMaker;
  private readonly handles = new Map<string, { path: string; reader?: FolderReader }>();
  private readonly slots = new Slots(HANDLES_AT_ONCE);
  private knownInfo?: Promise<ServerInfo>;
  private knownHome?: string;

  constructor(readonly session: SftpSession) {
    this.requests = new Requests(session);
    this.links = new LinkMaker(this.requests);
    // Each call reports a failed greeting by itself.
    session.greeting.catch(() => undefined);
  }

  info(): Promise<ServerInfo> {
    return (this.knownInfo ??= this.askInfo());
  }

  /** A refusal is not remembered, because it may pass. */
  async loginFolder(): Promise<string> {
    return (this.knownHome ??= (await this.realPath(".").catch(ignoring("ENOTSUP"))) ?? "/");
  }

  async lstat(path: string): Promise<Attributes> {
    return (await this.requests.expect("attributes", "lstat", path, [path])).attributes;
  }

  async stat(path: string): Promise<Attributes> {
    return (await this.requests.expect("attributes", "stat", path, [path])).attributes;
  }

  async realPath(path: string): Promise<string> {
    const real = await this.requests.nameFrom("realpath", path);
    if (!real.startsWith("/") || real.split("/").includes(".."))
      throw this.session.refuse("a path that is not absolute");
    return posix.resolve(real);
  }

  readLink(path: string): Promise<string> {
    return this.requests.nameFrom("readlink", path);
  }

  async volumeOf(path: string): Promise<ServerVolume | undefined> {
    const [, unit = 0n, blocks = 0n, , free = 0n, , , , id, flags = 0n] = await this.requests.numbersFrom(
      "volume",
      11,
      path,
    );
    if (id === undefined) return undefined;
    const [freeBytes, totalBytes] = [Number(free * unit), Number(blocks * unit)];
    return { id: String(id), freeBytes, totalBytes, isReadOnly: (flags & READ_ONLY) !== 0n };
  }

  list(folder: string, most = Infinity): Promise<ServerListing> {
    return this.withHandle(this.openFolder.bind(this, folder), async (handle) => {
      const parts: ServerListing[] = [];
      for (let count = 0; count < most && !parts.at(-1)?.isWhole; count += parts.at(-1)?.entries.length ?? 0)
        parts.push(await this.readFolder(handle));
      const [entries, refused] = [parts.flatMap((part) => part.entries), parts.flatMap((part) => part.refused)];
      return { entries, refused, isWhole: parts.at(-1)?.isWhole === true };
    });
  }

  listTree(top: string, most: number): Promise<Map<string, ServerListing>> {
    return listTree(this, top, most);
  }

  removeTree(item: string): Promise<void> {
    return removeTree(this, item);
  }

  async openFolder(path: string): Promise<Handle> {
    const { bytes } = await this.requests.expect("handle", "opendir", path, [path]);
    this.handles.set(keyOf(bytes), { path, reader: new FolderReader(this.requests, path, bytes) });
    return Uint8Array.from(bytes);
  }

  readFolder(handle: Handle): Promise<ServerListing> {
    return this.handles.get(keyOf(handle))?.reader?.read() ?? Promise.reject(errnoError("EBADF"));
  }

  open(file: string): Promise<Handle> {
    return this.openWith(file, OPEN.read);
  }

  create(file: string, mode: number): Promise<Handle> {
    return this.creating(file, this.openWith(file, OPEN.write | OPEN.create | OPEN.exclusive, { mode }));
  }

  reopen(file: string): Promise<Handle> {
    return this.openWith(file, OPEN.read | OPEN.write);
  }

  async fstat(handle: Handle): Promise<Attributes> {
    return (await this.requests.expect("attributes", "fstat", this.pathOf(handle), [handle])).attributes;
  }

  async read(handle: Handle, position: number, length: number): Promise<Uint8Array> {
    const { pieceBytes } = await this.info();
    const starts = Array.from({ length: Math.ceil(length / pieceBytes) }, (_, index) => index * pieceBytes);
    const readPiece = (at: number): Promise<Buffer> =>
      this.readPiece(handle, position + at, Math.min(pieceBytes, length - at));
    const pieces = await Promise.all(starts.map(readPiece));
    const short = pieces.findIndex((piece) => piece.length < pieceBytes);
    return joined(short < 0 ? pieces : pieces.slice(0, short + 1));
  }

  async write(handle: Handle, position: number, bytes: Uint8Array): Promise<void> {
    const [{ pieceBytes }, path] = [await this.info(), this.pathOf(handle)];
    const writes: Promise<void>[] = [];
    for (let at = 0; at < bytes.length; at += pieceBytes)
      writes.push(
        this.requests.perform("write", path, [handle, BigInt(position + at), bytes.subarray(at, at + pieceBytes)]),
      );
    await this.needingRoom(path, Promise.all(writes));
  }

  async copy(from: Handle, to: Handle, position: number, length: number): Promise<boolean> {
    if (!(await this.requests.has(EXTENSION.copy))) return false;
    const fields = [EXTENSION.copy, from, BigInt(position), BigInt(length), to, BigInt(position)];
    const copied = this.needingRoom(this.pathOf(to), this.requests.perform("extended", this.pathOf(to), fields));
    // OpenSSH reports success when only the last 64 KiB have failed. The caller then copies by itself, and learns why.
    const isWhole = this.fstat(to).then(
      ({ size }) => size === position + length,
      () => false,
    );
    // A source that has shrunk ends early, which the caller finds out by reading it.
    return (await copied.then(() => isWhole, ignoring("ENOTSUP", "EACCES", "EOF"))) ?? false;
  }

  fsetstat(handle: Handle, attributes: Attributes): Promise<void> {
    return this.requests.perform("fsetstat", this.pathOf(handle), [handle, ...fieldsOf(attributes)]);
  }

  async fsync(handle: Handle): Promise<boolean> {
    if (!(await this.requests.has(EXTENSION.fsync))) return false;
    const path = this.pathOf(handle);
    const flushed = this.needingRoom(path, this.requests.perform("extended", path, [EXTENSION.fsync, handle]));
    // A file system that cannot flush says EINVAL, which arrives as the status of a name that is too long.
    return (await flushed.then(() => true, ignoring("ENOTSUP", "EACCES", "ENAMETOOLONG"))) ?? false;
  }

  close(handle: Handle): Promise<void> {
    const path = this.pathOf(handle);
    this.handles.delete(keyOf(handle));
    return this.needingRoom(path, this.requests.perform("close", path, [handle]));
  }

  readFile(file: string, most: number): Promise<Uint8Array> {
    return this.withHandle(this.open.bind(this, file), (handle) => this.read(handle, 0, most));
  }

  writeFile(file: string, bytes: Uint8Array): Promise<void> {
    return this.slots.use(async () => {
      const handle = await this.create(file, 0o600);
      await this.write(handle, 0, bytes).finally(() => this.close(handle));
    });
  }

  /** OpenSSH opens a folder like a file, which the protocol does not promise. Other servers may refuse. */
  async flush(path: string): Promise<void> {
    if (!(await this.requests.has(EXTENSION.fsync))) return;
    let isOpen = false as boolean;
    const open = (): Promise<Handle> => this.open(path).then((handle) => ((isOpen = true), handle));
    await this.withHandle(open, (handle) => this.fsync(handle)).catch((error: unknown) => {
      if (isOpen) throw error;
      ignoringRefusal(error);
    });
  }

  setstat(path: string, attributes: Attributes): Promise<void> {
    return this.requests.perform("setstat", path, [path, ...fieldsOf(attributes)]);
  }

  mkdir(folder: string, mode: number): Promise<void> {
    return this.creating(folder, this.requests.perform("mkdir", folder, [folder, ...fieldsOf({ mode })]));
  }

  rmdir(folder: string): Promise<void> {
    return this.requests.perform("rmdir", folder, [folder]).catch(async (error: unknown) => {
      const listing = isUnexplained(error) ? await this.list(folder, 1) : undefined;
      throw listing?.entries.length || listing?.refused.length ? errnoError("ENOTEMPTY") : error;
    });
  }

  unlink(file: string): Promise<void> {
    return this.requests.perform("remove", file, [file]);
  }

  symlink(text: string, link: string): Promise<void> {
    return this.creating(link, this.links.make(text, link));
  }

  /** The draft forbids a rename to replace, but some servers do it, and OpenSSH does it to a broken link. So it looks first. */
  async rename(from: string, to: string): Promise<void> {
    if (await this.exists(to)) throw errnoError("EEXIST");
    try {
      await this.creating(to, this.requests.perform("rename", from, [from, to]));
    } catch (error) {
      // OpenSSH renames a file by linking it, which Linux refuses on FAT, and for a file of another user.
      if (errnoOf(error) === "EACCES" && !(await this.exists(to)))
        return this.creating(to, this.replace(from, to)).catch((second: unknown) =>
          Promise.reject(errnoOf(second) === "ENOTSUP" ? error : second),
        );
      throw isUnexplained(error) && posix.dirname(from) !== posix.dirname(to) ? errnoError("EXDEV") : error;
    }
  }

  async replace(from: string, to: string): Promise<void> {
    if (!(await this.requests.has(EXTENSION.replace))) throw errnoError("ENOTSUP");
    await this.requests.perform("extended", from, [EXTENSION.replace, from, to]);
  }

  private async askInfo(): Promise<ServerInfo> {
    const [home, limits] = await Promise.all([
      this.loginFolder().catch(ignoringRefusal),
      this.requests.numbersFrom("limits", 4),
    ]);
    return { home: home ?? "/", extensions: await this.session.greeting, pieceBytes: pieceBytesWithin(limits) };
  }

  private async openWith(path: string, flags: number, attributes: Attributes = {}): Promise<Handle> {
    const { bytes } = await this.requests.expect("handle", "open", path, [path, flags, ...fieldsOf(attributes)]);
    this.handles.set(keyOf(bytes), { path });
    return Uint8Array.from(bytes);
  }

  /** For a handle that is only read, so its closing is not waited for. */
  private withHandle<T>(open: () => Promise<Handle>, use: (handle: Handle) => Promise<T>): Promise<T> {
    return this.slots.use(async () => {
      const handle = await open();
      return use(handle).finally(() => void this.close(handle).catch(() => undefined));
    });
  }

  /** A server may send less than was asked for anywhere in a file. Only its "end of file" is the end. */
  private async readPiece(handle: Handle, position: number, length: number): Promise<Buffer> {
    const parts: Buffer[] = [];
    for (let at = 0; at < length;) {
      const fields = [handle, BigInt(position + at), length - at];
      const reply = await this.requests.expect("data", "read", this.pathOf(handle), fields).catch(ignoring("EOF"));
      if (!reply) break;
      if (reply.bytes.length === 0 || reply.bytes.length > length - at)
        throw this.session.refuse(`${reply.bytes.length} bytes in answer to a request for ${length - at}`);
      parts.push(reply.bytes);
      at += reply.bytes.length;
    }
    return joined(parts);
  }

  private async exists(path: string): Promise<boolean> {
    return (await this.lstat(path).catch(ignoring("ENOENT"))) !== undefined;
  }

  private creating<T>(path: string, request: Promise<T>): Promise<T> {
    const checked = request.catch(async (error: unknown) => {
      throw isUnexplained(error) && (await this.exists(path)) ? errnoError("EEXIST") : withCauseOfName(error, path);
    });
    return this.needingRoom(path, checked);
  }

  private needingRoom<T>(path: string, request: Promise<T>): Promise<T> {
    return request.catch(async (error: unknown) => {
      const volume = isUnexplained(error) ? await this.volumeOf(posix.dirname(path)) : undefined;
      if (volume?.isReadOnly) throw errnoError("EROFS");
      throw volume && volume.totalBytes > 0 && volume.freeBytes < FULL_BYTES ? errnoError("ENOSPC") : error;
    });
  }

  private pathOf(handle: Handle): string {
    return this.handles.get(keyOf(handle))?.path ?? "/";
  }
}

function keyOf(handle: Handle): string {
  return handle.join();
}
