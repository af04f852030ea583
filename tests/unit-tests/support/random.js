/** Seeded choices, for inputs so large that shrinking them would not help. */
export function seeded(seed) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** The order that the window promises: the collator's, and code units where it sees no difference. */
export function byCollator(locale) {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (a, b) => compare(a, b) || Number(a > b) - Number(a < b);
}
