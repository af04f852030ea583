import { homedir } from "node:os";
import { foldersFor } from "../Model/Folders.ts";
import { systemLocale } from "../Model/Locale.ts";
import { parseArguments, requestedLocale } from "./Arguments.ts";
import { complain } from "./complain.ts";
import { exactArguments } from "./Invocation.ts";
import { launch } from "./launch.ts";
import { messagesFor, LaunchError, type Messages } from "./Messages.ts";
import { chooseRuntime, packageVersion } from "./Runtime.ts";

/** Runs the command line. `root` is the folder of package.json. */
export async function main(root: string, typed = exactArguments()): Promise<void> {
  // Only Windows has no locale in the environment, and asking Intl costs milliseconds.
  const preferred = process.platform === "win32" ? [new Intl.DateTimeFormat().resolvedOptions().locale] : [];
  const say = messagesFor(requestedLocale(typed) ?? systemLocale(process.env, preferred));
  try {
    const args = parseArguments(typed);
    if (args.help) console.log(say.help());
    else if (args.version) console.log(describeVersion(root, say));
    else await launch(root, args, say);
  } catch (error) {
    if (!(error instanceof LaunchError)) throw error;
    complain(error.wording(say), error.exitCode);
  }
}

function describeVersion(root: string, say: Messages): string {
  const runtime = chooseRuntime(root, foldersFor(process.platform, process.env, homedir()).state)?.runtime;
  const inUse = runtime ? `${runtime.origin} (${runtime.executable})` : say.noRuntime();
  return `file-explorer ${packageVersion(root)}\nNW.js: ${inUse}`;
}
