import { commandRow, type SettingsSection, switchRow } from "./controls.ts";

export const safety: SettingsSection = {
  title: "settings.safety",
  rows(page) {
    const { settings } = page.commands.context;
    return [
      switchRow(page, {
        id: "confirmTrash",
        label: "settings.confirmTrash",
        hint: "settings.confirmTrash.hint",
        get: () => settings.values.confirmTrash,
        set: (confirmTrash) => settings.change({ confirmTrash }),
      }),
      commandRow(page, "verifyCopies", "settings.verifyCopies.hint"),
    ];
  },
};
