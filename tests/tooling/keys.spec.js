import { readFileSync } from "node:fs";
import { currentKeysPage, KEYS_PAGE } from "../../tools/keys.js";

describe("docs/keys.md", () => {
  it("lists the keys that the commands have", async () => {
    const linesOf = (page) => page.replace(/ +/g, " ").split("\n");
    expect(linesOf(readFileSync(KEYS_PAGE, "utf8")))
      .withContext("`node tools/keys.js` rewrites the table")
      .toEqual(linesOf(await currentKeysPage()));
  });
});
