/** The permission bits, with set-user-id, set-group-id and sticky. */
export const ALL_BITS = 0o7777;

/** `mask` says which bits of `mode` count. The others are to be left unchanged, or differ among several items. */
export interface ModeBits {
  mode: number;
  mask: number;
}

export function withBits(before: number, { mode, mask }: ModeBits): number {
  return (before & ~mask) | (mode & mask);
}

/** Empty unless every bit is known. */
export function toOctal({ mode, mask }: ModeBits): string {
  return mask === ALL_BITS ? mode.toString(8).padStart(3, "0") : "";
}

export function parseOctal(text: string): number | undefined {
  const digits = text.normalize("NFKC").trim();
  return /^[0-7]{3,4}$/.test(digits) ? parseInt(digits, 8) : undefined;
}
