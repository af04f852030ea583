export const LOCALES = ["en-US", "de-DE"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "en-US";

export function isLocale(tag: unknown): tag is Locale {
  return LOCALES.some((locale) => locale === tag);
}

/** The supported locale for a tag in any common spelling: "de", "de-CH", "de_AT.UTF-8", "de_DE@euro". */
export function matchLocale(tag: string): Locale | undefined {
  const language = tag.toLowerCase().split(/[-_.@]/)[0] ?? "";
  return LOCALES.find((locale) => locale.startsWith(`${language}-`));
}

/** Follows gettext: LC_ALL, LC_MESSAGES, LANG, with the list in LANGUAGE ahead of them unless they say "C". */
export function systemLocale(env: Readonly<Record<string, string | undefined>>, preferred: readonly string[]): Locale {
  const posix = [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean);
  if (posix !== undefined && /^(C|POSIX)(\.|$)/.test(posix)) return DEFAULT_LOCALE;
  const wanted = [...(env.LANGUAGE?.split(":") ?? []), ...(posix === undefined ? preferred : [posix])];
  return wanted.map(matchLocale).find(Boolean) ?? DEFAULT_LOCALE;
}
