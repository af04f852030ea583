/**
 * The manifest's "node-main", which the runtime runs well before the page. It starts the first reader thread on the
 * folder that was asked for, so that the two get ready side by side. A wrong guess costs only that time.
 */
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { ToReader } from "../Engine/Reader/protocol.ts";
import { fromRuntimeArguments } from "../Model/LaunchOptions.ts";
import { BY_NAME } from "../Model/Listing/Arrangement.ts";
import { matchLocale, systemLocale } from "../Model/Locale.ts";
import type { HeadStart } from "./Background.ts";

const worker = new Worker(join(process.cwd(), "dist", "reader.js"));
const shared = global as HeadStart;
shared.firstReader = worker;
// If it fails before the page takes it, the page starts another, and hears of the fault from that one.
worker.once("error", () => (shared.firstReader = undefined));

const { paths, lang = "" } = fromRuntimeArguments(nw.App.argv);
const arrangement = { locale: matchLocale(lang) ?? systemLocale(process.env, []), sort: BY_NAME, showHidden: false };
if (paths[0]) worker.postMessage({ type: "read-ahead", location: paths[0], arrangement } satisfies ToReader);

// Once this script has returned the runtime asks for the window, and this thread waits for it. Loading the language's
// data meanwhile spares the first drawing that.
setTimeout(() => {
  new Intl.DateTimeFormat(arrangement.locale, { dateStyle: "medium", timeStyle: "short" }).format(0);
  new Intl.NumberFormat(arrangement.locale).format(0);
  new Intl.PluralRules(arrangement.locale).select(0);
}, 20);
