import { thisCopy } from "../../Platform/Updating.ts";
import { type SettingsSection, switchRow } from "./controls.ts";

const section: SettingsSection = {
  title: "update.updates",
  rows(page) {
    const { settings } = page.commands.context;
    return [
      switchRow(page, {
        id: "checkDaily",
        label: "update.daily",
        hint: "update.daily.hint",
        get: () => settings.values.checkDaily,
        set: (checkDaily) => settings.change({ checkDaily }),
      }),
    ];
  },
};

/** None where updating is off. */
export const updates = thisCopy().source ? [section] : [];
