// `node tools/keys.js` rewrites the table in docs/keys.md from the commands.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import "../tests/support/typescript.js";
import { ROOT } from "./paths.js";

export const KEYS_PAGE = join(ROOT, "docs", "keys.md");
const TABLE = /(^\|.*\n)+/m;
const PLACES = { list: "file list", window: "window", everywhere: "everywhere" };

/** @returns {Promise<string>} The page, with its table as the commands have it now. */
export async function currentKeysPage() {
  const { SECTIONS } = await import("../js/Command/Command.ts");
  const { COMMANDS } = await import("../js/Command/CommandTable.ts");
  const { I18nService } = await import("../js/Service/I18nService.ts");
  const { describeKeys } = await import("../js/View/Parts/shortcuts.ts");
  const i18n = new I18nService();
  const rows = [...SECTIONS, undefined].flatMap((section) =>
    COMMANDS.filter((command) => command.section === section && command.keys?.length).map(
      ({ id, label, keys = [], scope = "window" }) => [
        section ? i18n.translate(`section.${section}`) : "",
        i18n.translate(label),
        keys.map((binding) => `\`${describeKeys(binding.replace("$mod", "Control"), i18n)}\``).join(", "),
        PLACES[scope],
        `\`${id}\``,
      ],
    ),
  );
  const head = ["menu", "command", "keys", "works in", "id"];
  const table = [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
  const page = readFileSync(KEYS_PAGE, "utf8").replace(TABLE, () => table);
  return format(page, { ...(await resolveConfig(KEYS_PAGE)), filepath: KEYS_PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(KEYS_PAGE, await currentKeysPage());
