export const LOCALES = ["en-US", "de-DE", "fr-FR", "es-ES", "ru-RU", "ja-JP", "zh-CN", "ar"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "en-US";
export const LOCALE_LIST = LOCALES.join(", ");

const TRADITIONAL_CHINESE = /^zh[-_](hant|tw|hk|mo)(?![a-z])/i;

export function isLocale(tag: unknown): tag is Locale {
  return LOCALES.some((locale) => locale === tag);
}

export function directionOf(locale: Locale): "ltr" | "rtl" {
  return locale === "ar" ? "rtl" : "ltr";
}

/** The supported locale for a tag in any common spelling: "de", "de-CH", "de_AT.UTF-8", "de_DE@euro". */
export function matchLocale(tag: string): Locale | undefined {
  const language = tag.toLowerCase().split(/[-_.@]/)[0] ?? "";
  return LOCALES.find((locale) => locale.split("-")[0] === language);
}

/** Follows gettext: LC_ALL, LC_MESSAGES, LANG, with the list in LANGUAGE ahead of them unless they say "C". */
export function systemLocale(env: NodeJS.ProcessEnv, preferred: readonly string[]): Locale {
  const posix = [env.LC_ALL, env.LC_MESSAGES, env.LANG].find(Boolean);
  if (posix !== undefined && /^(C|POSIX)(\.|$)/.test(posix)) return DEFAULT_LOCALE;
  const wanted = [...(env.LANGUAGE?.split(":") ?? []), ...(posix === undefined ? preferred : [posix])];
  // Simplified Chinese is only a fallback for Traditional, so any other language that the user lists comes first.
  const exact = wanted.filter((tag) => !TRADITIONAL_CHINESE.test(tag));
  return [...exact, ...wanted].map(matchLocale).find(Boolean) ?? DEFAULT_LOCALE;
}
