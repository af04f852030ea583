import { ResidentService } from "../../Service/Resident/ResidentService.ts";
import { element, setText } from "../Parts/dom.ts";
import { commandRow, type Page, type SettingsSection } from "./controls.ts";
import { HotkeyRow } from "./HotkeyRow.ts";

export const resident: SettingsSection = {
  title: "settings.resident",
  rows: (page) => [commandRow(page, "showTray"), stayResidentRow(page), new HotkeyRow(page).element],
};

/** Its hint says what closing the window will do on this desktop. */
function stayResidentRow(page: Page): HTMLElement {
  const { settings, i18n, use } = page.commands.context;
  const row = commandRow(page, "stayResident", "resident.off");
  const hint = row.querySelector("small") ?? element("small");
  const draw = (): void => {
    const { stayResident, showTray } = settings.values;
    const closing = !stayResident ? "off" : !showTray ? "noIcon" : use(ResidentService).hasTray ? "hides" : "noTray";
    setText(hint, i18n.translate(`resident.${closing}`));
  };
  page.follow(draw, use(ResidentService));
  return row;
}
