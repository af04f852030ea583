import { errnoOf, FailureError, toFailure } from "../../../../Model/Failure.ts";
import { settleAll } from "../../../../Model/settleAll.ts";
import { pathOnServer, serverOf } from "../../../../Model/Sftp.ts";
import { Slots } from "../../../../Model/Slots.ts";
import { OWNER_ALL, permissionsOf, type Stats } from "../../../Fs/files.ts";
import type { Attributes, Handle } from "../../../Fs/Server/protocol.ts";
import { forgetOnServer, noteOnServer } from "../../../Fs/Server/serverFiles.ts";
import { statsFrom } from "../../../Fs/Server/serverStats.ts";
import { sftpConnection, type SftpConnection } from "../../../Fs/Server/SftpConnection.ts";
import { SET_ID_BITS } from "../attributes.ts";
import { ANY_OWNER, type CopyEnd, type SourceFile, type TargetFile } from "./CopyEnd.ts";

/** Everything else that the job asks of a server waits behind these, and so does a cancel. */
const largeRequests = new Slots(16);
const SMALL_REQUEST_BYTES = 16 << 10;
const NS = 1_000_000_000n;

const inTurn = <T>(bytes: number, request: () => Promise<T>): Promise<T> =>
  bytes > SMALL_REQUEST_BYTES ? largeRequests.use(request) : request();

/** The open files of servers, for a copy that stays on one. */
const openFiles = new WeakMap<SourceFile, { connection: SftpConnection; handle: Handle }>();

export class ServerEnd implements CopyEnd {
  constructor(
    private readonly location: string,
    private readonly onNoFlush: () => void = () => undefined,
  ) {}

  /** A connection that ends while it is idle is replaced, so only an open file holds on to one. */
  private get connection(): SftpConnection {
    return sftpConnection(this.location);
  }

  pieceBytes(): Promise<number> {
    return Promise.resolve(this.connection.info.pieceBytes);
  }

  async list(folder: string): ReturnType<CopyEnd["list"]> {
    const { entries, refused } = await this.connection.send("list", pathOnServer(folder));
    return { entries: new Map(entries.map((entry) => [entry.name, this.statsFrom(entry)])), refused };
  }

  readLink(link: string): Promise<string> {
    return this.connection.send("readLink", pathOnServer(link));
  }

  async open(file: string): Promise<SourceFile> {
    const { connection } = this;
    const handle = await connection.send("open", pathOnServer(file));
    const close = (): void => void connection.send("close", handle).catch(() => undefined);
    const read = (position: number, length: number): Promise<Uint8Array> =>
      inTurn(length, () => connection.send("read", handle, position, length));
    try {
      const source = { stats: this.statsFrom(await attributesOf(connection, file, handle)), read, close };
      openFiles.set(source, { connection, handle });
      return source;
    } catch (error) {
      close();
      throw error;
    }
  }

  async create(file: string): Promise<TargetFile> {
    forgetOnServer(file);
    const { connection } = this;
    return this.writing(connection, file, await connection.send("create", pathOnServer(file), 0o600), 0);
  }

  async reopen(file: string, length: number): Promise<TargetFile> {
    forgetOnServer(file);
    await this.connection.send("setstat", pathOnServer(file), { size: length });
    const { connection } = this;
    return this.writing(connection, file, await connection.send("reopen", pathOnServer(file)), length);
  }

  makeFolder(folder: string): Promise<void> {
    forgetOnServer(folder);
    return this.connection.send("mkdir", pathOnServer(folder), OWNER_ALL);
  }

  /** A link gets no owner or date, because SFTP would give them to its target. */
  async makeLink(text: string, link: string): Promise<Stats> {
    await this.connection.send("symlink", text, pathOnServer(link));
    return this.finished(link, await this.connection.send("lstat", pathOnServer(link)));
  }

  async setMode(item: string, mode: number): Promise<void> {
    await whereAllowed(this.connection.send("setstat", pathOnServer(item), { mode }));
  }

  async finishFolder(folder: string, wanted: Stats): Promise<Stats> {
    const path = pathOnServer(folder);
    await setAttributes(wanted, (attributes) => this.connection.send("setstat", path, attributes));
    const { connection } = this;
    const [attributes] = await Promise.all([connection.send("lstat", path), connection.send("flush", path)]);
    return this.finished(folder, attributes);
  }

  private writing(connection: SftpConnection, file: string, handle: Handle, start: number): TargetFile {
    let [end, isOpen] = [start, true];
    const close = async (): Promise<void> => {
      if (!isOpen) return;
      isOpen = false;
      await connection.send("close", handle);
    };
    return {
      write(position, bytes) {
        end = position + bytes.length;
        return inTurn(bytes.length, () => connection.send("write", handle, position, bytes));
      },
      async copyFrom(source, position, length) {
        const from = openFiles.get(source);
        const isCopied =
          from?.connection === connection && (await connection.send("copy", from.handle, handle, position, length));
        if (isCopied) end = position + length;
        return isCopied;
      },
      finish: async (wanted) => {
        if (end < wanted.size) await connection.send("fsetstat", handle, { size: Number(wanted.size) });
        const set = (attributes: Attributes): Promise<void> => connection.send("fsetstat", handle, attributes);
        await setAttributes(wanted, set);
        if (!(await connection.send("fsync", handle))) this.onNoFlush();
        await close();
        // Some servers store a file, and give it a date, only when it is closed.
        return this.finished(file, await this.connection.send("lstat", pathOnServer(file)));
      },
      abandon: () => close().catch(() => undefined),
    };
  }

  private finished(item: string, attributes: Attributes): Stats {
    forgetOnServer(item);
    return noteOnServer(item, attributes);
  }

  private statsFrom(attributes: Attributes): Stats {
    return statsFrom(serverOf(this.location), attributes);
  }
}

/** Some servers describe only a path, or leave facts out. Without its size a file would be copied as an empty one. */
async function attributesOf(connection: SftpConnection, file: string, handle: Handle): Promise<Attributes> {
  const ofHandle = await connection.send("fstat", handle).catch((): Attributes => ({}));
  const isComplete = ofHandle.size !== undefined && ofHandle.mode !== undefined && ofHandle.dates !== undefined;
  if (isComplete) return ofHandle;
  const attributes = { ...(await connection.send("stat", pathOnServer(file))), ...ofHandle };
  if (attributes.size === undefined) throw new FailureError("size-unknown", file);
  return attributes;
}

/** Each is a request of its own, as a server may refuse one and allow another. Set-id bits come only with the owner. */
async function setAttributes(wanted: Stats, set: (attributes: Attributes) => Promise<void>): Promise<void> {
  const owner: Attributes["owner"] = [Number(wanted.uid), Number(wanted.gid)];
  const hasOwner = wanted.uid !== ANY_OWNER && (await whereAllowed(set({ owner })));
  const mode = permissionsOf(wanted) & ~(hasOwner ? 0 : SET_ID_BITS);
  const dates: Attributes["dates"] = [Number(wanted.atimeNs / NS), Number(wanted.mtimeNs / NS)];
  await settleAll([whereAllowed(set({ mode })), whereAllowed(set({ dates }))]);
}

/** False if the server has said no. A lost connection is an error. */
async function whereAllowed(request: Promise<void>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (errnoOf(error) === undefined && toFailure(error, "").code !== "server-refused") throw error;
    return false;
  }
}
