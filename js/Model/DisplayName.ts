// Control characters, the characters that reorder or invisibly pad text, and the escapes of stray bytes.
const INVISIBLE = /[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2060\u2066-\u2069\ufeff]/gu;
const CONTROL_PICTURES = 0x2400;

/** A name or path as it is shown: nothing in it can hide, break the line or pass one extension off as another. */
export function displayName(name: string): string {
  return name.replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    const hex = code.toString(16).toUpperCase();
    return code >= 0xdc80 && code <= 0xdcff ? `‹${hex.slice(2)}›` : `‹U+${hex.padStart(4, "0")}›`;
  });
}
