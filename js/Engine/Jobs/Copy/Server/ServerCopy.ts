import { errorOf, type Failure, FailureError, toFailure } from "../../../../Model/Failure.ts";
import { checkName } from "../../../../Model/FileName.ts";
import { settleAll } from "../../../../Model/settleAll.ts";
import { isOnServer, serverOf } from "../../../../Model/Sftp.ts";
import { childOf, lookUp, nodeTypeOf, OWNER_ALL, permissionsOf, type Stats } from "../../../Fs/files.ts";
import { removeOwn } from "../../../Fs/Remover.ts";
import { Stopped } from "../../Control.ts";
import { checkTags } from "../checkTags.ts";
import { fingerprintOf, withChild } from "../fingerprint.ts";
import { limitsShownBy, type LostAttributes, lostAttributesOf, withLostAttributes } from "../lostAttributes.ts";
import { type Manifest, versionOf } from "../manifest.ts";
import { copyStreams } from "../streams.ts";
import { isTemporaryName } from "../temporaryName.ts";
import type { Copied, CopySettings, StagedTree } from "../TreeCopy.ts";
import { ANY_OWNER } from "./CopyEnd.ts";
import { LocalEnd } from "./LocalEnd.ts";
import { ServerEnd } from "./ServerEnd.ts";
import { type Ends, ServerFileCopy } from "./ServerFileCopy.ts";

/** A server that invents folders without end is stopped here. */
const MAX_DEPTH = 1000;
const ACCESS_BITS = 0o777n;

interface Item {
  from: string;
  to: string;
  listed: Stats;
  /** What an earlier try has left at `to`. */
  kept?: Stats;
  depth: number;
  /** Shows whether a failed item was created by us. Where case is ignored, its name may belong to a sibling. */
  isCreated?: boolean;
}

/** Does what `TreeCopy` does where a server is at one end or both. All files of the tree are under way at once. */
export class ServerCopy implements StagedTree {
  missing: StagedTree["missing"] = [];
  unlocked: StagedTree["unlocked"] = [];
  readonly lost: LostAttributes[] = [];
  /** The items with names that no file can have. They cannot be tried again. */
  readonly refused: Failure[] = [];
  readonly files: ServerFileCopy;
  private readonly ends: Ends;
  private readonly keepsOwners: boolean;

  constructor(
    private readonly source: string,
    public root: string,
    private readonly settings: CopySettings,
    seals: ReadonlySet<string>,
  ) {
    const { volume, sourceVolume, flushesEachFile, verifies } = settings;
    this.ends = {
      source: isOnServer(source) ? new ServerEnd(source) : new LocalEnd(sourceVolume, {}),
      target: isOnServer(root)
        ? new ServerEnd(root, () => settings.onLimit("flush"))
        : new LocalEnd(volume, { flushesEach: flushesEachFile || verifies, bypassesCache: true }),
    };
    this.files = new ServerFileCopy(this.ends, settings, seals);
    this.keepsOwners = isOnServer(source) && isOnServer(root) && serverOf(source) === serverOf(root);
  }

  async run(listed: Stats): Promise<Copied> {
    try {
      const kept = this.settings.mayHoldPart ? lookUp(this.root) : undefined;
      return await this.copy({ from: this.source, to: this.root, listed, kept, depth: 0 });
    } catch (error) {
      const failure = toFailure(error, this.source);
      // The user does not know the temporary name.
      throw failure.path === this.root ? errorOf({ ...failure, path: this.source }) : error;
    }
  }

  private async copy(item: Item): Promise<Copied> {
    const { from, to, listed } = item;
    const kind = nodeTypeOf(listed);
    if (item.kept && (kind !== nodeTypeOf(item.kept) || kind === "link")) {
      removeOwn(to);
      item.kept = undefined;
    }
    if (kind === "special") throw new FailureError("unsupported", from);
    if (kind === "folder") return this.copyFolder(item);
    const { stats, wanted, copyStats } =
      kind === "file"
        ? await this.files.copy({ ...item, onCreated: () => (item.isCreated = true) }, (now) =>
            this.wantedOf(from, now),
          )
        : await this.copyLink(item);
    if (kind === "file") copyStreams(from, to, wanted, this.settings);
    this.noteDifferences(to, stats, wanted, copyStats, checkTags(from, to, this.settings));
    this.settings.progress.endFile();
    const fingerprint = fingerprintOf(copyStats);
    return { fingerprint, manifest: this.settings.isMove ? { version: versionOf(stats), fingerprint } : undefined };
  }

  private async copyLink({ from, to, listed }: Item): ReturnType<ServerFileCopy["copy"]> {
    const wanted = this.wantedOf(from, listed);
    const copyStats = await this.ends.target.makeLink(await this.ends.source.readLink(from), to, wanted);
    return { stats: listed, wanted, copyStats };
  }

  private async copyFolder(item: Item): Promise<Copied> {
    const { from, to, listed, depth } = item;
    this.settings.progress.beginFile(from);
    if (depth > MAX_DEPTH) throw new FailureError("name-too-long", from);
    const entries = await this.childrenOf(from, to);
    const kept = item.kept ? await this.reopenFolder(to, entries) : await this.ends.target.makeFolder(to);
    item.isCreated = true;
    const manifest = new Map<string, Manifest>();
    let fingerprint = fingerprintOf(listed);
    const wanted = this.wantedOf(from, listed);
    let isWhole = true as boolean;
    const copyOne = async ([name, stats]: [string, Stats]): Promise<void> => {
      const paths = { from: childOf(from, name), to: childOf(to, name) };
      const child = await this.copyChild({ ...paths, listed: stats, kept: kept?.get(name), depth: depth + 1 });
      if (!child) isWhole = false;
      else fingerprint = withChild(fingerprint, name, child.fingerprint);
      if (child?.manifest) manifest.set(name, child.manifest);
    };
    await settleAll([...entries].map(copyOne));
    const mode = isWhole ? wanted.mode : wanted.mode | BigInt(OWNER_ALL);
    const copyStats = await this.ends.target.finishFolder(to, { ...wanted, mode });
    // A server may refuse a folder's mode and take a file's. The folder then stays private.
    if (isOnServer(to) && (mode ^ copyStats.mode) & ACCESS_BITS) this.settings.onLimit("modes");
    if (mode !== wanted.mode) this.unlocked.push({ relative: this.relativeOf(to), mode: permissionsOf(wanted) });
    copyStreams(from, to, wanted, this.settings);
    const lostTags = checkTags(from, to, this.settings);
    if (!this.settings.isMove) return { fingerprint };
    this.noteDifferences(to, listed, wanted, copyStats, lostTags);
    return { fingerprint, manifest };
  }

  /** On Windows a backslash or a colon in a server's name would lead out of the folder. */
  private async childrenOf(from: string, to: string): Promise<Map<string, Stats>> {
    const { entries, refused } = await this.ends.source.list(from);
    for (const name of entries.keys()) {
      const isRefused = process.platform === "win32" && !isOnServer(to) && checkName(name, process.platform);
      if (isRefused) refused.push(name);
      if (isRefused || isTemporaryName(name) || this.settings.isExcluded?.(childOf(from, name))) entries.delete(name);
    }
    for (const name of refused)
      this.refused.push({ code: "invalid-name", path: childOf(from, name.replace(/[/\0]/g, "\ufffd")) });
    return entries;
  }

  /** Opens a kept folder for its owner alone, and removes what its source no longer has. Returns what stays. */
  private async reopenFolder(to: string, wanted: Map<string, Stats>): Promise<Map<string, Stats>> {
    await this.ends.target.setMode(to, OWNER_ALL);
    const { entries } = await this.ends.target.list(to);
    for (const name of entries.keys()) if (!wanted.has(name)) removeOwn(childOf(to, name));
    return entries;
  }

  private async copyChild(item: Item): Promise<Copied | undefined> {
    const { from, to } = item;
    let failure: Failure | undefined;
    try {
      if (!this.settings.skipped.has(from)) return await this.copy(item);
    } catch (error) {
      if (error instanceof Stopped) throw error;
      failure = { ...toFailure(error, from), path: from };
      this.settings.checkDrivesAfter(failure);
    }
    // If the remains cannot be removed this throws, and the folder around them fails as a whole.
    if (item.kept || item.isCreated) removeOwn(to);
    const relative = this.relativeOf(to);
    const isOutside = (other: { relative: string }): boolean =>
      !other.relative.startsWith(childOf(to, "").slice(this.root.length));
    if (item.listed.isDirectory())
      [this.missing, this.unlocked] = [this.missing.filter(isOutside), this.unlocked.filter(isOutside)];
    this.missing.push({ relative, failure });
    return undefined;
  }

  private wantedOf(from: string, stats: Stats): Stats {
    const lostEarlier = this.settings.toRestore.get(from);
    const wanted = lostEarlier ? withLostAttributes(stats, lostEarlier) : stats;
    return this.keepsOwners || lostEarlier?.owner ? wanted : { ...wanted, uid: ANY_OWNER, gid: ANY_OWNER };
  }

  private noteDifferences(to: string, stats: Stats, wanted: Stats, copyStats: Stats, lostTags?: string): void {
    for (const limit of limitsShownBy(wanted, copyStats)) if (limit !== "owners") this.settings.onLimit(limit);
    const lost = this.settings.isMove ? lostAttributesOf(this.relativeOf(to), stats, copyStats, lostTags) : undefined;
    if (lost) this.lost.push(lost);
  }

  private relativeOf(to: string): string {
    return to.slice(this.root.length);
  }
}
