import type { TrackedJob } from "../../Service/Jobs/JobService.ts";
import type { Services } from "../../Service/Services.ts";
import { JobCard } from "./JobCard.ts";
import { ReportCard } from "./ReportCard.ts";

/** A card for each job that is running, or has something to report. */
export class JobsPanel {
  private readonly cards = new Map<TrackedJob, JobCard | ReportCard>();

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    for (const service of [services.activity, services.i18n]) service.subscribe(() => this.draw());
    this.draw();
  }

  private draw(): void {
    const { shown } = this.services.activity;
    for (const [job, card] of this.cards) {
      if (shown.includes(job) && !(job.report && card instanceof JobCard)) continue;
      if (card.element.contains(document.activeElement)) this.services.workspace.focus("list");
      card.element.remove();
      this.cards.delete(job);
    }
    for (const job of shown) {
      const card = this.cards.get(job) ?? new (job.report ? ReportCard : JobCard)(job, this.services);
      this.cards.set(job, card);
      card.draw();
      if (!card.element.isConnected) this.root.append(card.element);
    }
    this.root.hidden = shown.length === 0;
  }
}
