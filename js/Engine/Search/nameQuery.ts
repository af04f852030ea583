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

/** Rules out the ASCII names that lack the text's longest plain piece. Any other name has to be folded first. */
export function quickTest(text: string): (bytes: Uint8Array, start: number, end: number) => boolean {
  const pieces = fold(text).split(/\[[^\]]+\]|[\s*?[\]]/);
  const longest = pieces.reduce((best, piece) => (piece.length > best.length ? piece : best));
  // Setting this bit makes a letter small. It confuses some signs too, which only lets more names through.
  const needle = Uint8Array.from(Buffer.from(longest), (byte) => byte | 0x20);
  const [first] = needle;
  if (first === undefined) return () => true;
  return (bytes, start, end) => {
    for (let at = start; at < end; at++) {
      const byte = (bytes[at] ?? 0) | 0x20;
      if (byte > 0x7f) return true;
      if (byte !== first || at + needle.length > end) continue;
      let same = 1;
      while (same < needle.length && ((bytes[at + same] ?? 0) | 0x20) === needle[same]) same++;
      if (same === needle.length) return true;
    }
    return false;
  };
}
