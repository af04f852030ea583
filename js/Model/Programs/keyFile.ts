/** The format of desktop entries and of mimeapps.list. */

/** Values are as written, with their escapes. */
export type KeyFileGroup = Map<string, string>;

const HEADING = /^\s*\[(.*)\]\s*$/s;
const ENTRY = /^\s*([^#=\s][^=]*?)\s*=[ \t]*(.*?)\r?$/s;
const ESCAPES: Readonly<Record<string, string>> = { s: " ", n: "\n", t: "\t", r: "\r", "\\": "\\" };

export function groupsIn(text: string): Map<string, KeyFileGroup> {
  const groups = new Map<string, KeyFileGroup>();
  let group: KeyFileGroup | undefined;
  for (const line of text.split("\n")) {
    const heading = HEADING.exec(line)?.[1];
    if (heading !== undefined) groups.set(heading, (group = groups.get(heading) ?? new Map<string, string>()));
    const [, key, value = ""] = ENTRY.exec(line) ?? [];
    if (key) group?.set(key, value);
  }
  return groups;
}

export function unescapeValue(value = ""): string {
  return value.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
}

export function listOf(value = ""): string[] {
  const items = value.match(/(?:\\.|[^;\\])+/g) ?? [];
  return items.map((item) => unescapeValue(item.replaceAll("\\;", ";")).trim()).filter(Boolean);
}

/** `locale` is a tag such as "de-DE". */
export function localized(group: KeyFileGroup, key: string, locale: string): string {
  const postfixes = [locale.replace("-", "_"), locale.split("-")[0]].flatMap((name) => [name, `${name}.UTF-8`]);
  const names = [...postfixes.map((postfix) => `${key}[${postfix}]`), key];
  return unescapeValue(names.map((name) => group.get(name)).find(Boolean));
}

/** Changes one list, and leaves every other line as it is. An empty list is removed. */
export function withList(text: string, heading: string, key: string, change: (items: string[]) => string[]): string {
  const items = change(listOf(groupsIn(text).get(heading)?.get(key)));
  const entry = items.length ? [`${key}=${items.map((item) => `${item.replace(/[;\\]/g, "\\$&")};`).join("")}`] : [];
  const lines: string[] = [];
  let current: string | undefined;
  let at: number | undefined;
  for (const line of text ? text.replace(/\n$/, "").split("\n") : []) {
    const opened = HEADING.exec(line)?.[1];
    current = opened ?? current;
    const isOwn = current === heading && ENTRY.exec(line)?.[1] === key;
    if (!isOwn) lines.push(line);
    if (isOwn || opened === heading) at = lines.length;
  }
  if (at !== undefined) lines.splice(at, 0, ...entry);
  else if (entry.length) lines.push(...(lines.length ? [""] : []), `[${heading}]`, ...entry);
  return lines.map((line) => `${line}\n`).join("");
}
