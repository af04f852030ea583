import type { Locale } from "../Model/Locale.ts";
import { enUS } from "./en-US/index.ts";

/** English defines the keys. The texts are ICU messages. */
export type MessageKey = keyof typeof enUS;
export type Dictionary = Readonly<Record<MessageKey, string>>;
export type MessageValues = Readonly<Record<string, string | number>>;

/** A text that has yet to be put into the current language. */
export interface Message {
  key: MessageKey;
  values?: MessageValues;
}

/** Those that have been loaded. Only English is built in, so that a language costs nothing until it is used. */
export const DICTIONARIES: Partial<Record<Locale, Dictionary>> & { "en-US": Dictionary } = { "en-US": enUS };

const LOADERS: Readonly<Record<Locale, () => Promise<Dictionary>>> = {
  "en-US": () => Promise.resolve(enUS),
  "de-DE": async () => (await import("./de-DE/index.ts")).deDE,
  "fr-FR": async () => (await import("./fr-FR/index.ts")).frFR,
  "es-ES": async () => (await import("./es-ES/index.ts")).esES,
  "ru-RU": async () => (await import("./ru-RU/index.ts")).ruRU,
  "ja-JP": async () => (await import("./ja-JP/index.ts")).jaJP,
  "zh-CN": async () => (await import("./zh-CN/index.ts")).zhCN,
  ar: async () => (await import("./ar/index.ts")).ar,
};

export async function loadDictionary(locale: Locale): Promise<Dictionary> {
  return (DICTIONARIES[locale] ??= await LOADERS[locale]());
}

/** Each in its own language, so that people find theirs whichever is showing. */
export const LANGUAGE_NAMES: Readonly<Record<Locale, string>> = {
  "en-US": "English",
  "de-DE": "Deutsch",
  "fr-FR": "Français",
  "es-ES": "Español",
  "ru-RU": "Русский",
  "ja-JP": "日本語",
  "zh-CN": "简体中文",
  ar: "العربية",
};
