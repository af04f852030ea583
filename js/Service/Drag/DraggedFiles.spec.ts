import { realServices } from "../../../tests/unit-tests/support/index.js";
import { trashProvider } from "../../Engine/Locations/Trash/trashProvider.ts";
import { FOLDER_CAPABILITIES, withoutWriting } from "../../Model/Capabilities.ts";
import { actionAskedBy } from "../../Model/DropAction.ts";
import { TRASH } from "../../Model/Schemes.ts";
import { DraggedFiles } from "./DraggedFiles.ts";

describe("Dragged files", () => {
  const app = realServices();
  const { disk } = app;
  const fromFolder = FOLDER_CAPABILITIES.dragActions;
  const fromReadOnly = withoutWriting(FOLDER_CAPABILITIES).dragActions;
  const fromTrash = trashProvider.infoOf(TRASH).capabilities.dragActions;
  const actions = (origin, asked) => {
    disk.make("from/item/inside/", "to/");
    const dragged = new DraggedFiles(Promise.resolve([disk.path("from/item")]), origin, app.readers);
    const places = [
      disk.path("to"),
      disk.path("missing"),
      TRASH,
      ...["from", "from/item", "from/item/inside"].map((name) => disk.path(name)),
    ];
    return Promise.all(places.map(async (place) => (await dragged.actionAt(place, asked)) ?? "-")).then((all) =>
      all.join(" "),
    );
  };

  it("move only where the volume is known to be the same, and never go to where they are", async () => {
    expect(await actions(fromFolder)).toBe("move copy trash - - -");
    expect(await actions(fromFolder, "link")).toBe("link link trash - - -");
  });

  it("stay where their origin does not let them go", async () => {
    expect(await actions(fromReadOnly)).toBe("copy copy - - - -");
    expect(await actions(fromReadOnly, "move")).toBe("- - - - - -");
  });

  it("only move out of the trash", async () => {
    expect(await actions(fromTrash)).toBe("move move - - - -");
    expect(await actions(fromTrash, "copy")).toBe("- - - - - -");
  });

  it("follow each system's keys", () => {
    const held = [
      {},
      { ctrlKey: true },
      { shiftKey: true },
      { altKey: true },
      { metaKey: true },
      { altKey: true, metaKey: true },
    ];
    const asked = (os) => held.map((keys) => actionAskedBy(keys, os) ?? "-").join(" ");
    expect([asked("linux"), asked("darwin")]).toEqual(["- copy move - - -", "- - - copy move link"]);
  });
});
