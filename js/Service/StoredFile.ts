import fs from "node:fs";
import { basename, dirname } from "node:path";
import * as v from "valibot";
import { bestEffort, errnoOf, toFailure } from "../Model/Failure.ts";
import { Queue } from "../Model/Queue.ts";
import type { NoticeService } from "./NoticeService.ts";

const VERSIONED = v.object({ version: v.number() });

/** A JSON file with a format version. What cannot be understood is set aside or left alone, never overwritten. */
export class StoredFile<Value extends object> {
  private mayWrite = true;
  private unwritten?: Value;
  private readonly writes = new Queue();

  constructor(
    private readonly path: string,
    private readonly version: number,
    private readonly schema: v.GenericSchema<unknown, Value>,
    private readonly notices: NoticeService,
  ) {}

  async read(): Promise<Value | undefined> {
    try {
      const text = await fs.promises.readFile(this.path, "utf8");
      const data = bestEffort((): unknown => JSON.parse(text.replace(/^\ufeff/, "")));
      const version = v.is(VERSIONED, data) ? data.version : undefined;
      if (version !== undefined && version > this.version) {
        this.mayWrite = false;
        this.report("stored.newer");
        return undefined;
      }
      const result = v.safeParse(this.schema, data);
      if (result.success && version === this.version) return result.output;
      const keptAs = `${this.path}.damaged-${Date.now()}`;
      await fs.promises.rename(this.path, keptAs);
      this.report("stored.damaged", keptAs);
    } catch (error) {
      if (errnoOf(error) === "ENOENT") return undefined;
      this.mayWrite = false;
      this.notices.error("stored.unreadable", toFailure(error, this.path));
    }
    return undefined;
  }

  /** Of the values that arrive during one write, only the last is written. */
  write(value: Value): void {
    this.unwritten = value;
    void this.writes.add(() => this.writeLatest());
  }

  written(): Promise<void> {
    return this.writes.settled();
  }

  private report(key: "stored.newer" | "stored.damaged", keptAs = ""): void {
    this.notices.show({ kind: "error", message: { key, values: { name: basename(this.path), keptAs } } });
  }

  private async writeLatest(): Promise<void> {
    const value = this.unwritten;
    this.unwritten = undefined;
    if (!value || !this.mayWrite) return;
    try {
      await fs.promises.mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      // People keep their settings elsewhere and link to them; the link must survive.
      const target = await fs.promises.realpath(this.path).catch(() => this.path);
      const temporary = `${target}.${process.pid}.tmp`;
      const file = await fs.promises.open(temporary, "w", 0o600);
      try {
        await file.writeFile(`${JSON.stringify({ ...value, version: this.version }, null, 2)}\n`);
        await file.sync();
        await file.close();
        await fs.promises.rename(temporary, target);
      } catch (error) {
        await Promise.allSettled([file.close(), fs.promises.unlink(temporary)]);
        throw error;
      }
    } catch (error) {
      this.notices.error("stored.unwritable", toFailure(error, this.path));
    }
  }
}
