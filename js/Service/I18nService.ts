import { filesize } from "filesize";
import { IntlMessageFormat } from "intl-messageformat";
import { DICTIONARIES, type Message, type MessageKey, type MessageValues } from "../Data/dictionaries.ts";
import { displayName } from "../Model/DisplayName.ts";
import type { Failure } from "../Model/Failure.ts";
import { DEFAULT_LOCALE, isLocale, type Locale } from "../Model/Locale.ts";
import { nameOf } from "../Model/Location.ts";
import { Service } from "./Service.ts";

/** Intl's formatters are slow to make, so each is made when first needed and kept for as long as the locale. */
interface Formatters {
  messages: Map<MessageKey, IntlMessageFormat>;
  number?: Intl.NumberFormat;
  date?: Intl.DateTimeFormat;
}

/** The language, and everything that is written in it. */
export class I18nService extends Service<"locale"> {
  private current: Locale;
  private formatters: Formatters = { messages: new Map() };

  /** `remember` is told each locale that is chosen later. */
  constructor(
    locale: Locale = DEFAULT_LOCALE,
    private readonly remember: (locale: Locale) => void = () => undefined,
  ) {
    super("locale");
    this.current = locale;
  }

  get locale(): Locale {
    return this.current;
  }

  set locale(tag: string) {
    if (!isLocale(tag)) throw new RangeError(`Unsupported locale: ${tag}`);
    this.remember(tag);
    if (tag === this.current) return;
    this.current = tag;
    this.formatters = { messages: new Map() };
    this.notify();
  }

  /** Texts among the values are taken for names, and shown so that nothing in them can hide. */
  translate(key: MessageKey, values: MessageValues = {}): string {
    const template = DICTIONARIES[this.current][key];
    if (!template.includes("{")) return template;
    const { messages } = this.formatters;
    const format = messages.get(key) ?? new IntlMessageFormat(template, this.current, undefined, { ignoreTag: true });
    messages.set(key, format);
    const shown = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? displayName(value) : value,
    ]);
    return String(format.format(Object.fromEntries(shown) as MessageValues));
  }

  say({ key, values }: Message): string {
    return this.translate(key, values);
  }

  /** A sentence that names the file and the cause. */
  explain({ code, path, detail = "" }: Failure): string {
    return this.translate(`failure.${code}`, { name: nameOf(path), detail });
  }

  formatNumber(value: number): string {
    return (this.formatters.number ??= new Intl.NumberFormat(this.current)).format(value);
  }

  formatSize(bytes: number): string {
    const { value, symbol } = filesize(bytes, { output: "object", round: 1 });
    return `${this.formatNumber(Number(value))} ${symbol}`;
  }

  formatDate(time: number): string {
    this.formatters.date ??= new Intl.DateTimeFormat(this.current, { dateStyle: "medium", timeStyle: "short" });
    // A damaged file system can hold a time that no calendar has.
    return Number.isNaN(new Date(time).getTime()) ? "" : this.formatters.date.format(time);
  }
}
