import { LANGUAGE_NAMES } from "../../Data/dictionaries.ts";
import { LOCALES } from "../../Model/Locale.ts";
import { DefaultService } from "../../Service/Desktop/DefaultService.ts";
import { SIZE_UNITS } from "../../Service/SettingsService.ts";
import { choiceRow, commandRow, type SettingsSection } from "./controls.ts";

export const general: SettingsSection = {
  title: "settings.general",
  rows(page) {
    const { i18n, settings, use } = page.commands.context;
    return [
      choiceRow(page, {
        id: "locale",
        label: "label.language",
        choices: LOCALES,
        nameOf: (locale) => LANGUAGE_NAMES[locale],
        get: () => i18n.locale,
        set: (locale) => (i18n.locale = locale),
      }),
      choiceRow(page, {
        id: "sizeUnits",
        label: "settings.sizeUnits",
        choices: SIZE_UNITS,
        nameOf: (units) => i18n.translate(`settings.sizeUnits.${units}`),
        get: () => settings.values.sizeUnits,
        set: (sizeUnits) => settings.change({ sizeUnits }),
      }),
      commandRow(page, "showHidden"),
      ...(use(DefaultService).isPossible ? [commandRow(page, "defaultForFolders", "default.hint")] : []),
    ];
  },
};
