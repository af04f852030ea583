import { Buffer } from "node:buffer";
import { basename, join } from "node:path";
import mime from "mime";
import { bestEffort, blaming, FailureError } from "../../../Model/Failure.ts";
import { readSmallFile, textIfReadable } from "../desktopFiles.ts";
import { READ_THROUGH_LINKS, withReader } from "../../Fs/FileReader.ts";
import { statThroughLinks } from "../../Fs/files.ts";
import { type Magic, magicIn, matches } from "./magic.ts";

const HEAD_BYTES = 32_768;
const TEXT = "text/plain";
const BINARY = "application/octet-stream";
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

interface Glob {
  weight: number;
  type: string;
  pattern: string;
  isCaseSensitive: boolean;
}

/** The first bytes of a regular file. It does not block if a FIFO has taken the file's place. */
export function headOf(path: string): Buffer {
  return withReader(path, (reader) => reader.read(0, HEAD_BYTES), READ_THROUGH_LINKS);
}

function fits(pattern: string, name: string): boolean {
  if (/^\*[^*?[]*$/.test(pattern)) return name.endsWith(pattern.slice(1));
  const source = pattern.replace(
    /\[!|[.+^${}()|\\*?]/g,
    (sign) => ({ "*": ".*", "?": ".", "[!": "[^" })[sign] ?? `\\${sign}`,
  );
  return bestEffort(() => new RegExp(`^${source}$`, "s").test(name)) ?? false;
}

/** The desktop's shared MIME database. */
export class MimeDatabase {
  private readonly globs: Glob[] = [];
  private readonly aliases: Map<string | undefined, string | undefined>;
  private readonly parents: string[][];
  private magic?: Magic[];

  /** `dataFolders` has the most important first. */
  constructor(private readonly dataFolders: string[]) {
    const overridden = new Set<string>();
    for (const lines of this.read("globs2", ":")) {
      const seen = new Set<string>();
      for (const [weight, type = "", pattern = "", flags = ""] of lines) {
        // A case-sensitive pattern is repeated without its flag, for older readers.
        if (!pattern || overridden.has(type) || seen.has(`${type}:${pattern}`)) continue;
        seen.add(`${type}:${pattern}`);
        this.globs.push({ weight: Number(weight), type, pattern, isCaseSensitive: flags.split(",").includes("cs") });
      }
      for (const [, type = "", pattern] of lines) if (pattern === "__NOGLOBS__") overridden.add(type);
    }
    const aliases = this.read("aliases", " ").reverse().flat();
    this.aliases = new Map(aliases.map(([alias, type]) => [alias, type]));
    this.parents = this.read("subclasses", " ").flat();
  }

  canonical(type: string): string {
    return this.aliases.get(type) ?? type;
  }

  /** The type, followed by its parent types, nearest first. */
  lineageOf(type: string): string[] {
    const lineage = new Set([this.canonical(type)]);
    for (const known of lineage) {
      for (const [child, parent = ""] of this.parents) if (child === known) lineage.add(this.canonical(parent));
    }
    if ([...lineage].some((known) => known.startsWith("text/"))) lineage.add(TEXT);
    return [...lineage];
  }

  /** Decides by the name, and by the content if the name is ambiguous or unknown. */
  typeOf(path: string): string {
    const stats = blaming(path, statThroughLinks);
    if (stats.isDirectory()) return "inode/directory";
    if (!stats.isFile()) throw new FailureError("unsupported", path);
    const named = this.typesByName(basename(path));
    const head = named.length === 1 ? undefined : bestEffort(() => headOf(path));
    if (!head) return named[0] ?? BINARY;
    const sniffed = this.typeByContent(head);
    return named.find((type) => this.lineageOf(type).includes(sniffed)) ?? named[0] ?? sniffed;
  }

  /** What the type is called in a language, given as a tag such as "de-DE". */
  describe(type: string, locale: string): string {
    const xml = this.dataFolders.map((folder) => textIfReadable(join(folder, "mime", `${type}.xml`))).find(Boolean);
    const comments = [...(xml ?? "").matchAll(/<comment(?: xml:lang="(.*?)")?>(.*?)<\/comment>/g)];
    const byLanguage = new Map(comments.map(([, language = "", text]) => [language.replace("_", "-"), text]));
    const name = byLanguage.get(locale) ?? byLanguage.get(locale.split("-")[0] ?? "") ?? byLanguage.get("") ?? type;
    return name.replace(/&(\w+);/g, (whole, entity: string) => ENTITIES[entity] ?? whole);
  }

  private typesByName(name: string): string[] {
    // A system may have no database.
    if (this.globs.length === 0) return [mime.getType(name) ?? []].flat();
    let found = this.globs.filter(({ pattern, isCaseSensitive }) =>
      isCaseSensitive ? fits(pattern, name) : fits(pattern.toLowerCase(), name.toLowerCase()),
    );
    const measures: ((glob: Glob) => number)[] = [
      ({ pattern }) => Number(!/[*?[]/.test(pattern)),
      ({ pattern }) => Number(/^\*[^*?[]*$/.test(pattern)) * pattern.length,
    ];
    for (const measure of measures) {
      const best = Math.max(...found.map(measure));
      found = found.filter((glob) => measure(glob) === best);
    }
    return [...new Set(found.sort((a, b) => b.weight - a.weight).map(({ type }) => type))];
  }

  private typeByContent(head: Buffer): string {
    this.magic ??= this.dataFolders
      .flatMap((folder) => bestEffort(() => magicIn(readSmallFile(join(folder, "mime", "magic")))) ?? [])
      .sort((a, b) => b.priority - a.priority);
    const isControl = (byte: number): boolean => byte < 32 && ![8, 9, 10, 12, 13].includes(byte);
    const type = this.magic.find(({ rules }) => matches(rules, head))?.type;
    return this.canonical(type ?? (head.subarray(0, 128).some(isControl) ? BINARY : TEXT));
  }

  /** For each folder, the fields of each line of one file. */
  private read(name: string, separator: string): string[][][] {
    return this.dataFolders.map((folder) =>
      textIfReadable(join(folder, "mime", name))
        .split("\n")
        .filter((line) => line && !line.startsWith("#"))
        .map((line) => line.split(separator)),
    );
  }
}
