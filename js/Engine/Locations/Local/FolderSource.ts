import fs from "node:fs";
import { dirname, join } from "node:path";
import { decodeBytes, toFsPath } from "../../../Model/Bytes.ts";
import { errnoOf, FailureError } from "../../../Model/Failure.ts";
import { Flag } from "../../../Model/Listing/EntryTable.ts";
import type { LocationFacts } from "../../Listing/protocol.ts";
import type { WritableTable } from "../../Listing/WritableTable.ts";
import { fastestAccess } from "./fastestAccess.ts";
import { flagsOfMode, type OpenFolder } from "./FolderAccess.ts";
import { mountOnTheWay, remoteMounts } from "./remoteMounts.ts";
import type { EntrySink, Source, SourceListener } from "../../Listing/Source.ts";
import { watchFolder } from "./watchFolder.ts";

const HEARTBEAT_MS = 2000;
/** Polling may keep the reader busy for one part in this many. */
const POLL_SHARE = 50;

/** The entries of one folder. No descriptor stays open between calls, since that would keep a drive from ejecting. */
export class FolderSource implements Source {
  readonly isGathered = false;
  private readonly access = fastestAccess();
  private identity?: fs.BigIntStats;
  private scannedAt = { time: 0, folderChange: 0n };
  private busyMs = 0;
  private isRemote = false;
  private otherRemoteMounts = new Set<string>();

  constructor(readonly location: string) {}

  async scan(sink: EntrySink, _listener: SourceListener, pause: () => Promise<void>): Promise<void> {
    const stats = this.stat(this.location);
    this.identity ??= stats;
    this.scannedAt = { time: Date.now(), folderChange: stats.mtimeNs };
    const real = `${decodeBytes(fs.realpathSync.native(toFsPath(this.location), "buffer"))}/`;
    const mounts = [...remoteMounts()];
    this.otherRemoteMounts = new Set(mounts.filter((mount) => !real.startsWith(join(mount, "/"))));
    this.isRemote = this.otherRemoteMounts.size < mounts.length || real.startsWith("\\\\");
    await this.access.scan(this.location, sink, pause);
    this.busyMs = Date.now() - this.scannedAt.time;
  }

  describe(table: WritableTable, ids: Iterable<number>, listener: SourceListener): void {
    const began = performance.now();
    const folder = this.access.open(this.location);
    try {
      for (const id of ids) this.describeOne(folder, table, id, listener);
    } finally {
      folder.close();
      this.busyMs += performance.now() - began;
    }
  }

  isCurrent(): boolean {
    const { dev, ino } = this.stat(this.location);
    if (!this.identity || (dev === this.identity.dev && (ino === this.identity.ino || this.isRemote))) return true;
    const isUnmounted = dev !== this.identity.dev && dev === this.stat(dirname(this.location)).dev;
    if (isUnmounted) throw new FailureError("unreachable", this.location);
    return false;
  }

  facts(): LocationFacts {
    const facts: LocationFacts = { isWritable: true };
    try {
      const { bavail, blocks, bsize } = fs.statfsSync(toFsPath(this.location));
      if (blocks) facts.freeSpace = bavail * bsize;
      fs.accessSync(toFsPath(this.location), fs.constants.W_OK);
    } catch (error) {
      // Any other error means that the file system does not say, and then the user may as well try.
      facts.isWritable = !["EACCES", "EPERM", "EROFS"].includes(errnoOf(error) ?? "");
    }
    return facts;
  }

  watch(listener: SourceListener): () => void {
    const watch = watchFolder(this.location, listener);
    // No notification comes when a folder further up is renamed, or when another machine makes the change.
    const heartbeat = setInterval(() => {
      try {
        if (!this.isCurrent() || ((this.isRemote || !watch.isWorking) && this.isPollDue())) listener.rescan();
      } catch {
        // The listing meets the same error, and reports it.
        listener.rescan();
      }
    }, HEARTBEAT_MS);
    return () => {
      watch.stop();
      clearInterval(heartbeat);
    };
  }

  private isPollDue(): boolean {
    const { time, folderChange } = this.scannedAt;
    return this.stat(this.location).mtimeNs !== folderChange || Date.now() - time > this.busyMs * POLL_SHARE;
  }

  private stat(path: string): fs.BigIntStats {
    return fs.statSync(toFsPath(path), { bigint: true });
  }

  private describeOne(folder: OpenFolder, table: WritableTable, id: number, listener: SourceListener): void {
    const { mode, ownerId, size, modified, isMissing } = folder.status(table, id, false);
    if (isMissing) return table.describe(id, Flag.GONE);
    if (!mode) return table.describe(id, (table.flags(id) & ~Flag.GONE) | Flag.DETAILED | Flag.UNREADABLE);
    const flags = flagsOfMode(mode) | Flag.DETAILED;
    if (!(flags & Flag.LINK)) return table.describe(id, flags, size, modified, mode, ownerId);

    const mounts = this.otherRemoteMounts;
    const mount = mounts.size ? mountOnTheWay(join(this.location, table.name(id)), mounts) : undefined;
    if (mount !== undefined) {
      const isKnown = (table.flags(id) & (flags | Flag.GONE)) === flags;
      if (!isKnown) table.describe(id, flags, size, modified);
      return listener.farLink(mount, id);
    }
    const target = folder.status(table, id, true);
    if (target.mode)
      table.describe(id, flags | flagsOfMode(target.mode), target.size, target.modified, target.mode, target.ownerId);
    else table.describe(id, flags | (target.isMissing ? Flag.BROKEN : Flag.UNREADABLE), size, modified);
  }
}
