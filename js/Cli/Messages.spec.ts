import { LOCALES } from "../Model/Locale.ts";
import { messagesFor } from "./Messages.ts";

const english = messagesFor("en-US");
/** What a translation must keep: the values it is given, options and variables. */
const fixedParts = (message) => message("<1>", "<2>", "<3>").match(/<\d>|--[a-z-]+|DISPLAY|NWJS_BINARY|zh-CN/g);

describe("The launcher's messages", () => {
  for (const locale of LOCALES.slice(1)) {
    it(`are translated into ${locale}, with the same values and options`, () => {
      for (const [key, message] of Object.entries(messagesFor(locale))) {
        expect(fixedParts(message)).withContext(key).toEqual(fixedParts(english[key]));
        expect(message()).not.toBe(english[key]());
      }
    });
  }
});
