import { ZOOM_STEPS, zoomStep } from "../../Model/Zoom.ts";
import { THEMES } from "../../Service/SettingsService.ts";
import { choiceRow, commandRow, type SettingsSection } from "./controls.ts";

export const appearance: SettingsSection = {
  title: "settings.appearance",
  rows(page) {
    const { i18n, settings } = page.commands.context;
    const percent = new Intl.NumberFormat(i18n.locale, { style: "percent" });
    return [
      choiceRow(page, {
        id: "theme",
        label: "settings.theme",
        choices: THEMES,
        nameOf: (theme) => i18n.translate(`theme.${theme}`),
        get: () => settings.values.theme,
        set: (theme) => settings.change({ theme }),
      }),
      choiceRow(page, {
        id: "zoom",
        label: "settings.zoom",
        choices: ZOOM_STEPS,
        nameOf: (zoom) => percent.format(zoom / 100),
        get: () => zoomStep(settings.values.zoom),
        set: (zoom) => settings.change({ zoom }),
      }),
      commandRow(page, "sidebar"),
    ];
  },
};
