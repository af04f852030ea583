import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeBytes, toFsPath } from "../../../js/Model/Bytes.ts";

/** Gives each spec an empty folder of its own. */
export function temporaryFolder() {
  let root;
  const path = (...names) => join(root, ...names);
  const at = (name) => toFsPath(path(name));
  beforeEach(() => (root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "spec-")))));
  afterEach(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 }));

  const write = (name, content = "") => {
    fs.mkdirSync(at(name.endsWith("/") ? name : join(name, "..")), { recursive: true });
    if (!name.endsWith("/")) fs.writeFileSync(at(name), content);
  };
  return {
    path,
    write,
    /** Empty files, and folders where the name ends in a slash. */
    make: (...names) => names.forEach((name) => write(name)),
    read: (name) => fs.readFileSync(at(name), "utf8"),
    names: (name = "") => [...fs.readdirSync(at(name), "buffer")].map(decodeBytes).sort(),
    remove: (name) => fs.rmSync(at(name), { recursive: true }),
    rename: (from, to) => fs.renameSync(at(from), at(to)),
    link: (name, target) => fs.symlinkSync(target, at(name)),
    lstat: (name) => fs.lstatSync(at(name)),
  };
}
