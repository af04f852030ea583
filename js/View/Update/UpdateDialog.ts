import type { CommandTable } from "../../Command/CommandTable.ts";
import type { MessageKey } from "../../Data/dictionaries.ts";
import type { UpdateProgress } from "../../Engine/Desktop/Update/protocol.ts";
import type { Unsubscribe } from "../../Service/Service.ts";
import type { Services } from "../../Service/Services.ts";
import { UpdateService, type UpdateState } from "../../Service/Update/UpdateService.ts";
import { element, setAttributes, setText, uniqueId } from "../Parts/dom.ts";
import { Modal, type ModalButton } from "../Parts/Modal.ts";

/** The label of the primary button at each stage. */
const STEPS: Partial<Record<UpdateState["stage"], MessageKey>> = {
  offered: "update.download",
  ready: "update.restart",
  failed: "choice.retry",
};

export function open({ context }: CommandTable): void {
  if (!document.querySelector("dialog[open]")) context.use(UpdateDialog).open();
}

/** Shows an update at whatever stage it is. A download goes on while this is closed, and a toast tells how it ended. */
class UpdateDialog {
  private readonly modal = new Modal((action) => this.answer(action));
  private readonly status = element("p", { id: uniqueId(), "data-bind": "updateStatus" });
  private readonly bar = element("progress", { max: 1, "aria-labelledby": this.status.id });
  private readonly updates: UpdateService;
  private subscriptions: Unsubscribe[] = [];

  constructor(private readonly services: Services) {
    this.updates = services.use(UpdateService);
  }

  open({ mayCheck = true } = {}): void {
    const { updates } = this;
    if (mayCheck) void updates.check();
    this.listen(
      updates.subscribe((change) => (change === "progress" ? this.drawStatus() : this.draw())),
      this.services.jobs.subscribe(({ type }) => (type === "jobs" || type === "ended") && this.draw()),
    );
    this.draw();
  }

  private listen(...subscriptions: Unsubscribe[]): void {
    for (const end of this.subscriptions) end();
    this.subscriptions = subscriptions;
  }

  private draw(): void {
    const { i18n } = this.services;
    const { state, mustWait } = this.updates;
    const release = "release" in state ? state.release : undefined;
    const isHeldUp = mustWait && release !== undefined && state.stage in STEPS;
    const notes = { class: "update-notes", role: "region", tabindex: 0, "aria-label": i18n.translate("update.notes") };
    this.drawStatus();
    this.modal.show(i18n, {
      title: release ? i18n.translate("update.title", { version: release.version }) : i18n.translate("update.updates"),
      body: [
        release?.notes ? element("div", notes, release.notes) : undefined,
        this.status,
        ["checking", "working", "restarting"].includes(state.stage) && this.bar,
        isHeldUp && element("p", { role: "status" }, i18n.translate("update.waitForJobs")),
      ],
      buttons: this.buttons(isHeldUp ? undefined : STEPS[state.stage]),
    });
  }

  /** Stages change without user input, so the focus never goes to a button that restarts. */
  private buttons(step: MessageKey | undefined): ModalButton[] {
    const { stage } = this.updates.state;
    const leave = (label: MessageKey): ModalButton => ({ action: "cancel", label, isDefault: true });
    if (stage === "restarting") return [];
    if (stage === "working") return [{ action: "stop", label: "choice.cancel" }, leave("update.hide")];
    if (stage === "checking") return [leave("choice.cancel")];
    const close = leave(stage === "offered" || stage === "ready" ? "update.later" : "window.close");
    if (!step) return [close];
    return [close, { action: stage === "failed" ? "retry" : "confirm", label: step, tone: "primary" }];
  }

  private drawStatus(): void {
    const { state } = this.updates;
    const { done = 0, total = 0 } = state.stage === "working" ? state.progress : {};
    const isProblem = state.stage === "failed";
    setAttributes(this.bar, { value: total > 0 ? done / total : undefined });
    // Figures that change ten times a second are not read out.
    const role = isProblem ? "alert" : state.stage === "working" ? undefined : "status";
    setAttributes(this.status, { role, class: isProblem ? "problem" : "update-status" });
    setText(this.status, this.statusText(state));
  }

  private statusText(state: UpdateState): string {
    const { i18n } = this.services;
    const current = this.updates.copy.version;
    switch (state.stage) {
      case "idle":
        return "";
      case "told":
        return i18n.translate(`update.told.${state.obstacle}`, { current });
      case "offered":
        return i18n.translate("update.offered", { current, size: i18n.formatSize(state.release.package?.size ?? 0) });
      case "working":
        return this.describe(state.progress);
      case "failed":
        if (!("reason" in state.problem)) return i18n.explain(state.problem);
        return i18n.translate(`update.refused.${state.problem.reason}`, { current, detail: state.problem.detail });
      default:
        return i18n.translate(`update.${state.stage}`, { current });
    }
  }

  private describe({ step, done, total }: UpdateProgress): string {
    const { i18n } = this.services;
    return i18n.translate(`update.${step}`, { done: i18n.formatSize(done), total: i18n.formatSize(total) });
  }

  private answer(action: string): void {
    const { updates } = this;
    const { state } = updates;
    if (state.stage === "restarting") return;
    if (action === "confirm" && state.stage === "ready") return void updates.restart();
    if (action === "confirm" || action === "retry")
      return void ("release" in state && state.release ? updates.download() : updates.check());
    this.modal.close();
    this.listen();
    if (action === "stop" || state.stage === "checking") updates.cancel();
    else if (state.stage === "working")
      this.listen(updates.subscribe((change) => change === "stage" && this.announceResult()));
  }

  private announceResult(): void {
    const isReady = this.updates.state.stage === "ready";
    this.listen();
    this.services.notices.show({
      kind: isReady ? "info" : "error",
      message: { key: isReady ? "update.downloaded" : "update.downloadFailed" },
      action: { label: "update.show", run: () => this.open({ mayCheck: false }) },
    });
  }
}
