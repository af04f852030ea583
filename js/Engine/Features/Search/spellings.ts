import { hasStrayBytes } from "../../../Model/Bytes.ts";
import { foldForSearch } from "../../../Model/TextMatch.ts";

/** Bytes that are not UTF-8 are most often Latin-1, so such a name is also read that way. */
export function spellingsOf(name: string): string[] {
  if (!hasStrayBytes(name)) return [name];
  return [name, name.replace(/[\udc80-\udcff]/gu, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0xff))];
}

/** A regular expression whose accented letters also match without their accents. */
export function withPlainLetters(pattern: string): string {
  return withSecondSpelling(pattern, (letter) => foldForSearch(letter).normalize());
}

/** A regular expression whose accented letters also match as a letter followed by its accents. */
export function withDecomposedLetters(pattern: string): string {
  return withSecondSpelling(pattern, (letter) => letter.normalize("NFD"));
}

/** Escapes, group names and character classes are left alone, because rewriting would change their meaning. */
function withSecondSpelling(pattern: string, respell: (letter: string) => string): string {
  let depth = 0;
  return pattern.normalize().replace(/\\.|\(\?P?<[^>]*>|\[\^?\]?|\]|\p{L}/gsu, (token) => {
    if (token.startsWith("[")) depth++;
    if (token === "]" && depth > 0) depth--;
    if (depth > 0 || token < "\x80") return token;
    const other = respell(token);
    return other !== token && /^[\p{L}\p{M}]+$/u.test(other) ? `(?:${token}|${other})` : token;
  });
}
