import { filesize } from "filesize";
import {
  DICTIONARIES,
  type Dictionary,
  loadDictionary,
  type Message,
  type MessageKey,
  type MessageValues,
} from "../Data/dictionaries.ts";
import type { Failure } from "../Model/Failure.ts";
import { DEFAULT_LOCALE, isLocale, type Locale } from "../Model/Locale.ts";
import { nameOf } from "../Model/Location.ts";
import { Phrasebook } from "./Phrasebook.ts";
import { diagnostics, Service } from "./Service.ts";
import type { Settings } from "./SettingsService.ts";

/** Intl's formatters are slow to make, so each is made when first needed and kept for as long as the locale. */
interface Formatters {
  number?: Intl.NumberFormat;
  date?: Intl.DateTimeFormat;
  decimal?: string[];
  binary?: string[];
}

type SizeUnits = Settings["sizeUnits"];

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;

/** The language, and everything that is written in it. */
export class I18nService extends Service<"locale" | "sizeUnits"> {
  private current = DEFAULT_LOCALE;
  private wanted = DEFAULT_LOCALE;
  private loading = Promise.resolve();
  private phrasebook = new Phrasebook(DEFAULT_LOCALE, DICTIONARIES["en-US"]);
  private formatters: Formatters = {};
  private units: SizeUnits = "decimal";

  /** `remember` is called with each locale that is set later. */
  constructor(
    locale: Locale = DEFAULT_LOCALE,
    private readonly remember: (locale: Locale) => void = () => undefined,
  ) {
    super("locale");
    this.switchTo(locale);
  }

  /** The language in use. One that is set takes over once its dictionary has loaded. */
  get locale(): Locale {
    return this.current;
  }

  set locale(tag: string) {
    if (!isLocale(tag)) throw new RangeError(`Unsupported locale: ${tag}`);
    this.switchTo(tag);
    this.remember(tag);
  }

  get sizeUnits(): SizeUnits {
    return this.units;
  }

  set sizeUnits(units: SizeUnits) {
    if (units === this.units) return;
    this.units = units;
    this.notify("sizeUnits");
  }

  /** Resolves once the language that was last asked for is in use, or has failed to load. */
  settled(): Promise<void> {
    return this.loading;
  }

  /** String values are treated as file names, so their invisible characters are made visible. */
  translate(key: MessageKey, values: MessageValues = {}): string {
    return this.phrasebook.format(key, values);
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
    const symbols = (this.formatters[this.units] ??= this.translate(`size.${this.units}`).split(" "));
    const { value, exponent, symbol } = filesize(bytes, {
      output: "object",
      round: 1,
      base: this.units === "binary" ? 2 : 10,
    });
    return `${this.formatNumber(Number(value))} ${symbols[exponent] ?? symbol}`;
  }

  formatDate(time: number): string {
    this.formatters.date ??= new Intl.DateTimeFormat(this.current, { dateStyle: "medium", timeStyle: "short" });
    // A damaged file system can hold a time outside the range of Date.
    if (Number.isNaN(new Date(time).getTime())) return "";
    // Arabic dates contain direction marks, which `translate` would make visible if the date is a value in a message.
    return this.formatters.date.format(time).replace(DIRECTION_MARKS, "");
  }

  private switchTo(locale: Locale): void {
    this.wanted = locale;
    const loaded = DICTIONARIES[locale];
    if (loaded) return this.adopt(locale, loaded);
    this.loading = loadDictionary(locale).then(
      (dictionary) => this.adopt(locale, dictionary),
      (error: unknown) => {
        diagnostics.report(error);
        // Makes the views that show the choice go back to the language in use.
        this.notify();
      },
    );
  }

  private adopt(locale: Locale, dictionary: Dictionary): void {
    if (locale !== this.wanted || locale === this.current) return;
    this.current = locale;
    this.phrasebook = new Phrasebook(locale, dictionary);
    this.formatters = {};
    this.notify();
  }
}
