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

/** The dictionaries loaded so far. Only English is built in, so that a language costs nothing until it is used. */
export const DICTIONARIES: Partial<Record<Locale, Dictionary>> & { "en-US": Dictionary } = { "en-US": enUS };

/** The translations are model-written. */
const LOADERS: Readonly<Record<Locale, () => Promise<{ dictionary: Dictionary }>>> = {
  "en-US": () => Promise.resolve({ dictionary: enUS }),
  "de-DE": () => import("translation:de-DE"),
  "fr-FR": () => import("translation:fr-FR"),
  "es-ES": () => import("translation:es-ES"),
  "ru-RU": () => import("translation:ru-RU"),
  "ja-JP": () => import("translation:ja-JP"),
  "zh-CN": () => import("translation:zh-CN"),
  ar: () => import("translation:ar"),
};

export async function loadDictionary(locale: Locale): Promise<Dictionary> {
  return (DICTIONARIES[locale] ??= (await LOADERS[locale]()).dictionary);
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
