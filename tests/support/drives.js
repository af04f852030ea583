import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mount } from "../engine/support/volumes.js";
import { needs } from "./needs.js";
import { ServedDrive } from "./served-drive.js";

/**
 * Lets the tests of a `describe` mount drives, which are unmounted after each. Where that is impossible, the test is
 * skipped by name. Mounts are private to this process and what it starts later, so call this in the first `describe`.
 */
export function useDrives() {
  const unmounts = [];
  let obstacle;

  beforeAll(() => {
    const probe = mkdtempSync(join(tmpdir(), "mount"));
    try {
      mount("tmpfs", probe)();
    } catch (error) {
      obstacle = error;
    }
    rmSync(probe, { recursive: true });
  });
  afterEach(() => unmounts.splice(0).forEach((unmount) => unmount()));

  function orSkip(type, attempt) {
    needs("mount");
    try {
      if (obstacle) throw obstacle;
      return attempt();
    } catch (error) {
      return pending(`${type} cannot be mounted here: ${error.message}`);
    }
  }

  return {
    /** Returns the function that unmounts it. */
    tmpfs(folder, options) {
      unmounts.push(orSkip("tmpfs", () => mount("tmpfs", folder, options)));
      return unmounts.at(-1);
    },
    served(folder, tree) {
      mkdirSync(folder, { recursive: true });
      const drive = orSkip("FUSE", () => new ServedDrive(folder, tree));
      unmounts.push(() => drive.unmount());
      return drive;
    },
  };
}
