import fs from "node:fs";
import { toFsPath } from "../../Model/Bytes.ts";
import { FailureError, toFailure, type Failure } from "../../Model/Failure.ts";
import { Stopped } from "../Jobs/Control.ts";
import { bestEffort, childOf, explainRefusedName, hasErrno, isSameFile, kindOf, linkText } from "../System/files.ts";
import { namesIn, OWNER_ALL, permissionsOf, READ_FLAGS, statOf, withOpenFile, type Stats } from "../System/files.ts";
import { flushOpenFile } from "../System/flush.ts";
import { cString, native, UNSUPPORTED } from "../System/native.ts";
import { removeOwn } from "../System/Remover.ts";
import type { Volume } from "../System/volume.ts";
import type { WriteBack } from "../System/WriteBack.ts";
import { copyAttributes, copyAttributesByPath, copyDates, copyExtendedAttributes } from "./attributes.ts";
import { cloneContent, copyContent, hasSameContent } from "./content.ts";
import { fingerprintOf, withChild } from "./fingerprint.ts";
import { versionOf, type Manifest } from "./manifest.ts";

export interface CopySettings {
  volume: Volume;
  /** Otherwise the caller flushes the whole volume afterwards. */
  flushesEachFile: boolean;
  writeBack?: WriteBack;
  verifies: boolean;
  keepsManifest: boolean;
  /** The first copy of each hard-linked file, shared by all the trees of a job. */
  hardLinks: Map<string, { tree: TreeCopy; relative: string; stats: Stats }>;
  /** Names that start like this are the job's own unfinished copies. */
  temporaryPrefix: string;
  /** Sources that the user has chosen to leave out. */
  skipped: ReadonlySet<string>;
  progress: { beginFile(path: string): void; addBytes(count: number): void; endFile(): void };
}

interface Copied {
  fingerprint: number;
  manifest: Manifest;
}

const { O_RDWR, O_CREAT, O_EXCL } = fs.constants;
const CREATE_FLAGS = O_RDWR | O_CREAT | O_EXCL;

/** Copies one item, with all that is in it, to a temporary name. A child that fails is left out whole, and noted. */
export class TreeCopy {
  /** Paths here are relative: "" or a chain of separator and name, to be appended to either root. */
  readonly missing: { relative: string; failure?: Failure }[] = [];
  /** Read-only folders that stay writable for now, because a child is missing. */
  readonly unlocked: { relative: string; mode: number }[] = [];
  /** Tells whether a failed child's name is ours: on exFAT it may be a sibling's, in another case. */
  private createdCount = 0;
  private readonly bornWith = new Map<bigint, Stats>();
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
    this.settings.progress.beginFile(from);
    const stats = statOf(from);
    const kind = kindOf(stats);
    if (kind === "folder") return this.copyFolder(from, to, stats);
    const copyStats =
      this.linkToFirstCopy(to, stats) ??
      (kind === "file" ? this.copyFile(from, to, stats) : this.recreate(from, to, stats));
    if (stats.nlink > 1n)
      this.settings.hardLinks.set(linkKey(stats), {
        tree: this,
        relative: to.slice(this.root.length),
        stats: copyStats,
      });
    this.settings.progress.endFile();
    if (to !== this.root) this.settings.writeBack?.countFile();
    return { fingerprint: fingerprintOf(copyStats), manifest: this.settings.keepsManifest ? versionOf(stats) : "" };
  }

  private copyFolder(from: string, to: string, stats: Stats): Copied {
    const names = namesIn(from).filter((name) => !name.startsWith(this.settings.temporaryPrefix));
    this.create(to, () => fs.mkdirSync(toFsPath(to), OWNER_ALL));
    const manifest = new Map<string, Manifest>();
    let fingerprint = fingerprintOf(stats);
    let mode = permissionsOf(stats);
    for (const name of names) {
      const child = this.copyChild(childOf(from, name), childOf(to, name));
      if (!child) mode |= OWNER_ALL;
      else fingerprint = withChild(fingerprint, name, child.fingerprint);
      if (child && this.settings.keepsManifest) manifest.set(name, child.manifest);
    }
    if (process.platform === "win32") copyAttributesByPath(to, stats);
    else
      withOpenFile(from, READ_FLAGS, (original) =>
        withOpenFile(to, READ_FLAGS, (copy) => {
          copyAttributes(original, copy, stats, mode);
          if (this.settings.flushesEachFile) flushOpenFile(copy);
        }),
      );
    if (mode !== permissionsOf(stats))
      this.unlocked.push({ relative: to.slice(this.root.length), mode: permissionsOf(stats) });
    return { fingerprint, manifest };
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

  private copyFile(from: string, to: string, stats: Stats): Stats {
    const { volume, verifies, flushesEachFile } = this.settings;
    if (Number(stats.size) > volume.maxFileBytes) throw new FailureError("too-large", from);
    return withOpenFile(from, READ_FLAGS, (original) => {
      // Inside a private folder a plain file may have its final mode from the start.
      const mode = permissionsOf(stats);
      const isPlain = to !== this.root && (mode & 0o7600) === 0o600;
      const copy = this.create(to, () => fs.openSync(toFsPath(to), CREATE_FLAGS, isPlain ? mode : 0o600));
      try {
        const isBornRight = isPlain && this.isBornRight(copy, stats);
        const isCloned = volume.canClone && stats.size > 0n && cloneContent(original, copy);
        if (isCloned) this.onBytes(Number(stats.size));
        const size = isCloned ? undefined : copyContent(original, copy, stats, this.onBytes);
        if (verifies) {
          flushOpenFile(copy);
          if (!hasSameContent(original, copy, () => this.onBytes(0))) throw new FailureError("verify-failed", from);
        }
        if (isBornRight) {
          copyExtendedAttributes(original, copy);
          copyDates(copy, stats);
        } else copyAttributes(original, copy, stats);
        if (flushesEachFile) flushOpenFile(copy);
        const isLikeSource = volume.keepsDates && size === Number(stats.size) && stats.nlink === 1n;
        return isLikeSource ? stats : fs.fstatSync(copy, { bigint: true });
      } finally {
        fs.closeSync(copy);
      }
    });
  }

  /** Whether a new file has this owner and mode already. In one tree that depends on nothing else, so it is asked once. */
  private isBornRight(copy: number, { uid, gid, mode }: Stats): boolean {
    const born = this.bornWith.get(mode) ?? fs.fstatSync(copy, { bigint: true });
    this.bornWith.set(mode, born);
    return born.mode === mode && born.uid === uid && born.gid === gid;
  }

  /** Links and special files are never opened. */
  private recreate(from: string, to: string, stats: Stats): Stats {
    const text = kindOf(stats) === "link" ? linkText(from) : undefined;
    this.create(to, () => {
      try {
        if (text) fs.symlinkSync(text, toFsPath(to));
        else if (native.mknod) native.mknod(cString(to), Number(stats.mode), stats.rdev);
        else throw new FailureError("unsupported", from);
      } catch (error) {
        throw hasErrno(error, "EPERM", ...UNSUPPORTED) ? new FailureError("unsupported", from) : error;
      }
    });
    copyAttributesByPath(to, stats);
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
