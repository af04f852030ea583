import type { Locale } from "../Model/Locale.ts";
import { deDE } from "./de-DE/index.ts";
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

export const DICTIONARIES: Readonly<Record<Locale, Dictionary>> = { "en-US": enUS, "de-DE": deDE };

/** Each in its own language, so that people find theirs whichever is showing. */
export const LANGUAGE_NAMES: Readonly<Record<Locale, string>> = { "en-US": "English", "de-DE": "Deutsch" };
