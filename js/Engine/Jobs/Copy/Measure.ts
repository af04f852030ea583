import { bestEffort, childOf, kindOf, namesIn, statOf } from "../../Fs/files.ts";
import { isTemporaryName } from "./temporaryName.ts";

/** The size of some trees. What cannot be read counts as empty here, and is reported by the work that follows. */
export class Measure {
  /** Everything but folders. */
  files = 0;
  folders = 0;
  bytes = 0;
  /** Without holes, and with each hard-linked file once. */
  storedBytes = 0;
  /** As `du` counts. */
  diskBytes = 0;
  readonly oversized: string[] = [];
  readonly devices = new Set<bigint>();
  private readonly linked = new Set<string>();

  constructor(
    private readonly beforeEach: (item: string) => void = () => undefined,
    private readonly maxFileBytes = Infinity,
  ) {}

  add(item: string): this {
    this.beforeEach(item);
    const stats = bestEffort(() => statOf(item));
    if (!stats) return this;
    const kind = kindOf(stats);
    const size = kind === "file" ? Number(stats.size) : 0;
    if (size > this.maxFileBytes) {
      this.oversized.push(item);
      return this;
    }
    const onDisk = Number(stats.blocks) * 512;
    const key = kind === "file" && stats.nlink > 1n ? `${stats.dev}:${stats.ino}` : "";
    if (!key || !this.linked.has(key)) {
      this.storedBytes += Math.min(size, onDisk);
      this.diskBytes += onDisk;
    }
    if (key) this.linked.add(key);
    if (kind === "folder" || this.files === 0) this.devices.add(stats.dev);
    this.bytes += size;
    this[kind === "folder" ? "folders" : "files"]++;
    if (kind === "folder")
      for (const name of bestEffort(() => namesIn(item)) ?? [])
        if (!isTemporaryName(name)) this.add(childOf(item, name));
    return this;
  }
}
