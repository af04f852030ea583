import { IntlMessageFormat } from "intl-messageformat";
import { DEFAULT_LOCALE, LOCALES } from "../Model/Locale.ts";
import { DICTIONARIES, LANGUAGE_NAMES, loadDictionary } from "./dictionaries.ts";

const ENGLISH = DICTIONARIES[DEFAULT_LOCALE];
const LITERAL = 0;
// These use "many" only for whole millions, where the usual plural is right too after digits.
const OPTIONAL_FORMS = { "fr-FR": ["many"], "es-ES": ["many"] };

const parse = (text, locale) => new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
const flatten = (parts) =>
  parts.flatMap((part) => [part, ...Object.values(part.options ?? {}).flatMap(({ value }) => flatten(value))]);
const partsOf = (text, locale) => flatten(parse(text, locale).getAst());

function placeholdersOf(text, locale) {
  const named = partsOf(text, locale).filter(({ type, value }) => type !== LITERAL && value);
  return [...new Set(named.map(({ value }) => value))].sort();
}

/** The forms that each plural in the text names, other than exact numbers. */
function pluralsOf(text, locale) {
  const plurals = partsOf(text, locale).filter(({ pluralType }) => pluralType);
  return plurals.map(({ value, options }) => ({
    count: value,
    options,
    forms: Object.keys(options).filter((form) => !form.startsWith("=")),
  }));
}

for (const locale of LOCALES) {
  describe(`The ${locale} dictionary`, () => {
    let entries;
    beforeAll(async () => (entries = Object.entries(await loadDictionary(locale))));

    it("has a name, and a text for exactly the English keys", () => {
      expect(LANGUAGE_NAMES[locale]).toBeTruthy();
      expect(entries.flatMap(([key, text]) => (text.trim() ? key : [])).sort()).toEqual(Object.keys(ENGLISH).sort());
    });

    it("is valid ICU with the English placeholders", () => {
      for (const [key, text] of entries) {
        expect(placeholdersOf(text, locale)).withContext(key).toEqual(placeholdersOf(ENGLISH[key], DEFAULT_LOCALE));
        // A text without placeholders is shown as it stands, so it must need no unquoting.
        if (!text.includes("{")) expect(parse(text, locale).format()).withContext(key).toBe(text);
      }
    });

    it("has exactly the plural forms that the language needs", () => {
      const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
      const needed = pluralCategories.filter((form) => !OPTIONAL_FORMS[locale]?.includes(form));
      const faults = entries.flatMap(([key, text]) =>
        pluralsOf(text, locale).flatMap(({ count, options, forms }) => {
          // A wording such as "Hidden: 5" needs no forms, unless the English one shows that a noun is counted.
          const counted = pluralsOf(ENGLISH[key], DEFAULT_LOCALE).some(
            (plural) => plural.count === count && plural.forms.length > 1,
          );
          const exact = { zero: "=0", one: locale === "ru-RU" ? undefined : "=1", two: "=2" };
          const missing =
            counted || forms.length > 1 ? needed.filter((form) => !options[form] && !options[exact[form]]) : [];
          const unknown = forms.filter((form) => !pluralCategories.includes(form));
          return [...missing.map((form) => `${key} lacks ${form}`), ...unknown.map((form) => `${key} has ${form}`)];
        }),
      );
      expect(faults.join(", ")).toBe("");
    });

    it("has no ASCII apostrophe, which ICU takes for a quote", () => {
      expect(entries.flatMap(([key, text]) => (/\p{L}'/u.test(text) ? key : []))).toEqual([]);
    });

    it("has a symbol for each size up to exabytes", () => {
      const sizes = entries.filter(([key]) => key === "size.decimal" || key === "size.binary");
      expect(sizes.map(([, text]) => new Set(text.split(" ")).size)).toEqual([7, 7]);
    });
  });
}
