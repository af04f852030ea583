import { RenameTracker } from "../../js/Engine/Locations/Found/RenameTracker.ts";
import { eachWithWorld } from "./support/World.js";

describe("The rename tracker", () => {
  let world;
  eachWithWorld((fresh) => (world = fresh));

  it("follows a rename, but stops looking once it is closed", async () => {
    world.write({ a: "" });
    const tracker = new RenameTracker();
    tracker.look(world.at("a"));
    world.shell("mv a b");
    expect([...(await tracker.movesOf([world.at("a")]))]).toEqual([[world.at("a"), world.at("b")]]);
    const underWay = tracker.movesOf([world.at("a")]);
    tracker.close();
    expect((await underWay).size).toBe(0);
  });
});
