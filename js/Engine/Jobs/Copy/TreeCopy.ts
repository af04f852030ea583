import fs from "node:fs";
import { toFsPath } from "../../../Model/Bytes.ts";
import { bestEffort, type Failure, FailureError, toFailure } from "../../../Model/Failure.ts";
import { namesIn } from "../../Fs/disk.ts";
import { Stopped } from "../Control.ts";
import type { Limit } from "../protocol.ts";
import { childOf, explainRefusedName, hasErrno, isSameFile, nodeTypeOf, linkText } from "../../Fs/files.ts";
import { OWNER_ALL, permissionsOf, READ_FLAGS, statOf, tolerating, withOpenFile, type Stats } from "../../Fs/files.ts";
import { flushOpenFile } from "../../Fs/flush.ts";
import { makeLink } from "../../Fs/makeLink.ts";
import { cString, native, UNSUPPORTED } from "../../Fs/native.ts";
import { isUnsupportedByRclone } from "../../Fs/rclone.ts";
import { removeOwn } from "../../Fs/Remover.ts";
import type { FileSystemTraits } from "../../Fs/volume.ts";
import type { WriteBack } from "../../Fs/WriteBack.ts";
import { copyAttributes, copyAttributesByPath, copyDates, copyExtendedAttributes } from "./attributes.ts";
import { cloneContent, copyContent, hasSameContent } from "./content.ts";
import { fingerprintOf, withChild } from "./fingerprint.ts";
import { freshStatOf } from "./freshStat.ts";
import { limitsShownBy, type LostAttributes, lostAttributesOf, withLostAttributes } from "./lostAttributes.ts";
import { versionOf, type Manifest } from "./manifest.ts";
import { createFlagsOn, finishUpload, holdsSameBytes } from "./readBack.ts";
import { isTemporaryName } from "./temporaryName.ts";

export interface CopySettings {
  volume: FileSystemTraits;
  sourceVolume: FileSystemTraits;
  /** Otherwise the caller flushes the whole volume afterwards. */
  flushesEachFile: boolean;
  writeBack?: WriteBack;
  verifies: boolean;
  /** A move keeps a manifest, and notes what the copies lack of their sources. */
  isMove: boolean;
  /** The first copy of each hard-linked file, shared by all the trees of a job. */
  hardLinks: Map<string, { tree: TreeCopy; relative: string; stats: Stats }>;
  /** By source path, the attributes that an earlier move lost and that this one restores. */
  toRestore: ReadonlyMap<string, LostAttributes>;
  onLimit(limit: Limit): void;
  /** Sources that the user has chosen to leave out. */
  skipped: ReadonlySet<string>;
  progress: { beginFile(path: string): void; addBytes(count: number): void; endFile(): void };
}

interface Copied {
  fingerprint: number;
  manifest?: Manifest;
}

/** Copies one item, with all that is in it, to a temporary name. A child that fails is left out whole, and noted. */
export class TreeCopy {
  /** Paths here are relative: "" or a chain of separator and name, to be appended to either root. */
  readonly missing: { relative: string; failure?: Failure }[] = [];
  /** Read-only folders that stay writable for now, because a child is missing. */
  readonly unlocked: { relative: string; mode: number }[] = [];
  readonly lost: LostAttributes[] = [];
  /** Shows whether a failed child was created by us. On exFAT its name may belong to a sibling that differs in case. */
  private createdCount = 0;
  private readonly initialStats = new Map<bigint, Stats>();
  private readonly onBytes = (count: number): void => this.settings.progress.addBytes(count);

  /** `root` is kept up to date by the caller when it renames the copy. */
  constructor(
    private readonly source: string,
    public root: string,
    private readonly settings: CopySettings,
  ) {}

  run(): Copied {
    return this.copy(this.source, this.root);
  }

  private copy(from: string, to: string): Copied {
    const { progress, toRestore, hardLinks, isMove, sourceVolume } = this.settings;
    progress.beginFile(from);
    const stats = freshStatOf(from, sourceVolume);
    const kind = nodeTypeOf(stats);
    const lostEarlier = toRestore.size > 0 ? toRestore.get(from) : undefined;
    const wanted = lostEarlier ? withLostAttributes(stats, lostEarlier) : stats;
    if (kind === "folder") return this.copyFolder(from, to, stats, wanted);
    const copyStats =
      this.linkToFirstCopy(to, stats) ??
      (kind === "file" ? this.copyFile(from, to, wanted) : this.recreate(from, to, wanted));
    if (stats.nlink > 1n)
      hardLinks.set(linkKey(stats), { tree: this, relative: to.slice(this.root.length), stats: copyStats });
    if (this.mayDiffer(stats, wanted)) this.noteDifferences(to, stats, wanted, copyStats);
    progress.endFile();
    this.settings.writeBack?.countFile();
    const fingerprint = fingerprintOf(copyStats);
    return { fingerprint, manifest: isMove ? { version: versionOf(stats), fingerprint } : undefined };
  }

  private copyFolder(from: string, to: string, stats: Stats, wanted: Stats): Copied {
    const names = namesIn(from).filter((name) => !isTemporaryName(name));
    this.create(to, () => fs.mkdirSync(toFsPath(to), OWNER_ALL));
    const manifest = new Map<string, Manifest>();
    let fingerprint = fingerprintOf(stats);
    let mode = permissionsOf(wanted);
    for (const name of names) {
      const child = this.copyChild(childOf(from, name), childOf(to, name));
      if (!child) mode |= OWNER_ALL;
      else fingerprint = withChild(fingerprint, name, child.fingerprint);
      if (child?.manifest) manifest.set(name, child.manifest);
    }
    if (process.platform === "win32") copyAttributesByPath(to, wanted);
    else
      withOpenFile(from, READ_FLAGS, (original) =>
        withOpenFile(to, READ_FLAGS, (copy) => {
          copyAttributes(original, copy, wanted, mode);
          if (this.settings.flushesEachFile) flushOpenFile(copy);
        }),
      );
    if (mode !== permissionsOf(wanted))
      this.unlocked.push({ relative: to.slice(this.root.length), mode: permissionsOf(wanted) });
    if (!this.settings.isMove) return { fingerprint };
    if (this.mayDiffer(stats, wanted)) this.noteDifferences(to, stats, wanted, statOf(to));
    return { fingerprint, manifest };
  }

  /** False for an ordinary copy to a local POSIX file system, whose attributes need no check. */
  private mayDiffer(stats: Stats, wanted: Stats): boolean {
    const { isLocal, isPosix, keepsDates } = this.settings.volume;
    return !(isLocal && isPosix && keepsDates) || wanted !== stats;
  }

  private noteDifferences(to: string, stats: Stats, wanted: Stats, copyStats: Stats): void {
    const { volume, isMove } = this.settings;
    // On a local POSIX file system, a different owner is due to the user's rights and not to a limit of the drive.
    if (!volume.isLocal || !volume.isPosix)
      for (const limit of limitsShownBy(wanted, copyStats)) this.settings.onLimit(limit);
    const lost = isMove ? lostAttributesOf(to.slice(this.root.length), stats, copyStats) : undefined;
    if (lost) this.lost.push(lost);
  }

  private copyChild(from: string, to: string): Copied | undefined {
    const [missingCount, unlockedCount] = [this.missing.length, this.unlocked.length];
    const { createdCount } = this;
    let failure: Failure | undefined;
    try {
      if (!this.settings.skipped.has(from)) return this.copy(from, to);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      // If the remains cannot be removed this throws, and the folder around them fails as a whole.
      if (this.createdCount > createdCount) removeOwn(to);
      failure = { ...toFailure(error, from), path: from };
      [this.missing.length, this.unlocked.length] = [missingCount, unlockedCount];
    }
    this.missing.push({ relative: to.slice(this.root.length), failure });
    return undefined;
  }

  /** Returns the stats of the copy. */
  private copyFile(from: string, to: string, stats: Stats): Stats {
    const { volume, verifies, flushesEachFile } = this.settings;
    if (Number(stats.size) > volume.maxFileBytes) throw new FailureError("too-large", from);
    if (!volume.isLocal) return this.copyFileAndReadBack(from, to, stats);
    return this.withBothOpen(from, to, stats, (original, copy) => {
      const hasOwnerAndMode = this.mayStartWithMode(to, stats) && this.hasOwnerAndMode(copy, stats);
      const isCloned = volume.canClone && stats.size > 0n && cloneContent(original, copy);
      if (isCloned) this.onBytes(Number(stats.size));
      const size = isCloned ? undefined : this.copyAllContent(from, original, copy, stats);
      if (verifies) {
        this.flush(copy);
        if (!hasSameContent(original, copy, () => this.onBytes(0))) throw new FailureError("verify-failed", from);
      }
      if (hasOwnerAndMode) {
        copyExtendedAttributes(original, copy);
        copyDates(copy, stats);
      } else copyAttributes(original, copy, stats);
      if (flushesEachFile) this.flush(copy);
      const isLikeSource = volume.keepsDates && size === Number(stats.size) && stats.nlink === 1n;
      return isLikeSource ? stats : fs.fstatSync(copy, { bigint: true });
    });
  }

  /** A server may store the content, and give it a date, only when the file is closed. So the attributes come last. */
  private copyFileAndReadBack(from: string, to: string, stats: Stats): Stats {
    const before = this.withBothOpen(from, to, stats, (original, copy) => {
      const opened = fs.fstatSync(original, { bigint: true });
      this.copyAllContent(from, original, copy, stats);
      copyExtendedAttributes(original, copy);
      this.flush(copy);
      finishUpload(copy, this.settings.volume);
      return opened;
    });
    if (!holdsSameBytes(from, to, () => this.onBytes(0)))
      throw new FailureError(versionOf(statOf(from)) === versionOf(before) ? "not-stored" : "changed-while-read", from);
    copyAttributesByPath(to, stats);
    return statOf(to);
  }

  private withBothOpen<T>(from: string, to: string, stats: Stats, use: (original: number, copy: number) => T): T {
    const mode = this.mayStartWithMode(to, stats) ? permissionsOf(stats) : 0o600;
    return withOpenFile(from, READ_FLAGS, (original) => {
      const copy = this.create(to, () => fs.openSync(toFsPath(to), createFlagsOn(this.settings.volume), mode));
      try {
        return use(original, copy);
      } finally {
        fs.closeSync(copy);
      }
    });
  }

  /** A broken download can look like the end of the file. On a local volume a short file is normal, as in /sys. */
  private copyAllContent(from: string, original: number, copy: number, stats: Stats): number {
    const size = copyContent(original, copy, stats, this.onBytes);
    if (size < stats.size && !this.settings.sourceVolume.isLocal) throw new FailureError("changed-while-read", from);
    return size;
  }

  private flush(copy: number): void {
    const { volume, isMove } = this.settings;
    const isFlushed = tolerating(UNSUPPORTED, () => fs.fsyncSync(copy));
    if (!isFlushed || (volume.isGvfs && isMove)) this.settings.onLimit("flush");
  }

  /** Inside a private folder a plain file may have its final mode from the start. */
  private mayStartWithMode(to: string, stats: Stats): boolean {
    return to !== this.root && (permissionsOf(stats) & 0o7600) === 0o600;
  }

  /** Whether a new file already has this owner and mode. Within one tree that needs only one fstat for each mode. */
  private hasOwnerAndMode(copy: number, { uid, gid, mode }: Stats): boolean {
    const initial = this.initialStats.get(mode) ?? fs.fstatSync(copy, { bigint: true });
    this.initialStats.set(mode, initial);
    return initial.mode === mode && initial.uid === uid && initial.gid === gid;
  }

  /** Links and special files are never opened. */
  private recreate(from: string, to: string, stats: Stats): Stats {
    if (this.settings.volume.isGvfs) throw new FailureError("unsupported", from);
    const text = nodeTypeOf(stats) === "link" ? linkText(from) : undefined;
    this.create(to, () => {
      try {
        if (!text && native().mknod) native().mknod?.(cString(to), Number(stats.mode), stats.rdev);
        else if (!text || !makeLink(text, to, this.settings.volume)) throw new FailureError("unsupported", from);
      } catch (error) {
        const isRclone = isUnsupportedByRclone(error, to);
        // rclone has made an empty file in the special one's place.
        if (isRclone) tolerating(["ENOENT"], () => fs.unlinkSync(toFsPath(to)));
        throw isRclone || hasErrno(error, "EPERM", ...UNSUPPORTED) ? new FailureError("unsupported", from) : error;
      }
    });
    // SFTP sets the attributes of what a link points to, and other servers may do the same.
    if (!text || this.settings.volume.isLocal) copyAttributesByPath(to, stats);
    return statOf(to);
  }

  /** Undefined where there is no first copy, it has changed, or the volume has no hard links. */
  private linkToFirstCopy(to: string, stats: Stats): Stats | undefined {
    const first = this.settings.hardLinks.size > 0 ? this.settings.hardLinks.get(linkKey(stats)) : undefined;
    if (!first) return undefined;
    return bestEffort(() => {
      const existing = first.tree.root + first.relative;
      const now = statOf(existing);
      if (!isSameFile(now, first.stats) || fingerprintOf(now) !== fingerprintOf(first.stats)) return undefined;
      fs.linkSync(toFsPath(existing), toFsPath(to));
      return now;
    });
  }

  private create<T>(target: string, make: () => T): T {
    try {
      const made = make();
      this.createdCount++;
      return made;
    } catch (error) {
      throw explainRefusedName(error, target);
    }
  }
}

function linkKey(stats: Stats): string {
  return `${stats.dev} ${versionOf(stats, true)}`;
}
