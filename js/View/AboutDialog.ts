import fs from "node:fs";
import type { CommandTable } from "../Command/CommandTable.ts";
import { displayName } from "../Model/DisplayName.ts";
import { ErrorLog } from "../Service/ErrorLog.ts";
import { showItems } from "../Service/Workspace/openPaths.ts";
import { element } from "./Parts/dom.ts";
import { Modal } from "./Parts/Modal.ts";

export function open({ context }: CommandTable): void {
  if (document.querySelector("dialog[open]")) return;
  const { i18n, platform, notices } = context;
  const { version, licence, runtime, system } = platform.product();
  const log = context.use(ErrorLog).path;
  const title = i18n.translate("app.name");
  const facts = [
    [i18n.translate("about.version"), version],
    ["NW.js", runtime.nw],
    ["Chromium", runtime.chromium],
    ["Node.js", runtime.node],
    [i18n.translate("about.system"), system],
    [i18n.translate("about.licence"), licence],
  ] as const;
  const rows = [...facts, [i18n.translate("about.log"), displayName(log)] as const].flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", {}, element("bdi", { dir: "ltr" }, value)),
  ]);
  const modal = new Modal((action) => {
    modal.close();
    if (action === "show-log")
      void fs.promises.access(log).then(
        () => showItems(context, [log]),
        () => notices.show({ kind: "info", message: { key: "about.noLog" } }),
      );
    if (action !== "copy") return;
    platform.clipboard.writeText([title, ...facts.map((fact) => fact.join(": "))].join("\n"));
    notices.show({ kind: "info", message: { key: "about.copied" } });
  });
  const icon = element("img", { src: "assets/icons/128.png", alt: "", width: 64, height: 64 });
  modal.show(i18n, {
    title: i18n.translate("command.about"),
    body: [element("div", { class: "about", "data-bind": "about" }, icon, element("dl", {}, ...rows))],
    buttons: [
      { action: "show-log", label: "about.showLog" },
      { action: "copy", label: "error.copy" },
      { action: "cancel", label: "window.close", isDefault: true },
    ],
  });
}
