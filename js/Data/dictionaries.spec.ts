import { IntlMessageFormat } from "intl-messageformat";
import { DEFAULT_LOCALE, LOCALES } from "../Model/Locale.ts";
import { DICTIONARIES, LANGUAGE_NAMES } from "./dictionaries.ts";

const ENGLISH = DICTIONARIES[DEFAULT_LOCALE];
const LITERAL = 0;

const parse = (text, locale) => new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
const flatten = (parts) =>
  parts.flatMap((part) => [part, ...Object.values(part.options ?? {}).flatMap(({ value }) => flatten(value))]);
const partsOf = (text, locale) => flatten(parse(text, locale).getAst());

function placeholdersOf(text, locale) {
  const named = partsOf(text, locale).filter(({ type, value }) => type !== LITERAL && value);
  return [...new Set(named.map(({ value }) => value))].sort();
}

for (const locale of LOCALES) {
  describe(`The ${locale} dictionary`, () => {
    const entries = Object.entries(DICTIONARIES[locale]);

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

    it("names only plural forms that the language has", () => {
      const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
      for (const [key, text] of entries) {
        const forms = partsOf(text, locale).flatMap((part) => (part.pluralType ? Object.keys(part.options) : []));
        const unknown = forms.filter((form) => !form.startsWith("=") && !pluralCategories.includes(form));
        expect(unknown).withContext(key).toEqual([]);
      }
    });
  });
}
