/** What the page's thread does while the runtime makes the window. Platform/headStart.ts runs it. */
import { homedir } from "node:os";
import { join } from "node:path";
import { FirstReader } from "./Engine/Listing/First/FirstReader.ts";
import { GLANCE_LANES } from "./Engine/Listing/First/glance.ts";
import { startThread } from "./Engine/Threads/threads.ts";
import { foldersFor } from "./Model/Folders.ts";
import { fromRuntimeArguments } from "./Model/LaunchOptions.ts";
import { BY_NAME } from "./Model/Listing/Arrangement.ts";
import { matchLocale, systemLocale } from "./Model/Locale.ts";
import type { HeadStart } from "./Platform/Background.ts";
import { readEarly } from "./Platform/earlyFiles.ts";
import type { EarlyStart } from "./Platform/headStart.ts";
import { addFileThreads, warmUpLanguage, warmUpLayout } from "./Platform/warmUp.ts";
import type { SavedTabs } from "./Service/Workspace/SessionStore.ts";

/** A guess at what the saved tabs will show first. Service/Workspace/SessionStore.ts validates them later. */
function activeLocation(savedTabs = ""): string | undefined {
  try {
    const { tabs, activeTab } = JSON.parse(savedTabs) as SavedTabs;
    const { locations = [], activePane = 0 } = tabs[activeTab] ?? {};
    return String(locations[activePane]);
  } catch {
    return undefined;
  }
}

export async function main({ commandLine, startFolder, hiddenPage }: EarlyStart): Promise<void> {
  const launch = fromRuntimeArguments(commandLine);
  const locale = matchLocale(launch.lang ?? "") ?? systemLocale(process.env, []);
  const reader = new FirstReader(() => startThread(join(__dirname, "reader.js")));
  Object.assign(global, { commandLine, firstReader: reader } satisfies HeadStart);
  addFileThreads(GLANCE_LANES);
  const { config, state } = foldersFor(process.platform, process.env, homedir());
  void readEarly(join(config, "settings.json"));
  void readEarly(join(state, "folder-views.json"));
  const tabs = readEarly(join(state, "tabs.json"));
  const location = launch.paths[0] ?? activeLocation(await tabs) ?? launch.workingFolder ?? startFolder;
  const glanced = reader.expect(location, { locale, sort: BY_NAME, showHidden: false });
  warmUpLanguage(locale);
  await glanced;
  warmUpLayout(hiddenPage);
}
