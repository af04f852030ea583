import { Buffer } from "node:buffer";
import { fold, nameMatcher } from "../../Model/TextMatch.ts";
import { readingsOf } from "./spellings.ts";

/** A name matches the text as a whole, or each of its words in any order. Each may be a glob. */
export function wordsMatcher(text: string): (name: string) => boolean {
  const whole = nameMatcher(text.trim());
  const words = text.trim().split(/\s+/).map(nameMatcher);
  const matches = (folded: string): boolean =>
    whole(folded) || (words.length > 1 && words.every((word) => word(folded)));
  return (name) => readingsOf(name).some((reading) => matches(fold(reading)));
}

/** Room for the longest name, each of whose characters may fold into several. */
const foldedName = new Uint8Array(16 * 1024);
const foldedCharacters = new Map<number, Uint8Array>();

/** Setting this bit makes a letter small. It confuses some signs too, which only lets more names through. */
const SMALL = 0x20;

function foldedBytesOf(text: string): Uint8Array {
  return Uint8Array.from(Buffer.from(fold(text)), (byte) => byte | SMALL);
}

/** Folds a name into `foldedName` character by character, and returns its length there; -1 if it is not UTF-8. */
function foldBytes(bytes: Uint8Array, start: number, end: number): number {
  let length = 0;
  for (let at = start; at < end;) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) {
      foldedName[length++] = lead | SMALL;
      at++;
      continue;
    }
    const next = Math.min(end, at + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4));
    let key = 0;
    for (let i = at; i < next; i++) key = (key << 8) | (bytes[i] ?? 0);
    let folded = foldedCharacters.get(key);
    if (!folded) {
      const character = Buffer.from(bytes.subarray(at, next)).toString();
      if (character.includes("\ufffd")) return -1;
      foldedCharacters.set(key, (folded = foldedBytesOf(character)));
    }
    for (const byte of folded) foldedName[length++] = byte;
    at = next;
  }
  return length;
}

/** Rules out the names that lack the text's longest plain piece, without making a text of them. */
export function quickTest(text: string): (bytes: Uint8Array, start: number, end: number) => boolean {
  // Folding a whole name may put its combining marks in another order, so no piece holds one.
  const pieces = fold(text).split(/\[[^\]]+\]|[\s*?[\]\p{M}]/u);
  const longest = pieces.reduce((best, piece) => (piece.length > best.length ? piece : best));
  const needle = Uint8Array.from(Buffer.from(longest), (byte) => byte | SMALL);
  const [first] = needle;
  if (first === undefined) return () => true;
  return (bytes, start, end) => {
    const length = foldBytes(bytes, start, end);
    for (let at = 0; at + needle.length <= length; at++) {
      if (foldedName[at] !== first) continue;
      let same = 1;
      while (same < needle.length && foldedName[at + same] === needle[same]) same++;
      if (same === needle.length) return true;
    }
    return length < 0;
  };
}
