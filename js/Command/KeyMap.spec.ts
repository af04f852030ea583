import { KeyMap } from "./KeyMap.ts";
import { temporaryFolder } from "../../tests/unit-tests/support/index.js";
import { NoticeService } from "../Service/NoticeService.ts";
import { SettingsService } from "../Service/SettingsService.ts";

describe("KeyMap", () => {
  const disk = temporaryFolder();
  const COMMANDS = [
    { id: "paste", keys: ["$mod+V"] },
    { id: "pasteImage", keys: ["$mod+V"] },
    { id: "delete", keys: ["Delete"] },
    { id: "rename", keys: ["F2"] },
  ];
  let settings, map;
  async function load(keys) {
    disk.write("settings.json", JSON.stringify({ version: 1, showHidden: true, keys }));
    settings = new SettingsService(disk.path(), new NoticeService());
    await settings.load();
    map = new KeyMap(COMMANDS, settings, "linux");
  }
  afterEach(() => settings.saved());

  it("takes a key from the command that had it, and stores only what differs from the defaults", async () => {
    await load({});
    map.add("rename", "Delete");
    expect(settings.values.keys).toEqual({ rename: ["Delete", "F2"], delete: [] });
    map.remove("rename", "Delete");
    map.reset("delete");
    expect(settings.values.keys).toEqual({});
  });

  it("tells a clash from a key that is shared by design, and never deletes by a key the user gave away", async () => {
    await load({ rename: ["Delete"], paste: ["F4", "$mod+V"] });
    expect([map.conflictsOf("delete", "Delete"), map.commandsFor("Delete")]).toEqual([["rename"], ["rename"]]);
    expect([map.conflictsOf("paste", "Control+V"), map.commandsFor("Control+V")]).toEqual([
      [],
      ["paste", "pasteImage"],
    ]);
  });

  it("passes over bad bindings, and keeps the good ones and the other settings", async () => {
    await load({ paste: 7, pasteImage: [null, "Control+([)", "Alt+v"], delete: ["a", "Tab", ""], gone: ["F2"] });
    expect(COMMANDS.map(({ id }) => map.chordsOf(id))).toEqual([["Control+V"], ["Alt+V"], ["Delete"], ["F2"]]);
    expect([map.commandsFor("F2"), settings.values.showHidden]).toEqual([["rename"], true]);
  });
});
