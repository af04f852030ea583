import { leaveFinding } from "../../Command/navigate.ts";
import type { SearchFinding, SearchQuestion } from "../../Engine/Features/Search/protocol.ts";
import { findingOf, locationOfFinding } from "../../Model/Finding.ts";
import { folderOf } from "../../Model/Location.ts";
import type { DirService } from "../../Service/DirService.ts";

/** A pause in the typing that is this long starts the search. */
const TYPING_MS = 120;

function searchAt(location: string | undefined): SearchFinding | undefined {
  const finding = findingOf(location ?? "");
  return finding?.kind === "search" ? (finding as SearchFinding) : undefined;
}

/** One pane's search: the question as it is being put, which the pane's location follows. */
export class SearchSession {
  /** Undefined while the bar is closed. */
  question?: SearchQuestion;
  private location?: string;
  /** Where the question as it stands is taking the pane. */
  private heading?: string;
  private isWaiting = false;

  constructor(private readonly dir: DirService) {}

  get folder(): string {
    return folderOf(this.dir.getDir());
  }

  /** Takes the question from the pane's location, if something other than the question has moved it. */
  follow(): void {
    const location = this.dir.getDir();
    if (location === this.location) return;
    this.location = location;
    if (location !== this.heading) this.question = searchAt(location);
    this.heading = undefined;
  }

  open(): void {
    const withHidden = this.dir.options.showsHidden;
    this.question ??= { text: "", inContents: false, isRegex: false, withHidden, withIgnored: true };
  }

  change(change: Partial<SearchQuestion>): void {
    if (!this.question) return;
    this.question = { ...this.question, ...change };
    void this.ask("text" in change ? TYPING_MS : 0);
  }

  /** Resolves once the pane shows the answer to the question as it stands. */
  async ask(delayMs = 0): Promise<void> {
    const { dir } = this;
    const location = this.locationOfQuestion();
    if (location === dir.getDir()) return this.stayHere();
    const isUnderWay = location === this.heading && location === dir.opening && !this.isWaiting;
    if (isUnderWay) return void (await dir.arrived());
    this.heading = location;
    this.isWaiting = delayMs > 0;
    const go = (): Promise<boolean> => (location === this.folder ? leaveFinding(dir) : dir.setDir(location));
    if (delayMs === 0) return void (await go());
    // The list counts as busy from the first key on.
    await dir.seek(location, async (isStillWanted) => {
      await new Promise((resolve) => setTimeout(resolve, delayMs));
      if (!isStillWanted()) return false;
      this.isWaiting = false;
      return go();
    });
  }

  close(): void {
    this.question = undefined;
    this.stayHere();
    if (searchAt(this.dir.getDir())) void leaveFinding(this.dir);
  }

  private stayHere(): void {
    if (this.heading !== undefined && this.dir.opening === this.heading) this.dir.stop();
    this.heading = undefined;
  }

  /** With nothing to look for, the folder itself. */
  private locationOfQuestion(): string {
    const { question, folder } = this;
    if (!question) return folder;
    const { text, inContents, isRegex, withHidden, withIgnored, type, size, date } = question;
    if (!(text.trim() || type || size || date)) return folder;
    const hasNotes = inContents && text.trim() !== "";
    const asked = { text, inContents, isRegex, withHidden, withIgnored, type, size, date };
    return locationOfFinding<SearchFinding>({ kind: "search", folder, hasNotes, ...asked });
  }
}
