import { file } from "../../support/tree.js";

// With one file of a fixed date, an archive has the same bytes each time, and there is none if the file is skipped.
const files = { a: file("to be packed ".repeat(20), { modified: new Date("2020-02-02") }) };
const request = (format) => ({ kind: "compress", sources: ["a"], destination: ".", name: `a.${format}`, format });

export const scenarios = {
  "compress to zip": { files, request: request("zip") },
  "compress to tar.gz": { files, request: request("tar.gz") },
};
